#include "core/findings/catalogue.h"
#include "core/study/study_file.h"
#include "tests/support/answers.h"
#include "tests/support/suite.h"

#include "core/findings/formula_verdict.h"
#include "core/findings/letters_sheet.h"
#include "core/study/claim_requests.h"
#include "core/study/threshold_requests.h"
#include "tests/support/pictures.h"
#include <nlohmann/json.hpp>
#include <random>

namespace phaselab::test {
namespace {

Json thresholdIn(const std::string& text, const std::string& infected = "") {
    return answerTo("threshold", text, infected.empty() ? OptionWords() : OptionWords{{{"--infected", {infected}}}});
}

Json sensitivityIn(const std::string& text, const std::string& of, const std::map<std::string, Range>& spans = {}) {
    return answerTo("sensitivity", text, {{{"--of", {of}}}}, spans);
}

std::string seirWith(const std::string& contact) {
    return "S' = L - b S I - m S; E' = b S I - (m + s) E; I' = s E - (m + g) I; R' = g I - m R;"
           "par L = 2, m = 0.5, s = 1.5, g = 0.25, b = " +
           contact;
}

} // namespace

class ThresholdTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void eachWayOfWritingHasItsClosedForm_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<double>("r0");
        const QString values = "; par b = 3, g = 0.5, m = 0.25, p = 0.2";
        const auto row = [&](const char* name, const QString& text, double r0) {
            QTest::newRow(name) << text + values << r0;
        };
        row("one variable", "I' = b I (1 - I) - g I", 6);
        row("a pool", "I' = I (b (1 - I - R) - g); R' = g I - m R", 6);
        row("a bracket of parameters", "S' = m - (1 - p) b S I - m S; I' = (1 - p) b S I - g I", 4.8);
        row("the same, multiplied out", "S' = m - b S I + p b S I - m S; I' = b S I - p b S I - g I", 4.8);
        row("a closed population", "S' = m R - b S I; I' = b S I - g I; R' = g I - m R; init S = 9, I = 1, R = 0", 60);
        row("vaccination", "S' = m - b S I - (m + g) S; V' = g S - p b V I - m V; I' = b I (S + p V) - m I",
            12 * (1 + 0.4) / 3);
        row("two routes", "S' = m - b S (I + p A) - m S; A' = b S (I + p A) - g A; I' = g A - m I", 1.2 + 12);
        row("two strains", "S' = m - b S I - p S J - m S; I' = b S I - g I; J' = p S J - m J", 6);
        row("a count of cases", "S' = m - b S I - m S; I' = b S I - g I; C' = b S I", 6);
        row("a vector", "x' = b y (1 - x) - g x; y' = p x (1 - y) - m y", std::sqrt(4.8));
        row("not rational", "S' = m - S (1 - exp(-b I)) - m S; I' = S (1 - exp(-b I)) - g I", 6);
        row("beside a predator", "S' = S (1 - S - I) - b S I; I' = b S I - g I - I P; P' = p I P - m P", 6);
    }

    void eachWayOfWritingHasItsClosedForm() {
        QFETCH(QString, text);
        QFETCH(double, r0);
        const Json answer = thresholdIn(text.toStdString());
        QVERIFY2(isAbout(answer.value("r0", Json()), r0) && answer["formula"].is_string(), answer.dump().c_str());
        QVERIFY2(answer["direction"] == "forward", answer.dump().c_str());
    }

    void aClosedEpidemicHasItsFormulaAtTheStart() {
        const Json answer =
            thresholdIn("N = S + I + H + R; S' = -b S I/N; I' = b S I/N - g I; H' = g I - (h + d) H; R' = h H;"
                        "par b = 1, g = 0.5, h = 1, d = 2; init S = 99, I = 1");
        QVERIFY2(answer["formula"] == "b/g", answer.dump().c_str());
    }

    void aRateAtZeroThatClosesAnEpidemicLeavesNoBifurcation() {
        const Json answer = thresholdIn("S' = -b S I - u S; I' = b S I - I; par b = 0.5, u = 0; init S = 6, I = 1");
        QCOMPARE(answer["r0"].get<double>(), 3.0);
        QVERIFY(answer["onset"].is_null());
    }

    void aCompetitorIsNamedAndInvadesByItsOwnGrowth() {
        const std::string text = "x' = x (1 - x - a y); y' = y (r - y - c x); par a = 0.5, r = 2, c = 0.25";
        QVERIFY(refuses(thresholdIn(text), "both x and y"));
        const Json answer = thresholdIn(text, "y");
        QVERIFY2(isAbout(answer["r0"], 8) && isAbout(answer["elasticities"]["c"], -1), answer.dump().c_str());
    }

    void whatHasNoThresholdIsRefused() {
        QVERIFY(refuses(thresholdIn("S' = 1 - S I - S; I' = 0.1 + S I - I"), "no variables were found"));
        QVERIFY(refuses(thresholdIn("S' = 1 - S I - S; E' = S I - E; I' = E - I", "I"), "would not stay at 0"));
        QVERIFY(refuses(thresholdIn("S' = -S I; I' = S I - I"), "give a start"));
        QVERIFY(refuses(thresholdIn("x' = x - x y; y' = x y - y"), "no single stable equilibrium"));
    }

    // With S + I = 1, I′ = I (b (1 − I)(1 + k I) − 1) folds at b = 4k/(1 + k)², and a = 2 (k − 1).
    void theDirectionAndTheFoldHaveTheirClosedForms() {
        const std::string text = "I' = b I (1 - I)(1 + k I) - I; par b = 0.9, k = ";
        const Json backward = thresholdIn(text + '3');
        QVERIFY2(backward["direction"] == "backward" && isAbout(backward["onset"]["a"], 4) &&
                     isAbout(backward["onset"]["b"], 1) && isAbout(backward["onset"]["fold"], 0.75, 1e-7) &&
                     backward["attracts"].is_null(),
                 backward.dump().c_str());
        const Json hidden = thresholdIn("I' = b I (1 - I)(1 + 20 I^2) - I; par b = 0.5");
        QVERIFY2(hidden["direction"] == "forward" && hidden["onset"]["fold"] < 0.4, hidden.dump().c_str());
        QVERIFY(thresholdIn(text + '1')["direction"].is_null());
        QVERIFY(thresholdIn(text + "0.5")["direction"] == "forward");
    }

    void stagedInfectionsAreProvedOnBothSides() {
        std::mt19937 random(3);
        for (int round = 0; round < 12; ++round) {
            std::string text = "S' = 1 - S (a I + b J) - m S; E' = S (a I + b J) - (m + s) E; I' = s E - (m + g) I;"
                               "J' = g I - (m + h) J; R' = h J - m R";
            for (const char* name : {"a", "b", "m", "s", "g", "h"})
                text += std::string("; ") + name + " = " + std::to_string(1 + random() % 40) + "/37";
            const Json answer = thresholdIn(text);
            QVERIFY2(!answer["attracts"].is_null() && (answer["attracts"]["state"][1] > 0) == (answer["r0"] > 1),
                     text.c_str());
        }
        const Json waning =
            thresholdIn("N = S + I + R; S' = 1 - 0.2 S I/N - 0.1 S + R; I' = 0.2 S I/N - 0.5 I; R' = 0.3 I - 1.1 R");
        QVERIFY2(isAbout(waning["attracts"]["state"][0], 10), waning.dump().c_str());
    }

    void noneIsProvedWhereSomeOrbitsGoElsewhere() {
        for (const char* text : {"S' = 1 - 0.9 S I (1 + 9 I) - S; I' = 0.9 S I (1 + 9 I) - I", // A second attractor.
                                 "S' = 1 - S; I' = 0.5 S I - I + I^2 (S - 1)^2",               // Blow-up.
                                 "S' = 1 - S + 9 I; I' = 0.5 S I - I",                         // Growth without bound.
                                 "S' = S (1 - S)(S - 0.2) - S I; I' = S I - 0.55 I", // A cycle, or extinction.
                                 "S' = R - S I; I' = S I - I; R' = I - R; init S = 5, I = 1, R = 0"}) {
            const Json answer = thresholdIn(text);
            QVERIFY2(answer.contains("r0") && answer["attracts"].is_null(), text);
        }
    }

    void theChoiceOfInfectedIsSavedAndGivesR0ToFormulas() {
        Typed typed("x' = x (1 - x - y/2); y' = y (3 - y - 2 x)");
        typed.study.infected = {"y"};
        typed.study = must(readStudy(writeStudy(typed.study)));
        QVERIFY(std::abs(must(typed.scene().constant("3/R_0")) - 2) < 1e-12);
    }

    void aGroupThatIsOnlyInfectedByAnotherCountsToo() {
        const Json answer = thresholdIn("S' = 1 - 0.4 S I - S; I' = 0.4 S I - I; R' = I/2 - R; B' = I - B;"
                                        "U' = 1 - U (3 J + B) - U; J' = U (3 J + B) - J; Q' = J/2 - Q");
        QVERIFY2(isAbout(answer["r0"], 3) && answer["infected"] == Json({"I", "B", "J"}), answer.dump().c_str());
    }

    void persistenceNeedsEveryHypothesis() {
        const Json vector = thresholdIn("N = S + I; S' = 1 - 3 S V/N - S; I' = 3 S V/N - 2 I; D' = I;"
                                        "U' = 2 - 3 U I/N - U; V' = 3 U I/N - V");
        QVERIFY2(vector["persistent"] == true && vector["region"].size() == 2, vector.dump().c_str());
        const Json above =
            thresholdIn("N = S + I + R; S' = 3 - 2 S I/N - 0.1 S + R; I' = 2 S I/N - 0.6 I; R' = 0.3 I - 1.1 R");
        QVERIFY2(above["persistent"] == true && isAbout(above["region"][0]["limit"], 30), above.dump().c_str());
        for (const std::string& text :
             std::vector<std::string>{seirWith("0.1"),
                                      "S' = S (1 - S)(S - 0.2) - S I; I' = S I - 0.3 I", // All can die out.
                                      "S' = 1 - S + 9 I; I' = 2 S I - I",                // No bound.
                                      "S' = -S I; I' = S I - I; R' = I; init S = 5, I = 1"})
            QVERIFY2(thresholdIn(text)["persistent"] == false, text.c_str());
    }

    void theWeightsInLettersAreThePerronVector() {
        Typed typed(seirWith("0.1"));
        const ThresholdRequest request = thresholdRequestOf(typed.study, typed.solver);
        const ThresholdForm& form = *presentFormOf(request, typed.solver).form;
        QCOMPARE(plainOf(tupleOf(form.weights)), "(1, (m + s)/s)");
        QCOMPARE(plainOf(form.elasticities.at(2)), "m/(m + s)");
        QVERIFY(*typed.solver(PerronFunctionRequest{request}));
    }

    void theUsualClaimsAreProvedAndTheirNeighboursAreNot() {
        const auto holds = [](const std::string& text, ClaimKind kind, const std::string& formula) {
            Typed typed(text);
            Scene scene = typed.scene();
            return must(*typed.solver(must(requestFor(scene, {kind, formula})))).holds();
        };
        const std::string volterra = "S - S(E*) ln(S) + E - E(E*) ln(E) + (I - I(E*) ln(I)) ";
        QVERIFY(holds(seirWith("1"), ClaimKind::Lyapunov, volterra + "(m + s)/s"));
        QVERIFY(!holds(seirWith("1"), ClaimKind::Lyapunov, volterra + "1.34"));
        QVERIFY(holds(seirWith("0.1"), ClaimKind::Lyapunov, "s E + (m + s) I"));
        QVERIFY(holds(seirWith("0.1"), ClaimKind::Lyapunov, "S - 4 ln(S) + E + 4 I/3"));
        QVERIFY(!holds(seirWith("0.1"), ClaimKind::Lyapunov, "E + 2 I"));
        QVERIFY(!holds(seirWith("0.1"), ClaimKind::Lyapunov, "s E + (m + s) I; S in [0, 40]"));
        QVERIFY(holds("S' = 1 - S I/(S + I) - S; I' = S I/(S + I) - I/2", ClaimKind::Orthant, ""));
        QVERIFY(!holds("S' = 1 - S I/(S + I) - I; I' = S I/(S + I) - I/2", ClaimKind::Orthant, ""));
    }

    void theAuthorsThresholdIsChecked() {
        using enum FormulaVerdict::Kind;
        Typed typed(seirWith("1"));
        Scene scene = typed.scene();
        for (const auto& [text, kind] : {std::pair{"R0 = b L s/(m (m + s)(m + g))", Identical},
                                         {"R_0 = sqrt(b L s/(m (m + s)(m + g)))", Identical},
                                         {"R0 = 1 + b L s - m (m + s)(m + g)", Agrees},
                                         {"R0 = b L/(m (m + g))", Wrong},
                                         {"b L s/(m (m + s)(m + g)) > 1", Identical},
                                         {"b L/(m (m + g)) > 1", Wrong},
                                         {"I = m (R0 - 1)/b", Identical},
                                         {"I = (R0 - 1)/b", Wrong}})
            QVERIFY2(must(judgeFormula(scene, text)).kind == kind, text);
        Typed outbreak("S' = -b S I; I' = b S I - g I; par b = 3, g = 2; init S = 0.99, I = 0.01");
        Scene once = outbreak.scene();
        QVERIFY(must(judgeFormula(once, "R0 = b/g")).kind == Undecided &&
                must(judgeFormula(once, "R0 = b")).kind == Wrong);
    }

    void conditionsAndCoordinatesAreWrittenWithR0() {
        Typed typed(seirWith("1"));
        Scene scene = typed.scene();
        QStringList formulas;
        for (const SheetLine& line : lettersSheet(scene, 30, false).lines)
            formulas << QString::fromStdString(plainOf(line.formula.value_or(Term())));
        for (const char* wanted : {"R0 < 1", "R0 > 1", "S = L/(m*R0)", "I = m*(R0 - 1)/b"})
            QVERIFY2(formulas.contains(wanted), qPrintable(formulas.join(u'\n')));
    }

    void theDiagramOpensOnTheInfectedAndTakesR0AsItsAxis() {
        Study study = must(studyOf("S' = 1 - b S I - S; I' = b S I - 2 I; par b = 3 in [0, 8]"));
        showDiagramIn(study, "b");
        std::get<DiagramView>(study.views.back().kind).threshold = true;
        const Picture picture = frameOf(study).pictures.back();
        QVERIFY(std::abs(picture.panel.horizontal.range.high - 4) < 1e-9 && picture.parameterAt(1.5) == 3);
        const Path endemic = std::ranges::max(curvesIn(picture.panel, {}), {}, &Path::size);
        for (const auto [r0, infected] : endemic)
            QVERIFY(std::abs(infected - (1 - 1 / r0) / 2) < 1e-6);
    }

    void theLevelsOfR0AreWhereItHasThatValue() {
        Typed typed("S' = 1 - b S I - m S; I' = b S I - 2 I; par b = 3, m = 1");
        const auto levels = typed.solver(
            ThresholdLevelsRequest{thresholdRequestOf(typed.study, typed.solver), {"b", "m"}, {{0, 8}, {0, 2}}});
        QVERIFY(levels->size() > 4);
        for (const auto& [level, curves] : *levels) {
            QCOMPARE(curves.size(), 1);
            for (const auto [b, m] : curves[0])
                QVERIFY(std::abs(b / (2 * m) - level) < 1e-4 * level);
        }
    }

    void anEquilibriumIsFollowedWithinItsTotals() {
        // I = N − g/b = 6.
        const Json answer = sensitivityIn(
            "S' = g I - b S I; I' = b S I - g I; par b = 0.5, g = 2, N = 10; init S = N - 1, I = 1", "I(E*)");
        QVERIFY2(isAbout(answer["value"], 6) && isAbout(answer["elasticities"]["b"], 2.0 / 3, 1e-6) &&
                     isAbout(answer["elasticities"]["N"], 5.0 / 3, 1e-6),
                 answer.dump().c_str());
    }

    void theBarsAreTheElasticities() {
        Study study = must(studyOf("S' = 1 - b S I - S; I' = b S I - (g + 1) I; par b = 9, g = 3"));
        study.views = {{SensitivityView()}};
        const auto bars = itemsOf<Area>(frameOf(study).pictures[0].panel.items);
        QCOMPARE(bars.size(), 2);
        QVERIFY(std::abs(std::ranges::max(bars[0].outlines[0], {}, &Point::x).x - 1) < 1e-6);
        QVERIFY(std::abs(std::ranges::min(bars[1].outlines[0], {}, &Point::x).x + 0.75) < 1e-6);
    }

    void elasticitiesOfOrbitsHaveTheirClosedForms() {
        // With r = a/b, y peaks at A r^(1/(1 − r)). All that leaves x is A.
        const std::string text = "x' = -a x; y' = a x - b y; par a = 1, b = 2, A = 3; init x = A, y = 0; time 60";
        const Json peak = sensitivityIn(text, "peak(y)");
        const double byRate = 2 - 2 * std::log(2);
        QVERIFY2(isAbout(peak["value"], 0.75) && isAbout(peak["elasticities"]["a"], byRate, 2e-6) &&
                     isAbout(peak["elasticities"]["b"], -byRate, 2e-6) && isAbout(peak["elasticities"]["A"], 1),
                 peak.dump().c_str());
        const Json total = sensitivityIn(text, "integral(a x)/A");
        QVERIFY2(isAbout(total["value"], 1) && isAbout(total["elasticities"]["a"], 0), total.dump().c_str());
        QVERIFY(sensitivityIn(text, "max(2 a, b)")["elasticities"]["b"].dump() == "null");
        QVERIFY(refuses(sensitivityIn(text, "y"), "no single number"));
    }

    void sobolIndicesOfASumAreTheSharesOfVariance() {
        const Json answer = sensitivityIn("x' = a + 2 b + 0 c - x; par a = 1, b = 1, c = 1", "x(E*)",
                                          {{"a", {1, 2}}, {"b", {1, 2}}, {"c", {1, 2}}});
        for (const auto& [name, share] : {std::pair{"a", 0.2}, {"b", 0.8}, {"c", 0.0}})
            QVERIFY2(isAbout(answer["sobol"]["first"][name], share, 0.005) &&
                         isAbout(answer["sobol"]["total"][name], share, 0.005),
                     answer.dump().c_str());
        QVERIFY(answer["prcc"]["a"] > 0.9 && isAbout(answer["prcc"]["c"], 0, 0.08));
    }

    void anEquilibriumIsNotFollowedOntoAnother() {
        QVERIFY(refuses(sensitivityIn("S' = 1 - b S I - S; I' = b S I - I; b = 2", "I(E*)", {{"b", {0.5, 3}}}),
                        "has no value at b = 0."));
    }
};

const bool thresholdTest = registerSuite<ThresholdTest>();

} // namespace phaselab::test

#include "threshold_test.moc"
