#include "core/base/files.h"
#include "core/base/overloaded.h"
#include "core/study/formulas.h"
#include "core/study/json_field.h"
#include "core/study/study_file.h"
#include "core/study/view_catalogue.h"
#include "core/study/view_settings.h"
#include "tests/support/pictures.h"
#include "tests/support/suite.h"

#include <random>

namespace phaselab::test {
namespace {

std::string sample(int version = 1) {
    return must(readTextFile(PHASELAB_SOURCE_DIR "/tests/data/version-" + std::to_string(version) + ".phaselab",
                             mostStudyBytes));
}

Json inPresentVersion(const std::string& text) {
    Json study = parseJson(text);
    study["version"] = studyFormatVersion;
    return study;
}

} // namespace

class StudyFileTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void versionOneOpensWholeAndIsWrittenBack() {
        const Study study = must(readStudy(sample()));
        QVERIFY(study.isStale() && study.values.at("a") == Rational(8, 3) &&
                study.starts[1].formulas.at("x") == "x(P) + 0.1");
        QVERIFY(parseJson(writeStudy(study)) == inPresentVersion(sample()));
        const Frame frame = frameOf(study);
        VERIFY_NEAR(frame.reports[1].start.coordinates.at("x"), 8.0 / 3 - 0.25 + 0.1, 1e-12);
    }

    void versionTwoOpensWholeAndIsWrittenBack() {
        const std::string text = sample(2);
        const Study study = must(readStudy(text));
        QVERIFY(study.print.blackAndWhite && study.starts[0].look.dash == Dash::Dotted);
        QVERIFY(study.views[1].figure.arrangement == Arrangement::Values &&
                study.views[0].markup.notes[0].at == (Point{3, 2}));
        QVERIFY(parseJson(writeStudy(study)) == inPresentVersion(text));
        for (const auto& [from, to, said] : {std::array{"\"dotted\"", "\"wavy\"", "starts[0].@look.dash"},
                                             {"\"width\": 150", "\"width\": 1e9", "between 20 and 2000"},
                                             {"\"numbered\"", "\"numbred\"", "no such field"}}) {
            const auto spoiled = readStudy(QString::fromStdString(text).replace(from, to).toStdString());
            QVERIFY2(!spoiled && toText(spoiled.error().cause).find(said) != std::string::npos, said);
        }
    }

    void versionThreeOpensWholeAndIsWrittenBack() {
        const Study study = must(readStudy(sample(3)));
        QVERIFY(study.claims.size() == 4 && study.claims[0].at == "E*" && !study.claims[1].drawn);
        QVERIFY(parseJson(writeStudy(study)) == inPresentVersion(sample(3)));
    }

    void everySettingOfEveryViewSurvives() {
        for (const ViewEntry& entry : viewCatalogue()) {
            Study study = must(studyOf(entry.fewestVariables == 3 ? "x' = y\ny' = z\nz' = x"
                                       : entry.mostVariables == 1 ? "x' = x"
                                                                  : "x' = y\ny' = x"));
            study.views = {{entry.blank, Rectangle{{0.1, 1e9}, {-3e-9, 0}}}};
            for (const ViewSetting& setting : settingsOf(study, 0))
                std::visit(Overloaded{[](bool* flag) { *flag = !*flag; },
                                      [](VariableChoice* choice) { choice->key = "x"; },
                                      [](ParameterChoice* choice) { choice->key = "a"; },
                                      [](Formulas* formulas) { formulas->text = "\"é\\"; },
                                      [](const ViewSetting::Number& number) { *number.value = number.span.at(0.123); }},
                           setting.value);
            Study read = must(readStudy(writeStudy(study)));
            read.model = study.model;
            QVERIFY2(read == study, entry.name.data());
        }
    }

    void faultsAreNamed_data() {
        QTest::addColumn<QString>("from");
        QTest::addColumn<QString>("to");
        const auto row = [](const char* words, const char* from, const char* to) {
            QTest::newRow(words) << from << to;
        };
        row("newer", "\"version\": 1", "\"version\": 99");
        row("not a phaselab study", "phaselab study", "other");
        row("f:3:16: the study is damaged", "\"version\": 1,", "\"version\": 1 x x");
        row("“values.q”: the model has no such parameter", "{\"a\": \"8/3\"}", "{\"q\": 1}");
        row("“views[1].sings”: there is no such field", "\"signs\"", "\"sings\"");
        row("“views[3].kind”", "\"eigenvalues\"}", "\"rate\"}");
        row("“time”: this should be a number", "\"time\": 40", "\"time\": \"long\"");
        row("is empty", "[0, 3]", "[3, 0]");
    }

    void faultsAreNamed() {
        QFETCH(QString, from);
        QFETCH(QString, to);
        const auto study = readStudy(QString::fromStdString(sample()).replace(from, to).toStdString());
        QVERIFY(!study);
        const QString said = QString::fromStdString(toText(study.error(), "f"));
        QVERIFY2(said.contains(QString::fromUtf8(QTest::currentDataTag())), qPrintable(said));
    }

    void aDamagedStudyIsRefusedOrDrawn() {
        std::mt19937 random(9);
        const std::string_view alphabet = "0123456789-e\"[]{},:x";
        QVERIFY(!readStudy(std::string(1'000'000, '[')));
        int drawn = 0;
        for (int trial = 0; trial < 400; ++trial) {
            std::string text = sample();
            text[random() % text.size()] = alphabet[random() % alphabet.size()];
            Results results;
            Solver solver(results, Quality::Draft);
            if (const auto study = readStudy(text); study && study->model)
                drawn += composeFrame(*study, {}, solver).pictures.size() == 5 ? 1 : 0;
        }
        QVERIFY(drawn > 10);
    }

    void renamingFollowsIntoFormulas() {
        Study study = must(readStudy(sample()));
        QVERIFY(renameEquilibrium(study, "P", "x") && renameEquilibrium(study, "P", "2 + 2"));
        QVERIFY(!renameEquilibrium(study, "P", "E_c**"));
        QCOMPARE(study.starts[1].formulas.at("x"), "x(E_c**) + 0.1");
        QCOMPARE(study.selected, "E_c**");
        QVERIFY(!frameOf(study).reports[1].fault);
        QVERIFY(equilibriumReferences(*study.model, "x(a) + x(y*z) + x(t)").empty());
        QCOMPARE(joined(splitFormulas("x, min(a, b); 0,5 y;"), "|"), "x|min(a, b)|0,5 y");
    }
};

const bool studyFileTest = registerSuite<StudyFileTest>();

} // namespace phaselab::test

#include "study_file_test.moc"
