#include "app/own_files.h"
#include "app/study_files.h"
#include "core/base/files.h"
#include "core/base/unicode.h"
#include "core/figure/latex_text.h"
#include "core/findings/catalogue.h"
#include "core/sheet/latex_sheet.h"
#include "core/study/view_catalogue.h"
#include "tests/support/command.h"
#include "tests/support/latex.h"
#include "tests/support/models.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QImageReader>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QXmlStreamReader>

#include <csignal>
#include <random>

#include <sys/resource.h>

#define VERIFY_RUNS(line)                                                                                              \
    do {                                                                                                               \
        const CommandRun outcome = run(line);                                                                          \
        QVERIFY2(outcome.code == ExitCode::Answered, qPrintable(outcome.messages));                                    \
    } while (false)

namespace phaselab::test {

class FigureFilesTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

private Q_SLOTS:
    void initTestCase() {
        QDir::setCurrent(folder_.path());
        writeTo("hostile.model", QByteArray::fromStdString("title R&D_1 50% $5 \\input{missing} <b> \x01\n" +
                                                           enrichment + "init S = 2, T = 1"));
        QVERIFY(QFile::copy(PHASELAB_SOURCE_DIR "/tests/data/version-2.phaselab", "sample.phaselab"));
    }

    void aFigureBringsItsStudyBackAndIsDrawnAgainAlike_data() {
        QTest::addColumn<QString>("file");
        for (const char* file : {"carrier.pdf", "carrier.svg", "carrier.png"})
            QTest::newRow(file) << file;
    }

    void aFigureBringsItsStudyBackAndIsDrawnAgainAlike() {
        QFETCH(const QString, file);
        const QString options = " --set K=5 --view time --panels r=1,2 --width 90mm --dpi 50 --black-and-white -o ";
        VERIFY_RUNS("figure hostile.model" + options + file);
        VERIFY_RUNS("figure hostile.model" + options + "first.tex");
        VERIFY_RUNS("figure " + file + " -o again.tex");
        QCOMPARE(contentsOf("again.tex"), contentsOf("first.tex"));
        QVERIFY(must(openStudy(file.toStdString())).study.values.at("K") == 5);

        writeTo("cut-" + file, contentsOf(file).left(120));
        QVERIFY(run("equilibria cut-" + file).code == ExitCode::BadInput);
        VERIFY_RUNS("figure hostile.model --no-study" + options + file);
        QVERIFY(run("equilibria " + file).messages.contains("carries no study"));
    }

    void aReleasedFigureStillBringsItsStudy() {
        for (const std::string suffix : {"pdf", "svg", "png"}) {
            const Study study = must(openStudy(PHASELAB_SOURCE_DIR "/tests/data/version-4." + suffix)).study;
            QVERIFY2(study.model->objective && study.data && study.data->text->ends_with("4,83,0\n") &&
                         study.values.size() == 2,
                     suffix.c_str());
        }
    }

    void aStudyRedrawsTheFigureLastExported() {
        const auto caption = run("figure sample.phaselab -o kept.png --json").json()["caption"].get<std::string>();
        QVERIFY2(caption.find("temporelle pour (a)~$K = 2$ et (b)~$K = 4$") != std::string::npos, caption.c_str());
        const QImage image("kept.png");
        QCOMPARE(image.width(), qRound(150 / 25.4 * 100));
        QVERIFY(image.allGray());
    }

    void anAuthorsWordsStayWordsInEveryOutput() {
        VERIFY_RUNS("figure sample.phaselab --view plane -o words.tex");
        const QString words = typesetPart("\\input{words.tex}", "amsmath,pgfplots");
        QVERIFY2(words.contains("50% of $5 \\input{missing} <b>") && words.contains("prey isocline"),
                 qPrintable(words));
        VERIFY_RUNS("figure sample.phaselab --view plane -o words.pdf");
        QVERIFY(outputOf("pdftotext", {"words.pdf", "-"}).contains("\\input{missing}"));

        VERIFY_RUNS("figure hostile.model --title \"<b> & ]]>\" -o words.svg");
        QXmlStreamReader xml(contentsOf("words.svg"));
        QStringList labels;
        while (!xml.atEnd())
            if (xml.readNext() == QXmlStreamReader::StartElement)
                labels << xml.name().toString() + ':' + xml.attributes().value("aria-label").toString();
        QVERIFY(!xml.hasError() && labels.contains("path:<b> & ]]>") && !labels.contains("b:"));
    }

    void anyTextAtAllCompiles() {
        std::mt19937 random(5);
        const std::u32string pool = U"&%$#_{}~^\\<>|\"`'-[]*!?,; aK1=()éœ«»ðŋĦß–…β∗′−×₁²↑中😀\t\x7F";
        std::string latex;
        for (int trial = 0; trial < 300; ++trial) {
            MathText text;
            for (std::size_t runs = 1 + random() % 5; runs-- > 0;) {
                text.runs.push_back({"", random() % 3 == 0, static_cast<MathText::Level>(random() % 3)});
                for (std::size_t letters = random() % 3; letters-- > 0;)
                    text.runs.back().text += toUtf8(pool[random() % pool.size()]);
            }
            latex += latexOf(text) + "\\par\n";
        }
        for (char32_t code = 0xA0; code < 0x180; ++code)
            latex += latexText(toUtf8(code)) + "\\par\n";
        QVERIFY(typesetPart(QByteArray::fromStdString(latex), "amsmath").contains("[U+4E2D]"));
    }

    void pdflatexCopesWithALongChaoticOrbit() {
        VERIFY_RUNS("figure lorenz --view space,time --time 1500 -o chaos.tex");
        QVERIFY(contentsOf("chaos.tex").size() < 1'000'000);
        QVERIFY(typesetPart("\\noindent\\input{chaos.tex}", "amsmath,pgfplots").contains("(b)"));
    }

