#include "core/base/mapped.h"
#include "core/model/written.h"
#include "tests/support/models.h"
#include "tests/support/suite.h"

#include <random>

namespace phaselab::test {
namespace {

const std::string values = "\npar a = 2, b = 3, k = 5, beta_1 = 7, K_m = 11";

State sampleRates(const std::string& text) {
    const System system = systemOf(text);
    State state{0.7, 1.3, 0.4};
    state.resize(system.dimension());
    return ratesAt(system, state);
}

std::string mended(const std::string& text, std::size_t choice = 0) {
    const Fix fix = compile(text).error().fixes.at(choice);
    return std::string(text).replace(fix.span.begin, fix.span.end - fix.span.begin, fix.replacement);
}

QString randomFormula(std::mt19937& random, int depth) {
    static const QStringList leaves{"x", "y", "a", "beta_1", "2", "0.125", "1e-3", "t", "pi"};
    static const QStringList shapes{"%1 + %2",           "%1 - (%2)",          "(%1)(+%2)",
                                    "(%1)/(1 + (%2)^2)", "-(%1)*-(%2)",        "(1 + abs(%1))^sin(%2)",
                                    "max(%1, %2, 1)",    "if(%1 >= 1, 2, %2)", "(%1 != %2)",
                                    "2^-cos(%1) - %2",   "%1/3/a*(%2)"};
    if (depth == 0)
        return leaves[static_cast<int>(random() % leaves.size())];
    const QString first = randomFormula(random, depth - 1);
    return shapes[static_cast<int>(random() % shapes.size())].arg(first, randomFormula(random, depth - 1));
}

} // namespace

class PastedTextTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void readsAsThePlainText() {
        for (
            const auto& [pasted, plain] : {
                std::pair{"\\left\\{\\begin{array}{rcl} x'(t) &=& ax(t) - bx(t)y(t), \\\\[2mm] y'(t) &=& x. "
                          "\\end{array}\\right.",
                          "x' = a x - b x y; y' = x"},
                {"\\[ \\frac{\\mathrm{d}x}{\\mathrm{d}t} = \\beta_{1}xy, \\qquad \\frac{d}{dt}y = 0{,}5 \\]",
                 "x' = beta1 x y; y' = 1/2"},
                {"$\\dot x_1 = x_2$\n$\\dot{x}_{2} = -ax_1x_2^2$", "x' = y; y' = -a x y^2"},
                {"\\begin{align*}\n\\dot{x} &= a\n x \\nonumber\\\\\n &\\quad - \\sqrt[3]{x} && \\text{(la "
                 "proie)}\n\\end{align*}",
                 "x' = a x - x^(1/3)"},
                {"\\dot x &= y & \\dot y &= \\frac12 + \\frac ab + \\sqrt2x + {x \\over K_{m}}",
                 "x' = y; y' = 1/2 + a/b + sqrt(2) x + x/K_m"},
                {"\\dot x = \\left|x-1\\right| + \\mathrm{e}^{-x} + \\max\\{x,1\\} + \\log_{10}x + x^ab",
                 "x' = abs(x - 1) + exp(-x) + 1 + log10(x) + x^2 b"},
                {"\\frac{dx}{d\\tau} = x + \\tau \\quad \\text{et} \\quad y^{\\prime} = 1", "x' = x + t; y' = 1"},
                {"⎧ 𝑥̇ = −𝑎 𝑦,   (1.1)\n⎩ ˙y = √x.   (1.2)", "x' = -a y; y' = sqrt(x)"},
                {"dx\ndt = -x", "x' = -x"},
                {"dxdt = -a.*x ...\n  + np.exp(y);\ndy_dt = x**2  // note", "x' = -a x + exp(y); y' = x^2"},
                {R"(\newcommand{\D}[2][t]{\frac{d#2}{d#1}} \def\p#1#2{#1#2} \D{x} = \p{\beta_1}x + \p{a}{x})",
                 "x' = beta_1 x + a x"},
                {R"(\def\s{a+b}\let\F\frac\renewcommand{\frac}[2]{\F{#2}{#1}} \dot x = \F\s x + \dfrac\s\s + \frac ab)",
                 "x' = (a + b)/x + 1 + b/a"},
                {R"(\frac{d[S]}{dt} = -k[S][ES] \\ \dot{[ES]} = \left[\mathrm{S}\right] - [Ca^{2+}]_i; [Ca^{2+}]_i' = [a + b])",
                 "x' = -k x y; y' = x - z; z' = a + b"},
                {"-d[A]/dt = k[A]^2", "x' = -k x^2"},
                {R"(d[R_0^2]/dt = [R^2_0] [\text{C-P}]; d[\text{C-P}]/dt = 1)", "x' = x y; y' = 1"},
                {R"(\dot x = \begin{cases} a & \text{else} \\ b & 1 < x \le 2 \\ k & 1 > 2x - 1 > 0 \end{cases})",
                 "x' = k"},
                {R"(\begin{pmatrix} x \\ y \end{pmatrix}' = \begin{pmatrix} y \\ x \end{pmatrix} \\ & - \begin{pmatrix} 1 \\ a \end{pmatrix} k)",
                 "x' = y - k; y' = x - a k"},
                {"\\[\\dot x\n&= \\underbrace{ax}_{\\text{all births}} - 1,\\\\\n\\frac{dy}{dt}\n&= "
                 "\\overbrace{y}^{b}\\]",
                 "x' = a x - 1; y' = y"},
                {R"(\dot x = k\begin{cases} a + x, & \text{si } 0 \le x < 1 \\ b & x \geq 1 \end{cases})",
                 "x' = k (a + x)"},
                {R"(\dot x = \left\{\begin{array}{ll} a & \mbox{if $x > 1$} \\[2pt] bx & \text{otherwise}\end{array}\right. - 1)",
                 "x' = b x - 1"},
                {R"(\begin{pmatrix}\dot x\\ \dot y\end{pmatrix} = \begin{pmatrix} a-1 & -b \\ 0 & k \end{pmatrix}\begin{pmatrix} x \\ y+1 \end{pmatrix} - a\begin{bmatrix} 1+x \\ 0 \end{bmatrix})",
                 "x' = (a - 1) x - b (y + 1) - a (1 + x); y' = k (y + 1)"},
                {"x'' + k x' + sin(x) = 0", "x' = y; y' = -k y - sin(x)"},
                {"a\\ddot{x} + b\\dot{x} + kx = \\cos t", "x' = y; y' = (1 - b y - k x)/a"},
                {"d²x/dt² = -x - (1 - x) dx/dt", "x' = y; y' = -x - (1 - x) y"},
                {"(a + x) x' = 1 - x'/2; y'' = x", "x' = 1/(a + x + 1/2); y' = z; z' = x"},
            }) {
            const State read = sampleRates(pasted + values);
            const State meant = sampleRates(plain + values);
            QVERIFY2(std::ranges::equal(read, meant, [](double a, double b) { return std::abs(a - b) < 1e-13; }),
                     pasted);
        }
    }

