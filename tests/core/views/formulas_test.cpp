#include "core/findings/changed_study.h"
#include "core/findings/formula_verdict.h"
#include "core/findings/letters_sheet.h"
#include "core/findings/regime_table.h"
#include "core/sheet/text_sheet.h"
#include "tests/support/pictures.h"
#include "tests/support/suite.h"

namespace phaselab::test {
namespace {

const std::string logistic = "N' = r N (1 - N/K)\npar r = 1, K = 10\ninit N = 1\nrange N in [0, 15]";
const std::string volterra =
    "x' = x (a - y)\ny' = y (x - b)\nH = x - b ln(x) + y - a ln(y)\npar a = 2, b = 3\nrange x in [0, 6], y in [0, 6]";

} // namespace

class FormulasTest : public QObject {
    Q_OBJECT

    Results results_;
    Solver solver_{results_, Quality::Final};

private Q_SLOTS:
    void formulasAreJudged_data() {
        QTest::addColumn<QString>("model");
        QTest::addColumn<QString>("verdict");
        QTest::addColumn<QString>("words");
        const auto row = [](const std::string& model, const char* formula, const char* verdict, const char* words) {
            QTest::newRow(formula) << QString::fromStdString(model) << verdict << words;
        };
        row(enrichment, "S* = b d/(c - d), T* = r (1 - S*/K)(b + S*)/a", "identical", "this is E*");
        row(enrichment, "S = b d/(c - d); T = r (1 - S/K)(b + S)", "wrong",
            "Right at the present values, but not in general");
        row(enrichment, "(K, 0)", "identical", "E₁");
        row(enrichment, "(1,1.4)", "wrong", "nearest true one: this is E*");
        row(enrichment, "S = d/(c - d)", "wrong", "b*d/(c - d)");
        row(enrichment, "K = b (c + d)/(c - d)", "identical", "E* to be stable");
        row(enrichment, "K > b (c + d)/(c - d)", "identical", "runs the other way");
        row(enrichment, "K < (c + d)/(c - d)", "wrong", "E* to be stable");
        row(enrichment, "d = c K/(b + K)", "identical", "E* to exist");
        row(enrichment, "J21 = b c T/(b + S)^2", "identical", "derivative");
        row(enrichment, "∂(T')/∂S = c T/(b + S)^2", "wrong", "b*c*T/(b + S)^2");
        row(enrichment, "b d/(c - d) < K < b (c + d)/(c - d)", "identical", "E* to be stable");
        row(enrichment, "d/(c - d) < K < b (c + d)/(c - d)", "wrong", "not in general");
        row(enrichment, "K ≤ b (c + d)/(c - d)", "identical", "K < b*(c + d)/(c - d)");
        row(enrichment, "S = T = 0", "identical", "E₀");
        row(enrichment, "S = T = K", "wrong", "where the rates are");
        row(volterra, "x' = x (a - y) = a x - x y", "identical", "derivative");
        row(volterra, "x' = x (a - y) = a x - y", "wrong", "Wrong at");
        row("x' = x (a/x - 1)\npar a = 2", "x = 0", "undecided", "not defined");
        row("x' = 1", "x(t) = t + floor(t)", "undecided", "may jump");
        row(volterra, "dH/dt = 0", "identical", "derivative");
        row(volterra, "(x + y)' = a x - b y + 1e-9", "wrong", "Wrong at");
        row(volterra, "x = sqrt(b^2), y = a", "agrees", "numerical");
        row(logistic, "N(t) = K N0 exp(r t)/(K + N0 (exp(r t) - 1))", "identical", "solves");
        row(logistic, "N = K N0/(N0 + K exp(-r t))", "wrong", "starts at");
        row(logistic, "N = K/(1 + C exp(r t))", "wrong", "its derivative is");
        row("x' = -w y\ny' = w x\npar w = 2", "x = A cos(w t), y = -A sin(-w t)", "identical", "solves");
        row("x' = a - exp(x) + x\npar a = 2\nrange x in [-3, 3]", "a = 1", "agrees", "saddle-node");
        row("x' = a + b x - x^3\npar a = 1, b = 1", "a = 7 b", "undecided", "not every threshold");
    }

    void aParameterThatIsSetNegativeMayHaveEitherSign() {
        Study study = must(studyOf("x' = mu - x^2\npar mu = 1"));
        study.values["mu"] = -2;
        Scene scene(study, solver_);
        QCOMPARE(plainOf(closedFormsOf(scene)->equilibria.at(0).real.all.at(0).relation), "mu > 0");
    }

