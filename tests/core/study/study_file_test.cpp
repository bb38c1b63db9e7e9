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

    void versionFourOpensWholeAndIsWrittenBack() {
        const Study study = must(readStudy(sample(4)));
        QCOMPARE(ratesAt(bindParameters(*study.model, {}), {3})[0], -9);
        QVERIFY(parseJson(writeStudy(study)) == inPresentVersion(sample(4)));
        for (const std::string kind : {"delay", "data"}) {
            const std::string text =
                must(readTextFile(PHASELAB_SOURCE_DIR "/tests/data/version-4-" + kind + ".phaselab", mostStudyBytes));
            QVERIFY2(parseJson(writeStudy(must(readStudy(text)))) == inPresentVersion(text), kind.c_str());
        }
    }

    // The rate at x = 3 and t = 0, as formats 1 to 3 had it.
    void anOlderStudyKeepsItsMeaning() {
        for (const auto& [rate, value] : {std::pair{"1 + x^{2}(t)", 1.0},
                                          {"x²(t + 1) + x^2(0) + (x + 1)(t)", 9},
                                          {"1/x^2(t)", 1.0 / 9},
                                          {"10,000 + 1{,}500 + 0,125", 11.625},
                                          {"max(1,2,500) + min(1,500)", 501},
                                          {"5% of x", 5},
                                          {"x + \\mathcal{x}", 6},
                                          {"e^-2x + e^-1,000x + 2^3x", 26.25},
                                          {"x^1/2 + x^2/3 + e^-x*8", 5.5},
                                          {"abs x/6 + 2.10^2 + 2 x 10^2", 604.91}}) {
            const Json stored{
                {"format", studyFormatName}, {"version", 3}, {"model", {std::string("x' = ") + rate, "e = 2"}}};
            const Study study = must(readStudy(stored.dump()));
            QVERIFY2(!study.isStale(), rate);
            QVERIFY2(std::abs(ratesAt(bindParameters(*study.model, {}), {3})[0] - value) < 1e-12, rate);
        }
        const Study study = must(readStudy(R"x({"format": "phaselab study", "version": 2,
            "model": ["title 1,000 at 5%", "x' = a", "y' = f(1,500)", "f(u, v) = u", "a = 1,500 in [0,500]"],
            "values": {"a": "2,500"}, "starts": [{"x": "a^1/2"}], "meanings": {"a": "1,000"},
            "checks": [{"formula": "(1,500)"}, {"formula": "a < 1,500"}],
            "claims": [{"kind": "trapping", "formula": "x <= 5%; y in [0,500]"}],
            "views": [{"kind": "plane", "levels": "f(1,500), x = 1,500", "figure": {"values": "1,500"}},
                      {"kind": "time", "figure": {"values": "1,500; 2"}}]})x"));
        QCOMPARE(study.modelText, "title 1,000 at 5%\nx' = a\ny' = f(1,500)\nf(u, v) = u\na = 1.500 in [0,500]");
        QVERIFY(study.values.at("a") == Rational(5, 2) && study.meanings.at("a") == "1,000");
        QCOMPARE(joined({study.starts[0].formulas.at("x"), study.checks[0].text, study.checks[1].text,
                         study.claims[0].text, std::get<PlaneView>(study.views[0].kind).levels.text,
                         study.views[0].figure.values, study.views[1].figure.values},
                        " | "),
                 "a^1 / 2 | (1,500) | a < 1.500 | x <= 5 #; y in [0,500] | f(1,500), x = 1.500 | 1,500 | 1.500; 2");
    }

    void everySettingOfEveryViewSurvives() {
        for (const ViewEntry& entry : viewCatalogue()) {
            Study study = must(studyOf(entry.needs.fewestVariables == 3 ? "x' = y\ny' = z\nz' = x"
                                       : entry.needs.mostVariables == 1 ? "x' = x"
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