    void aHigherDerivativeIsAVariable() {
        const ModelPtr model = must(compile("θ'' = -θ\nθ(0) = 1, θ'(0) = 2\nrange θ' in [-3, 3]"));
        QCOMPARE(model->variables[1].key, "theta_dot");
        QVERIFY(model->stateOf(model->starts[0]) == (State{1, 2}) && model->variables[1].range == (Range{-3, 3}));
    }

    void whatReadsTwoWaysIsRefused() {
        for (const auto& [text, words] :
             {std::pair{"\\dot x = abx; ab = 1", "ab*x, or a*b*x"},
              {"\\dot x = x^23", "^{23}"},
              {"\\dot x = {x+1}x", "two ways"},
              {"\\dot x = a/bx", "two ways"},
              {"x' = -x   (2)", "equation’s number"},
              {"x' = x (1 - x\nk)", "fraction"},
              {"x' = a - \\\\ - x", "minus"},
              {"\\dot x = \\phi + \\varphi", "one name"},
              {"\\dot x = ae^{-x}", "exp"},
              {R"(\frac{dR}{dt} = \mathcal{R})", "one name"},
              {R"(\dot x = -\underbrace{a + x}_{b})", "two ways"},
              {R"(\dot x = \begin{cases} 1 & t < 2\,\mathrm{a} \\ 0 & \text{else} \end{cases})", "no unit"},
              {"\\dot x = \\begin{cases} 1 & x<0 \\end{cases}", "leave some"},
              {R"(\dot x = \begin{cases} 1 & x<0 \\ 2 & x>1 \end{cases})", "leave some"},
              {R"(\dot x = \begin{cases} 1 & x=0 \\ 2 & \text{else} \end{cases})", "if("},
              {R"(\frac{d[K]}{dt} = [K]/K)", "one name"},
              {R"(a\frac{d}{dt}\begin{pmatrix}x\\y\end{pmatrix} = \begin{pmatrix}y\\x\end{pmatrix})", "matrix"},
              {R"(\begin{pmatrix}x\\y\end{pmatrix}' = \begin{pmatrix}y\\x\end{pmatrix} - x)", "matrix"},
              {R"(\def\p{\p}\dot x = \p)", "without end"},
              {"\\dot x = \\input{x}", "\\input"},
              {"\\dot x = \\frac{x}{2", "never closed"},
              {"x' + y' = 1", "two variables"},
              {"x'^2 = x", "not linear"},
              {"x' = y; y' = x'", "write out its rate"},
              {"x' = x2", "x^2"}}) {
            const auto model = compile(text + values);
            QVERIFY2(!model && model.error().place->line <= 2 &&
                         toText(model.error().cause).find(words) != std::string::npos,
                     text);
        }
    }