    void formulasAreJudged() {
        QFETCH(const QString, model);
        QFETCH(const QString, verdict);
        QFETCH(const QString, words);
        const Study study = must(studyOf(model.toStdString()));
        Scene scene(study, solver_);
        const FormulaVerdict found = must(judgeFormula(scene, QTest::currentDataTag()));
        const QString said = QString::fromStdString(plainText(found.sheet));
        QVERIFY2(wordFor(found.kind) == verdict.toStdString() && said.contains(words), qPrintable(said));
        QCOMPARE(found.counterexample.empty(), verdict != "wrong");
    }

    void whatIsNoFormulaIsRefused() {
        const Study study = must(studyOf(enrichment));
        Scene scene(study, solver_);
        for (const char* text : {"", "S", "=", "S =", "(1, 2, 3)", "S = T, T = S", "K = S", "q = 1", "S = t",
                                 "dS/dq = 1", "J33 = 1", "S = 1/0", "S = (", "*"})
            QVERIFY2(!judgeFormula(scene, text), text);
        QVERIFY(toText(judgeFormula(scene, "T = 1, S =").error().cause).find("“S =”") != std::string::npos);
    }

    void conditionsFollowTheSlider() {
        Study study = must(studyOf(enrichment));
        for (const auto& [value, words] :
             {std::pair{2, "holds: 2 < 3"}, {3, "on the edge: 3 = 3"}, {4, "fails: 4 > 3"}, {0, "not positive"}}) {
            study.values["K"] = value;
            Scene scene(study, solver_);
            QVERIFY2(plainText(lettersSheet(scene, 30)).find(words) != std::string::npos, words);
        }
    }

    void specialValuesAreCalledSo() {
        const Study study = must(
            studyOf("x' = x (1 - x - a y)\ny' = y (1 - y - b x)\npar a = 1, b = 1\nrange x in [0, 2], y in [0, 2]"));
        Scene scene(study, solver_);
        QVERIFY(plainText(lettersSheet(scene, 30)).starts_with("The present values are special"));
    }

    void aThresholdAndASolutionAreDrawn() {
        Study study = must(studyOf(enrichment));
        study.checks = {{"d = c (K - b)/(K + b)"}};
        study.views = {{DiagramView{.parameter = {"K"}}}, {TwoParameterView{.horizontal = {"K"}, .vertical = {"d"}}}};
        const Frame frame = frameOf(study);
        VERIFY_NEAR(curvesIn(frame.pictures[0].panel, {Ink::Highlight}).at(0).at(0).x, 3, 1e-9);
        for (const Path curve = curvesIn(frame.pictures[1].panel, {Ink::Highlight}).at(0); const Point point : curve)
            VERIFY_NEAR(point.y, (point.x - 1) / (point.x + 1), 1e-4); // Clipped ends lie on a chord.

        study = must(studyOf(logistic));
        study.checks = {{"N = K/(1 + C exp(-r t))"}};
        study.views = {{TimeView()}, {PlaneView()}};
        for (const Frame drawn = frameOf(study); const Picture& picture : drawn.pictures)
            for (const Path curve = curvesIn(picture.panel, {Ink::Highlight}).at(0); const Point point : curve)
                VERIFY_NEAR(point.y, 10 / (1 + 9 * std::exp(-point.x)), 1e-6);
    }

    void regimesAreCutWhereTypesChange() {
        const Study study = must(studyOf(enrichment));
        Scene scene(study, solver_);
        const RegimeTable table = must(regimesAlong(scene, *study.model->findParameter("K")));
        QCOMPARE(table.rows.size(), 4);
        // The discriminant vanishes where (K − 3)² = 4K(K − 1).
        VERIFY_NEAR(table.rows[1].span->high, (2 * std::sqrt(7) - 1) / 3, 1e-6);
        using enum EquilibriumType;
        QVERIFY(!table.rows[0].types.contains("E*") && table.rows[0].types.at("E1") == StableNode);
        QVERIFY(table.rows[1].types.at("E*") == StableNode && table.rows[2].types.at("E*") == StableFocus);
        QVERIFY(table.rows[2].stableCycles == 0 && table.rows[3].stableCycles == 1 && !regimesOfPresets(scene));
    }

    void aCycleThatIsFollowedTwiceCountsOnce() {
        // Both Hopf points are subcritical, and one stable cycle runs from the fold of one to that of the other.
        const Study study = must(studyOf("v' = v - v^3/3 - w + I\nw' = 0.08 (v + 0.7 - 0.8 w)\n"
                                         "par I = 0.5 in [0, 2]\nrange v in [-2.5, 2.5], w in [-1, 2.2]\ntime 150"));
        Scene scene(study, solver_);
        const RegimeTable table = must(regimesAlong(scene, *study.model->findParameter("I")));
        QVERIFY(table.rows.size() >= 7);
        for (const RegimeTable::Row& row : table.rows) {
            const double distance = std::abs(row.span->middle() - 0.875); // The model is symmetric about this value.
            QCOMPARE(row.stableCycles, distance < 0.5509 ? 1 : 0);
            QCOMPARE(row.unstableCycles, distance > 0.5437 && distance < 0.5509 ? 1 : 0);
        }
    }

