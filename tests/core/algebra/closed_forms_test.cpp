#include "core/algebra/closed_forms.h"
#include "core/algebra/form_check.h"
#include "core/analysis/equilibria/equilibria.h"
#include "core/base/mapped.h"
#include "core/figure/latex_formula.h"
#include "core/model/written.h"
#include "tests/support/models.h"
#include "tests/support/suite.h"

#include <random>

namespace phaselab::test {
namespace {

ClosedForms formsOf(const std::string& text, const std::string& solvedFor = "", bool populations = true) {
    return findClosedForms(*must(compile(text)), populations, solvedFor);
}

QString listed(const Conditions& conditions) {
    return QString::fromStdString(
        joined(mapped(conditions.all, [](const Condition& one) { return plainOf(one.relation); })));
}

} // namespace

class ClosedFormsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void bracketsArePositiveAtTheUsualValues() {
        const auto model = must(compile("x' = (e - h m) x - m\npar e = 1, h = 1, m = 1"));
        const auto stateAt = [&](const ParameterValues& usual) {
            return plainOf(findClosedForms(*model, false, "", usual).equilibria.at(0).state[0]);
        };
        QCOMPARE(stateAt({{"e", 2}}), "m/(e - h*m)");
        QCOMPARE(stateAt({{"h", 2}}), "-m/(h*m - e)");
    }

    void theBoundaryIsKeptWhenTheInteriorIsTooHard() {
        const auto statesOf = [](const ClosedForms& forms) {
            return mapped(forms.equilibria, [](const ClosedForm& form) { return joined(mapped(form.state, plainOf)); });
        };
        const ClosedForms web = formsOf(
            "W = 1 + p x + q y + w z; x' = r x (1 - x/K) - e x y - a x z/W; y' = s y (1 - y/L) - b y z/W - m y\n"
            "z' = (f x + g y) z/W - d z; par r = 1, s = 1.3, K = 10, L = 8, e = 0.05, a = 0.7, b = 0.9, f = 0.3\n"
            "par g = 0.4, p = 0.2, q = 0.3, w = 0.1, m = 0.2, d = 0.4");
        for (const char* state : {"0, 0, 0", "K, 0, 0", "0, L - m*L/s, 0"})
            QVERIFY2(std::ranges::count(statesOf(web), state) == 1, state);
        const ClosedForms vectors = formsOf(
            "N = S + E + I + R; S' = A - b S W/N - m S + w R; E' = b S W/N - (m + k) E; I' = k E - (m + g + d) I\n"
            "R' = g I - (m + w) R; U' = B - e U I/N - n U; V' = e U I/N - (n + h) V; W' = h V - n W\n"
            "par A = 10, b = 0.15, m = 0.01, w = 0.02, k = 0.1, g = 0.05, d = 0.01, B = 500, e = 0.2, n = 0.1, h = "
            "0.1");
        QCOMPARE(statesOf(vectors).at(0), "A/m, 0, 0, 0, B/n, 0, 0");
        QVERIFY(vectors.equilibria[0].linear);
    }

    /// Of two equilibria born in a fold, one has a determinant of the wrong sign wherever it exists.
    void theSaddleOfAFoldIsNeverStable() {
        const ClosedForms forms = formsOf("N' = r N (1 - N/K)(N - A) - a N P; P' = e N P - m P - c P^2\n"
                                          "par r = 1, K = 1, A = 0.2, a = 1, e = 1, m = 0.4, c = 0.1");
        QVERIFY(!forms.shortfall && forms.equilibria.size() == 6 && forms.equilibria[5].nonNegative.never);
        QVERIFY(forms.equilibria[3].linear->stable.never != forms.equilibria[4].linear->stable.never);
    }

    void enrichmentReadsAsInABook() {
        const ClosedForms forms = formsOf(enrichment, "K");
        QVERIFY(forms.equilibria.size() == 3 && !forms.shortfall && forms.equilibria[0].linear->stable.never);
        QCOMPARE(listed(forms.equilibria[1].linear->stable), "K*(c - d) < b*d");
        QCOMPARE(listed(forms.equilibria[2].nonNegative), "c > d, K > b*d/(c - d)");
        QCOMPARE(listed(forms.equilibria[2].linear->stable), "K < b*(c + d)/(c - d)");
    }

