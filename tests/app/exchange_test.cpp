#include "tests/support/command.h"
#include "tests/support/suite.h"
#include "tests/support/window_driver.h"

#include <QClipboard>
#include <QTemporaryDir>

namespace phaselab::test {
namespace {

const QString samples = PHASELAB_SOURCE_DIR "/tests/fuzz/samples/";

std::vector<double> lastRowOf(const QString& table) {
    std::vector<double> row;
    for (const QString& cell : table.trimmed().section(u'\n', -1).replace(u',', u' ').split(u' ', Qt::SkipEmptyParts))
        row.push_back(cell.toDouble());
    return row;
}

bool agree(const std::vector<double>& a, const std::vector<double>& b, double within) {
    return !a.empty() &&
           std::ranges::equal(a, b, [&](double x, double y) { return std::abs(x - y) <= within * (1 + std::abs(y)); });
}

} // namespace

class ExchangeTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    QString outputOf(const QString& program, const QStringList& words) {
        QProcess process;
        process.setWorkingDirectory(folder_.path());
        process.start(program, words);
        process.waitForFinished(120'000);
        return process.readAllStandardOutput();
    }

    QString written(const QString& name, const QString& text) {
        QFile file(folder_.filePath(name));
        if (file.open(QIODevice::WriteOnly))
            file.write(text.toUtf8());
        return file.fileName();
    }

    QStringList exportedModels() {
        return {
            "rosenzweig-macarthur --set K=4 --time 20", samples + "ode/ring.ode",
            samples + "model/thesis.model --init x1=1,y=1 --time 2",
            written(
                "names.model",
                "title a \\ \"\"\" b\nλ' = -K λ + k np; print' = max(λ, 1, t)^-2 - ceil(1/2) + (λ > 1); np = sech(t)\n"
                "when t > 1: λ = print, print = λ\nK = 2; k = 1/3; a_very_long_name = 1; init λ = 2, print = 0; time "
                "2")};
    }

private Q_SLOTS:
    void xppautRunsTheExportedFileToTheSameEnd() {
        for (const QString& model : exportedModels()) {
            QCOMPARE(run("export " + model + " -o " + folder_.filePath("out.ode")).code, ExitCode::Answered);
            QFile::remove(folder_.filePath("output.dat"));
            outputOf("xppaut", {"out.ode", "-silent"});
            const std::vector<double> ours = lastRowOf(run("simulate --final " + model).out);
            QVERIFY2(agree(lastRowOf(outputOf("cat", {"output.dat"})), ours, 2e-4), qPrintable(model));
            QVERIFY2(agree(lastRowOf(run("simulate --final " + folder_.filePath("out.ode")).out), ours, 1e-6),
                     qPrintable(model));
        }
    }

    void theScipyScriptReproducesTheOrbit() {
        for (const QString& model : exportedModels() + QStringList{samples + "model/ball.model"}) {
            QCOMPARE(run("export " + model + " -o " + folder_.filePath("out.py")).code, ExitCode::Answered);
            QVERIFY2(agree(lastRowOf(outputOf("/usr/bin/python3", {"out.py"})),
                           lastRowOf(run("simulate --final " + model).out), 1e-6),
                     qPrintable(model));
        }
    }

    void theTableHasOutputsAndBothSidesOfAJump() {
        const CommandRun orbit =
            run("simulate --set A=1 " +
                written("trap.ode", "par a=2/3\nx'=a\naux y=2*x\nglobal 1 x-.75 {x=0}\n@ total=1,dt=.5"));
        QCOMPARE(orbit.lines(),
                 (QStringList{"t,x,y", "0,0,0", "0.5,0.5,1", "0.75,0.75,1.5", "0.75,0,0", "1,0.25,0.5"}));
        QVERIFY(orbit.messages.contains("trap.ode:1:1: warning"));
    }

    void pastedLatexBecomesSlidersAndIsTypeset() {
        WindowDriver user;
        QApplication::clipboard()->setText("\\dot{x} &= rx - axy \\\\ \\dot{y} &= \\frac{xy}{b} - y");
        user.find<QPlainTextEdit>("Model text").setFocus();
        user.press(Qt::Key_A, Qt::ControlModifier);
        user.press(Qt::Key_V, Qt::ControlModifier);
        QCoreApplication::processEvents();
        user.clickButton("Make sliders of r, a, b, and products of rx, axy");
        QVERIFY(user.lineWith("The system as it was understood", "y' = x*y/b - y"));
        QCOMPARE(user.study().model->parameters.size(), 3);
    }

    void aChapterOffersItsSystemsAndUndoBringsThemBack() {
        WindowDriver user;
        answerFileDialog(PHASELAB_SOURCE_DIR "/tests/fuzz/samples/model/chapter.tex");
        user.press(Qt::Key_O, Qt::ControlModifier);
        QCoreApplication::processEvents();
        user.clickButton("Line 7: the system in S, I");
        QCoreApplication::processEvents();
        user.clickButton("Make sliders of beta, gamma");
        QVERIFY(user.lineWith("The system as it was understood", "N = S + I"));
        user.press(Qt::Key_Z, Qt::ControlModifier);
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(user.study().modelText.starts_with("\\documentclass"));
    }

    void aLargeModelsParametersAreSearched() {
        WindowDriver user;
        answerFileDialog(written("chain.ode", "par k[1..300]=1\nx[1..300]'=-k[j]*x[j]\ninit x[1..300]=1\n@ total=1"));
        user.press(Qt::Key_O, Qt::ControlModifier);
        QCOMPARE(user.settle().study.model->dimension(), 300);
        WindowDriver::typeOver(user.find<QLineEdit>("Search the parameters"), "k_299");
        QCoreApplication::processEvents();
        WindowDriver::typeOver(user.find<QLineEdit>("Value of k₂₉₉"), "2\n");
        VERIFY_NEAR(user.settle().orbits->at(0).endState()[298], std::exp(-2), 1e-6);
    }
};

const bool exchangeTest = registerSuite<ExchangeTest>();

} // namespace phaselab::test

#include "exchange_test.moc"