    void whatLeavesTheSearchIsNotSaidToVanish() {
        const auto rowsOf = [&](const char* text) {
            const Study study = must(studyOf(text));
            Scene scene(study, solver_);
            return must(regimesAlong(scene, *study.model->findParameter("a"))).rows;
        };
        const auto drifting = rowsOf("x' = a - x\npar a = -0.5 in [-4, 4]\nrange x in [-1, 1]");
        QCOMPARE(drifting.size(), 3);
        QVERIFY(drifting[0].outOfRange.size() == 1 && drifting[1].outOfRange.empty() &&
                drifting[2].outOfRange.size() == 1);
        const auto folding = rowsOf("x' = a - x^2\npar a = 0.5 in [-1, 1]\nrange x in [-2, 2]");
        QVERIFY(folding.at(0).types.empty() && folding.at(0).outOfRange.empty());

        // The cycle has radius √a, and outgrows the range.
        const auto growing = rowsOf("x' = a x - y - x (x^2 + y^2)\ny' = x + a y - y (x^2 + y^2)\n"
                                    "par a = 0.5 in [-1, 900]\nrange x in [-1, 1], y in [-1, 1]");
        QVERIFY(growing.front().stableCycles == 0 && growing.back().stableCycles == 1);
        QVERIFY(!growing.back().cyclesFollowed);
    }

    void aChangeOfVariablesMapsOrbitsToOrbits() {
        const Study study = must(studyOf("S' = r S (1 - S/K) - a S T/(b + S)\nT' = T (c S/(b + S) - d)\n"
                                         "par r = 2, K = 9, a = 3, b = 4, c = 5, d = 1\ninit S = 2, T = 1\ntime 3"));
        Scene scene(study, solver_);
        const State old = scene.orbits()->front().endState();
        const auto endAfter = [&](const char* substitution, std::size_t parameters) {
            const Study changed = must(studyOf(must(changeStudy(scene, substitution)).modelText));
            return changed.model->parameters.size() == parameters ? Scene(changed, solver_).orbits()->front().endState()
                                                                  : State(2);
        };
        const State scaled = endAfter("S = b x; y = a T/(r b); tau = r t; kappa = K/b; gamma = c/r; delta = d/r", 3);
        VERIFY_NEAR(std::hypot(4 * scaled[0] - old[0], 8 * scaled[1] / 3 - old[1]), 0, 1e-6);
        const State shifted = endAfter("u = S - S(E*)", 6);
        VERIFY_NEAR(std::hypot(shifted[0] + 1 - old[0], shifted[1] - old[1]), 0, 1e-6);
        const State logarithms = endAfter("S = exp(u)\nT = exp(v)", 6);
        VERIFY_NEAR(std::hypot(std::exp(logarithms[0]) - old[0], std::exp(logarithms[1]) - old[1]), 0, 1e-6);
        for (const char* text : {"", "u = S^2", "u = S; v = S", "S = u v", "S = u; T = u", "u", "tau = t; sigma = t",
                                 "S = 0 u", "k = K^2; S = u"})
            QVERIFY2(!changeStudy(scene, text), text);
    }

    void aChangeOfVariablesKeepsTheFirstTime() {
        const Study study = must(studyOf("x' = t\ninit x = 1\ntime in [5, 25]"));
        Scene scene(study, solver_);
        // x ends at 1 + (25² − 5²)/2.
        for (const auto& [substitution, first, last] : {std::tuple{"x = 2 u", 5.0, 150.5},
                                                        {"tau = 2 t", 10, 301},
                                                        {"tau = t - 5", 0, 301},
                                                        {"x = u t", 5, 301.0 / 25},
                                                        {"t = exp(tau)", std::log(5), 301}}) {
            const Study changed = must(studyOf(must(changeStudy(scene, substitution)).modelText));
            VERIFY_NEAR(changed.model->firstTime, first, 1e-9);
            VERIFY_NEAR(Scene(changed, solver_).orbits()->at(0).endState()[0], last, 1e-4);
        }
    }

    void polarCoordinatesUncoupleTheHopfNormalForm() {
        const Study study = must(studyOf(radial("mu - q\npar mu = 1")));
        Scene scene(study, solver_);
        const std::string text = must(changeStudy(scene, "x = r cos(theta); y = r sin(theta)")).modelText;
        QVERIFY2(text.find("theta' = 1\n") != std::string::npos && text.find("cos") == std::string::npos, text.c_str());
    }
};

const bool formulasTest = registerSuite<FormulasTest>();

} // namespace phaselab::test

#include "formulas_test.moc"