    void cannibalismYieldsBothThresholds() {
        const ModelPtr model = must(compile("x' = -x + y + e x y + x z\ny' = b1 x - c y - d x y\nz' = (b2 - x) z\n"
                                            "par b1 = 2.5, b2 = 1.5, c = 4.4, d = 5.2, e = 1.25"));
        const ClosedForms forms = findClosedForms(*model, true, "e");
        const ClosedForm& interior = forms.equilibria.back();
        QVERIFY(interior.nonNegative.all.size() == 1 && interior.linear->stable.all.size() == 1);
        for (std::size_t trial = 1; trial < 10; ++trial) {
            const ParameterValues given = trialValues(*model, {}, trial);
            const auto [b1, b2, c, d] = std::array{given.at("b1").get_d(), given.at("b2").get_d(),
                                                   given.at("c").get_d(), given.at("d").get_d()};
            PrintedValues values(forms.printed, *model, given);
            const double sum = c + d * b2;
            VERIFY_NEAR(values.value(interior.nonNegative.all[0].relation.parts[1]), (sum - b1) / (b1 * b2), 1e-10);
            VERIFY_NEAR(values.value(interior.linear->stable.all[0].relation.parts[1]),
                        (d + (c - b1) * sum / (c * sum * sum + b1 * (c + b2))) / c, 1e-10);
        }
    }

    void squareRootsAreTakenAndCubicsAreNamed() {
        const ClosedForms fold = formsOf("x' = mu - x^2\npar mu = 1 in [-1, 1]", "mu", false);
        QVERIFY(fold.equilibria.size() == 2 && listed(fold.equilibria[0].real) == "mu > 0");
        QVERIFY(fold.equilibria[0].linear->stable.never != fold.equilibria[1].linear->stable.never);
        QCOMPARE(formsOf("x' = x^4 - a x^2 + b\npar a = 3, b = 1", "", false).equilibria.size(), 4);
        QCOMPARE(formsOf("x' = x^2 + y^2 - a\ny' = x^2 - y^2 - b\npar a = 3, b = 1", "", false).equilibria.size(), 4);
        QVERIFY(formsOf("x' = a + x^2\npar a = 1").equilibria.empty());
        const ClosedForms cusp = formsOf("x' = a + b x - x^3\npar a = 1, b = 1");
        QCOMPARE(plainOf(cusp.others.at(0).equations.at(0)), "x^3 - b*x - a = 0");
        QVERIFY(!formsOf("x' = a (y - x)\ny' = x - y\npar a = 1").others.at(0).isolated);
        QVERIFY(formsOf("x' = sin(x)").shortfall);
    }

    void aPoleIsNoEquilibrium() {
        QCOMPARE(formsOf("x' = x (a - y)/(x + y)\ny' = y (x - b)/(x + y)\npar a = 1, b = 2").equilibria.size(), 1);
    }

    void conditionsAgreeWithTheIntervalSearch() {
        std::mt19937 random(3);
        const auto pick = [&](std::initializer_list<const char*> choices) {
            return std::string(choices.begin()[random() % choices.size()]);
        };
        int stableOnes = 0;
        for (int number = 0; number < 25; ++number) {
            const std::string response = pick({"x", "x/(b + x)", "x^2/(b + x^2)", "x/(b + x + y)"});
            const std::string growth = pick({"r - x", "r - x - a y", "(r - x)(x - a)"});
            const std::string loss = pick({"- d", "- d - y", "+ d - y"});
            const ModelPtr model = must(
                compile(joined(std::vector<std::string>{"x' = x (", growth, ") - y", response, "\ny' = y (c", response,
                                                        loss, ")\npar r = 2, a = 0.5, b = 1, c = 2, d = 0.4"},
                               " ")));
            const ClosedForms forms = findClosedForms(*model, true, "r");
            QVERIFY2(!forms.shortfall, model->text.c_str());
            for (std::size_t trial = 40; trial < 46 && forms.others.empty(); ++trial) {
                const ParameterValues given = trialValues(*model, {}, trial, 5);
                PrintedValues values(forms.printed, *model, given);
                const Equilibria found = findEquilibria(bindAs<Flow>(*model, given), {{0, 1e9}, {0, 1e9}});
                std::array<std::ptrdiff_t, 2> counts{};
                for (const ClosedForm& form : forms.equilibria)
                    if (truthOf(form.nonNegative, values) == Truth::Holds)
                        ++counts.at(truthOf(form.linear.value().stable, values) == Truth::Holds ? 1 : 0);
                const auto stable =
                    std::ranges::count_if(found.isolated, [](const Equilibrium& one) { return one.linear.attracts(); });
                QVERIFY2(found.evidence != Evidence::Proved ||
                             (counts[1] == stable && counts[0] + stable == std::ssize(found.isolated)),
                         model->text.c_str());
                stableOnes += found.evidence == Evidence::Proved ? static_cast<int>(stable) : 0;
            }
        }
        QVERIFY(stableOnes > 20);
    }