    void bareEquationsGetTheirSlidersInOneFix() {
        const auto slidersOf = [](const std::string& text) {
            return joined(mapped(must(compile(mended(text)))->parameters, &Parameter::key));
        };
        QCOMPARE(slidersOf("\\dot S = \\Lambda - \\beta SI - dS \\\\ \\dot I = \\beta_1 SI - ab I"),
                 "Lambda, beta, d, beta1, a, b");
        QCOMPARE(slidersOf("x' = rx(1 - x/K) - axy\ny' = -death y + gamma xy"), "r, K, a, death, gamma");
        QCOMPARE(slidersOf("N'(t) = N(t) (a - bN(t))"), "a, b");
        QCOMPARE(slidersOf("x' = birth x - death x^2"), "birth, death");
    }

    void whatMayBeNoNumberGetsNoSlider() {
        const std::string once = mended(mended(R"(\dot x = a h(x) - \sigma^L x + e^{-x} + b e^x)"));
        QVERIFY2(once.find("exp {-x} + b exp x") != std::string::npos, once.c_str());
        QVERIFY2(once.ends_with("par a = 1, L = 0.7, b = 0.3\n"), once.c_str());
        QVERIFY(toText(compile(once).error().cause).find("function") != std::string::npos);
    }

    void aLeslieMatrixGivesAMap() {
        const ModelPtr model = must(compile(
            R"(\begin{pmatrix} x \\ y \end{pmatrix}_{n+1} = \begin{pmatrix} a & b \\ k & 0 \end{pmatrix} \begin{pmatrix} x \\ y \end{pmatrix}_n)" +
            values));
        QVERIFY(model->is<Iterated>());
        QCOMPARE(joined(mapped(writtenForm(*model).rates, plainOf)), "a*x + b*y, k*x + 0*y");
    }

    void casesMayComeInAnyOrder() {
        const System system =
            systemOf(R"(\dot x = \begin{cases} 3 & x \ge 2 \\ 1 & 1 > x \ge 0 \\ 2 & 1 \le x < 2 \end{cases})");
        for (const double x : {-1e-9, 0.5, 1.0, 1.5, 2.0, 7.0})
            QCOMPARE(ratesAt(system, {x})[0], std::clamp(std::floor(x) + 1, 1.0, 3.0));
    }

    void noFixRewritesAPartOfAMacro() {
        const std::string text = R"(\def\f#1{\frac{#1}{2}} \dot x = \f{x2})";
        const std::vector<Fix> fixes = compile(text).error().fixes;
        QVERIFY(!fixes.empty());
        for (const Fix& fix : fixes)
            QCOMPARE(fix.span.begin, text.size());
    }

    void aPrintedModelReadsBackTheSame() {
        std::mt19937 random(8);
        for (int trial = 0; trial < 300; ++trial) {
            const std::string text =
                QString("x' = %1\ny' = 1").arg(randomFormula(random, 1 + trial % 4)).toStdString() + values;
            const Term written = writtenForm(*must(compile(text))).rates[0];
            const std::string printed = "x' = " + plainOf(written) + ("\ny' = 1" + values);
            QVERIFY2(std::abs(sampleRates(printed)[0] - sampleRates(text)[0]) <=
                         1e-10 * (1 + std::abs(sampleRates(text)[0])),
                     printed.c_str());
        }
    }

    void specialFunctionsHaveTheirValuesAndSlopes() {
        for (const auto& [formula, value] : {std::pair{"lgamma(x + 2)", 1.428072326665388},
                                             {"besselj(1, x)", 0.32899574154005895},
                                             {"bessely(0, x)", -0.19066492933739512},
                                             {"besseli(1, -x)", -0.37187967777700864},
                                             {"erf(x) + erfc(x)/2", 0.8389005969187092},
                                             {"atan2(-x, -2)", -2.804917834203066},
                                             {"atan2(2, x)", 1.2341215074081695}}) {
            const System system = systemOf(std::string("x' = ") + formula);
            const double x = std::string_view(formula).starts_with("lgamma") ? 1.7 : 0.7;
            VERIFY_NEAR(ratesAt(system, {x})[0], value, 1e-13);
            VERIFY_NEAR(Evaluator<double>(system.jacobianTape())(State{x})[0],
                        (ratesAt(system, {x + 1e-5})[0] - ratesAt(system, {x - 1e-5})[0]) / 2e-5, 1e-8);
        }
    }
};

const bool pastedTextTest = registerSuite<PastedTextTest>();

} // namespace phaselab::test

#include "pasted_text_test.moc"