    void everyViewHasItsData() {
        for (const ViewEntry& entry : viewCatalogue()) {
            const QString model = entry.name == "delay"                              ? "hutchinson"
                                  : entry.name == "ensemble"                         ? "outbreak"
                                  : entry.name == "fit"                              ? "hares-and-lynxes"
                                  : entry.name == "control" || entry.name == "yield" ? "optimal-fishery"
                                  : entry.name == "section"                          ? "duffing"
                                  : entry.needs.fewestVariables == 3                 ? "lorenz --time 2"
                                  : entry.needs.mostVariables == 1                   ? "verhulst"
                                                                                     : "gause --time 5";
            VERIFY_RUNS(QString("figure %1 --view %2 -o data.csv").arg(model, entry.name.data()));
            const QList<QByteArray> lines = contentsOf("data.csv").split('\n');
            QVERIFY2(lines.front().startsWith("curve,part,") && lines.size() > 2, entry.name.data());
        }
    }

    void theDataAreTheSolution() {
        writeTo("decay.model", "x' = -x\ninit x = 1\ntime 3");
        VERIFY_RUNS("figure decay.model --view time -o decay.csv");
        const QStringList lines = QString(contentsOf("decay.csv")).split(u'\n', Qt::SkipEmptyParts);
        QCOMPARE(lines.front(), "curve,part,t,x");
        QVERIFY(lines.size() > 20 && lines.back().startsWith("orbit 1,1,3,"));
        for (const QString& line : lines.mid(1))
            VERIFY_NEAR(line.section(u',', 3).toDouble(), std::exp(-line.section(u',', 2, 2).toDouble()), 1e-7);
    }

    void aSweepIsFramesOrAnAnimation() {
        const auto files =
            run("figure verhulst --sweep r=1:2 --frames 11 --dpi 30 -o frame.png --json").json()["files"];
        QVERIFY(files.size() == 11 && files.front() == "frame-01.png" && files.back() == "frame-11.png");
        QVERIFY(QImage("frame-01.png") != QImage("frame-11.png"));
        VERIFY_RUNS("figure verhulst --sweep r=1:2 --frames 4 --dpi 30 -o film.gif");
        QCOMPARE(QImageReader("film.gif").imageCount(), 4);
        // A frame lasts whole hundredths of a second, so 40 a second must alternate between two and three.
        VERIFY_RUNS("figure verhulst --sweep r=1:2 --frames 6 --fps 40 --dpi 30 -o quick.gif");
        int milliseconds = 0;
        for (QImageReader film("quick.gif"); !film.read().isNull();)
            milliseconds += film.nextImageDelay();
        QCOMPARE(milliseconds, 1000 + 100 + 1000); // It rests at both ends.
    }

    void theReportCompilesAndSaysWhatWasFound() {
        VERIFY_RUNS("report hostile.model -o report.tex");
        const QString english = typeset("report");
        for (const char* words :
             {"\\input{missing}", "unstable focus", "all found (proved)", "18.436", "supercritical Hopf", "Dormand"})
            QVERIFY2(english.contains(words), words);
        VERIFY_RUNS("report hostile.model --language fr --fragment -o part.tex");
        const QString french = typesetPart("\\input{part.tex}", "amsmath,tikz");
        QVERIFY(french.contains("foyer instable") && french.contains("point selle") && !french.contains("saddle"));
    }

    void eachExcerptOfTheLibraryStandsAlone() {
        std::string latex;
        for (const auto& [name, study] : library()) {
            Results results;
            Solver solver(results, Quality::Final);
            Scene scene(study, solver);
            for (const Analysis& analysis : analyses())
                for (const Analysis::Excerpt& excerpt : analysis.excerpts)
                    if (analysis.needs.fewestParameters == 0 && isGiven(analysis, scene, Medium::Print))
                        latex += latexOf(sheetOf(analysis, excerpt.sheet, scene, {})) + '\n';
        }
        QVERIFY(typesetPart(QByteArray::fromStdString(latex), "amsmath,graphicx").contains("saddle-focus"));
    }

    void writingReplacesTheFileOrSaysWhyNot() {
        const QTemporaryDir folder;
        const std::filesystem::path path = folder.filePath("a.model").toStdString();
        QVERIFY(writeFile(path, "old"));
        QVERIFY(writeFile(path, "new"));
        QCOMPARE(must(readTextFile(path, 10)), "new");
        QVERIFY(!readTextFile(path, 2));
        QVERIFY(!writeFile(path / "below", "x"));
        QVERIFY(!writeFile(path.parent_path(), "x"));
        QCOMPARE(std::distance(std::filesystem::directory_iterator(path.parent_path()), {}), 1);
    }

    void aWriteThatFailsHalfwayLeavesTheOldFileWhole() {
        writeTo("precious.svg", "old");
        // A limit on the size of files fails a write just as a full disk does.
        rlimit before{};
        getrlimit(RLIMIT_FSIZE, &before);
        const rlimit small{1000, before.rlim_max};
        std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &small);
        const CommandRun refused = run("figure verhulst --force -o precious.svg");
        setrlimit(RLIMIT_FSIZE, &before);
        QVERIFY(refused.code == ExitCode::BadInput && refused.messages.contains("old one is unchanged"));
        QCOMPARE(contentsOf("precious.svg"), "old");
        QVERIFY(QDir().entryList({"precious.svg.*"}, QDir::Hidden | QDir::Files).empty());
    }
};

const bool figureFilesTest = registerSuite<FigureFilesTest>();

} // namespace phaselab::test

#include "figure_files_test.moc"
