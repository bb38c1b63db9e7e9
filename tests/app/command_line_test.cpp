#include "app/own_files.h"
#include "core/base/files.h"
#include "tests/support/command.h"
#include "tests/support/suite.h"
#include "tests/support/window_driver.h"

#include <QImage>
#include <QLineEdit>
#include <QTemporaryDir>

namespace phaselab::test {

class CommandLineTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

private Q_SLOTS:
    void initTestCase() {
        QDir::setCurrent(folder_.path());
        QVERIFY(writeFile("decay.model", "x' = -k x\ny' = x\npar k = 1\ninit x = 1, y = 0"));
        QVERIFY(writeFile("blow.model", "x' = x^2\ninit x = 1"));
        QVERIFY(writeFile("wrong.model", "x' = 1\ny' = z"));
        QVERIFY(writeFile("starts.csv", "y;x\n0;0,5\n1;2\n"));
    }

    void helpHasExamplesThatRun() {
        QCOMPARE(run("--version").out, "phaselab " PHASELAB_VERSION "\n");
        QVERIFY(run("--help").out.contains("Examples:"));
        for (const QString command : {"equilibria", "simulate", "nullclines", "cycles", "basins", "bifurcations", "map",
                                      "figure", "report", "formulas", "regimes", "transform", "exponents"}) {
            const QString example = run(command + " --help").lines().back().section("phaselab ", 1);
            QVERIFY(example.startsWith(command));
            QCOMPARE(run(example).code, ExitCode::Answered);
        }
    }

    void equilibriaFollowSetAndRange() {
        const auto answer = run("equilibria rosenzweig-macarthur --set K=4 --range S=0.5:3 --json").json();
        QCOMPARE(answer["equilibria"].size(), 1);
        const auto& only = answer["equilibria"][0];
        QVERIFY(answer["complete"] == true && only["proved"] == true);
        QVERIFY(only["state"] == nlohmann::json({1, 1.5}) && only["type"] == "unstable focus" &&
                only["stability"] == "unstable");
        VERIFY_NEAR(only["eigenvalues"][0][0].get<double>(), 0.0625, 1e-15);
        QVERIFY(run("equilibria rosenzweig-macarthur").out.contains("stable focus"));
    }

    void simulatePrintsCsv() {
        QCOMPARE(run("simulate decay.model --method euler --step 0,5 --time 1").out,
                 "t,x,y\n0,1,0\n0.5,0.5,0.5\n1,0.25,0.75\n");
        const QStringList backward = run("simulate --set k=1/2 decay.model --time -2 --every 0.5").lines();
        QCOMPARE(backward.size(), 6);
        VERIFY_NEAR(backward[3].section(u',', 1, 1).toDouble(), std::exp(0.5), 1e-7);
        const QStringList many = run("simulate decay.model --starts starts.csv --time 50 --final").lines();
        QCOMPARE(many[0], "start,t,x,y");
        QVERIFY(many.size() == 3 && many[2].startsWith("2,50,"));
        VERIFY_NEAR(many[2].section(u',', 3).toDouble(), 3, 1e-7);
        QVERIFY(run("simulate decay.model --time 1 --final --json").json()["orbits"][0]["t"] ==
                nlohmann::json::array({1}));
    }

    void eachStartOfATableHasItsOwnParameters() {
        QVERIFY(writeFile("loss.model", "x' = -k x\noutput loss = k x\npar k = 1"));
        QVERIFY(writeFile("rates.csv", "x,k,site\n1,5,a\n2,5,b\n1,0.5,c\n"));
        const CommandRun done = run("simulate loss.model --starts rates.csv --time 1 --final");
        QVERIFY2(done.messages.contains("rates.csv:1:5: warning: the column “site”"), qPrintable(done.messages));
        for (const auto& [row, start, k] : {std::tuple{1, 1, 5.0}, {2, 2, 5}, {3, 1, 0.5}}) {
            VERIFY_NEAR(done.lines().at(row).section(u',', 2, 2).toDouble(), start * std::exp(-k), 1e-7);
            VERIFY_NEAR(done.lines().at(row).section(u',', 3, 3).toDouble(), k * start * std::exp(-k), 1e-7);
        }
    }

    void onlyItsOwnExportsAreReplacedUnasked() {
        for (const auto& [command, file] : {std::pair{"report decay.model -o thesis.tex", "thesis.tex"},
                                            {"figure decay.model -o own.tex", "own.tex"},
                                            {"figure decay.model --no-study -o own.pdf", "own.pdf"},
                                            {"figure decay.model --no-study -o own.svg", "own.svg"},
                                            {"figure decay.model --no-study --dpi 30 -o own.png", "own.png"},
                                            {"figure decay.model -o own.csv", "own.csv"},
                                            {"figure decay.model --frames 2 --dpi 30 -o own.gif", "own.gif"},
                                            {"figure decay.model --sweep k --frames 2 -o own.pdf", "own-2.pdf"},
                                            {"export verhulst -o own.ode", "own.ode"},
                                            {"export decay.model -o own.py", "own.py"},
                                            {"export decay.model -o own.model", "own.model"}}) {
            QVERIFY(writeFile(file, "Three years of work"));
            const CommandRun refused = run(command);
            QVERIFY2(refused.code == ExitCode::BadInput && refused.messages.startsWith(file), command);
            QVERIFY(readTextFile(file, 100) == "Three years of work");
            QVERIFY2(run(command + QString(" --force")).code == ExitCode::Answered, command);
            QVERIFY2(run(command).code == ExitCode::Answered, command);
        }
        QVERIFY(run("export own.model -o ./own.model").messages.contains("input"));
        QCOMPARE(run("figure own-1.pdf -o own-1.pdf").code, ExitCode::BadInput);

        const QString report = QString::fromStdString(readTextFile("thesis.tex", 10'000'000).value());
        const auto mayReplace = [](const QString& text) {
            return writeFile("thesis.tex", text.toStdString()) &&
                   run("report decay.model -o thesis.tex").code == ExitCode::Answered;
        };
        QVERIFY(!mayReplace(QString(report).replace("\\maketitle", "My own words.")));
        QVERIFY(mayReplace(QString(report).replace("\n", "\r\n")));
        QVERIFY(!mayReplace(report.left(report.lastIndexOf("% Exported"))));
    }