    void aSpoiledFormulaIsWithheld() {
        const ModelPtr model = must(compile(enrichment));
        ClosedForms forms = findClosedForms(*model, true, "K");
        forms.equilibria[1].state[0] = nameTerm("b");
        forms.equilibria[2].linear->stable.all[0].relation.text = ">";
        keepWhatAgrees(*model, forms);
        QVERIFY(forms.shortfall && forms.equilibria.size() == 2 && forms.equilibria[0].linear &&
                !forms.equilibria[1].linear);
    }

    void hugeAlgebraStopsAndSaysSo() {
        const ClosedForms forms = formsOf(
            "x' = (x + a y + b z + c)^40 - 1\ny' = (x - y + z)^9 - a\nz' = (x y + z)^7 - b\npar a = 1, b = 2, c = 3");
        QVERIFY(forms.shortfall && forms.equilibria.empty());
    }

    void whatIsWrittenReadsBackTheSame() {
        std::mt19937 random(11);
        const auto expression = [&](const auto& self, int depth) -> std::string {
            if (depth == 0)
                return std::array{"x", "y", "a", "b", "2", "0.5"}[random() % 6];
            const std::string left = self(self, depth - 1);
            const std::string right = self(self, static_cast<int>(random() % depth));
            return std::array{'(' + left + " + " + right + ')',
                              '(' + left + " - " + right + ')',
                              left + '*' + right,
                              left + "/(3 + (" + right + ")^2)",
                              "(-" + left + ')',
                              "exp(" + right + "/9)",
                              "(1 + (" + left + ")^2)^a"}[random() % 7];
        };
        for (int trial = 0; trial < 150; ++trial) {
            const auto valueOf = [](const std::string& rate) {
                return ratesAt(flowOf("x' = " + rate + "\ny' = 0\npar a = 0.7, b = 1.3"), {0.4, 1.9})[0];
            };
            const std::string rate = expression(expression, 4);
            const ModelPtr model = must(compile("x' = " + rate + "\ny' = 0\npar a = 0.7, b = 1.3"));
            Graph graph = model->scope.graph;
            const double expected = valueOf(rate);
            VERIFY_NEAR(valueOf(plainOf(writtenForm(*model).rates[0])), expected, 1e-9 * (1 + std::abs(expected)));
            if (const auto tidy = tidied(graph, model->rates[0], lettersOf(*model)))
                VERIFY_NEAR(valueOf(plainOf(*tidy)), expected, 1e-9 * (1 + std::abs(expected)));
        }
    }

    void theJacobianKeepsTheModelsTermsApart() {
        const auto entries = mapped(must(symbolicJacobian(*must(compile(enrichment)))), plainOf);
        QCOMPARE(joined(entries, "; "),
                 "r - 2*r*S/K - a*b*T/(b + S)^2; -a*S/(b + S); b*c*T/(b + S)^2; c*S/(b + S) - d");
        QCOMPARE(latexOf(must(symbolicJacobian(*must(compile("x' = beta1 x^m\npar m = 0.5, beta1 = 1"))))[0]),
                 "m \\beta _{1} x^{m - 1}");
    }
};

const bool closedFormsTest = registerSuite<ClosedFormsTest>();

} // namespace phaselab::test

#include "closed_forms_test.moc"