    void aBlowUpExitsWithOneAndTheFinitePart() {
        const CommandRun blown = run("simulate blow.model --time 2");
        QCOMPARE(blown.code, ExitCode::Stopped);
        QVERIFY(blown.messages.contains("blows up at t ≈ 1"));
        VERIFY_NEAR(blown.lines().back().section(u',', 0, 0).toDouble(), 1, 1e-6);
    }

    void nullclinesLieOnTheirEquation() {
        const auto curves = run("nullclines rosenzweig-macarthur --set K=4 --json").json()["nullclines"]["S"];
        QCOMPARE(curves.size(), 2);
        for (const auto& curve : curves)
            for (const State point : curve)
                VERIFY_NEAR(point[0] * ((1 - point[0] / 4) * (1 + point[0]) - point[1]), 0, 1e-3);
    }

    void aPngHasTheSizeAskedFor() {
        QCOMPARE(run("figure decay.model --width 2in --height 3,81cm --dpi 100 -o out.PNG").code, ExitCode::Answered);
        QCOMPARE(QImage("out.PNG").size(), QSize(200, 150));
    }

    void theWindowAndTheCommandLineAgree() {
        WindowDriver user;
        WindowDriver::typeOver(user.find<QLineEdit>("Value of K"), "3,7\n");
        const auto& shown = user.settle().equilibria.found->isolated;
        const auto printed = run("equilibria rosenzweig-macarthur --set K=3.7 --json").json()["equilibria"];
        QCOMPARE(printed.size(), shown.size());
        for (std::size_t k = 0; k < shown.size(); ++k) {
            QVERIFY(printed[k]["state"] == shown[k].state);
            QVERIFY(printed[k]["eigenvalues"][0][0] == shown[k].linear.eigenvalues[0].real());
        }
    }

    void badInputNamesPlaceAndCause_data() {
        QTest::addColumn<QString>("words");
        const auto row = [](const char* line, const char* words) { QTest::newRow(line) << words; };
        row("equilibria wrong.model", "wrong.model:2:6: unknown name");
        row("equilibria missing.model", "missing.model: cannot read");
        row("equilibrium decay.model", "not a command");
        row("equilibria decay.model --colour", "--colour");
        row("equilibria decay.model --set q=1", "the model has k");
        row("equilibria decay.model --set k=10,000", "10000 or 10.000");
        row("simulate decay.model --init x=5%,y=1", "0.05");
        row("equilibria decay.model --set k", "NAME=VALUE");
        row("equilibria decay.model --range x=3:1", "empty");
        row("simulate decay.model --method euler", "needs a step");
        row("simulate decay.model --method rk4 --step 1e-30", "limit");
        row("simulate decay.model --rtol 0", "--rtol");
        row("simulate decay.model --time nan", "--time nan");
        row("simulate decay.model --starts blow.model", "blow.model:1:1");
        row("map decay.model --vary k=0:1", "needs 2 parameters");
        row("bifurcations decay.model --vary q=0:1", "not a parameter");
        row("basins decay.model --grid 1e9", "--grid");
        row("figure decay.model -o out.doc", ".pdf");
        row("figure decay.model -o out.pdf --width 0", "--width 0");
        row("figure decay.model -o nowhere/out.pdf", "its folder does not exist");
        row("figure verhulst -o out.pdf --panels K=1,x", "the value “x”");
        row("figure verhulst -o out.pdf --panels r=hopf", "bifurcation");
        row("figure verhulst -o out.pdf --legend middle", "top-right");
        row("figure verhulst -o out.csv --sweep K", "pictures");
        row("figure verhulst -o out.gif --frames 1e6", "between 2 and 1000");
        row("report verhulst -o out.pdf", ".tex");
        row("report verhulst -o out.tex --language de", "en, fr");
    }

    void badInputNamesPlaceAndCause() {
        QFETCH(QString, words);
        const CommandRun refused = run(QTest::currentDataTag());
        QCOMPARE(refused.code, ExitCode::BadInput);
        QVERIFY2(refused.messages.contains(words) && refused.out.isEmpty(), qPrintable(refused.messages));
    }
};

const bool commandLineTest = registerSuite<CommandLineTest>();

} // namespace phaselab::test

#include "command_line_test.moc"
