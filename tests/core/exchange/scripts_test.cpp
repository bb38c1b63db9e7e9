#include "core/base/mapped.h"
#include "core/study/foreign_files.h"
#include "tests/support/imports.h"
#include "tests/support/suite.h"

namespace phaselab::test {
namespace {

Expected<ImportedStudy> studyOfMatlab(const std::string& text) {
    return importedStudy(text, ".m");
}

/// With `body` as the rates' own lines, from the third on, and 1 as the start.
Expected<ImportedStudy> scriptWith(std::string_view suffix, const std::string& body) {
    return importedStudy(suffix == ".m" ? "a = 1; ode45(@f, [0 1], 1);\nfunction d = f(t, y, a)\n" + body
                         : suffix == ".r"
                             ? "n <- 0; k <- 50\nf <- function(t, y, p) {\n" + body + "\n}\node(1, 0:1, f, c(b = 2))"
                             : "import numpy as np\ndef f(y, t):\n " + body + "\nodeint(f, [1.0], [0, 1])",
                         suffix);
}

} // namespace

class ScriptsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aMatlabScriptGivesItsSystem() {
        const ModelPtr epidemic = must(studyOfMatlab(sample("script/epidemic.m"))).study.model;
        QCOMPARE(joined(mapped(epidemic->variables, &Variable::name)), "S, I");
        QVERIFY(epidemic->duration == 50 && epidemic->stateOf(epidemic->starts.at(0)) == (State{0.99, 0.01}));
        VERIFY_NEAR(ratesAt(bindParameters(*epidemic, {}), {2, 1})[1], 0.4, 1e-15);
        const ModelPtr anonymous =
            must(studyOfMatlab("k = [2 -3];\nf = @(~,u) [u(2); -k(1)*u(1) + k(2)];\n[t,u] = ode45(f, 1:0.1:5, [1;0]);"))
                .study.model;
        QVERIFY(ratesAt(bindParameters(*anonymous, {}), {1, 4}) == (State{4, -5}) && anonymous->firstTime == 1);
    }

    // The rate at y = 3.
    void matlabNamesHaveTheValuesThatMatlabGivesThem() {
        const std::string solve = "\n[t, y] = ode45(@(t, y) f(t, y, a, b), [0 1], 1);\n";
        for (const auto& [before, after, rate] : {
                 std::tuple{"a = 2; b = 5;", "function d = f(t, y, b, a)\nd = a - b*y;", -1.0},
                 {"a = 1; a = a + 1; b = a; a = 7;", "a = 100;\nfunction d = f(t, y, p, q)\nd = p + q*y;", 13},
                 {"a = 2; b = 5;", "function d = f(t, y, a, b)\nx = y(1); x = 2*x; a = a*x; d = [a + x];", 18},
                 {"g = 2; a = [g; 4]; b = 0;", "function d = f(s, n, k, ~)\ng = k(2); d = g*n(1) + k(1);", 14},
                 {"a.r = 2; b.r = 5; r = 9;", "function d = f(t, y, q, p)\nd = p.r*y - q.r;", 13},
                 {"a = [1 2]; a(2) = 6; b = a(2);", "function d = f(t, y, a, b)\na(1) = b; d = a(1) + a(2);", 12},
                 {"c = 2; a = @(u) c*u; c = 9; b = 1;", "function d = f(t, y, h, c)\nd = h(y + c);", 8},
                 {"a = 2; b = 5;", "function d = f(t, y, a, b)\nd = g(b, y)/a;\nend\nfunction r = g(a, b)\nr = a - b;",
                  1},
                 {"a = 2;\n%{\na = 8;\n%}\nb = 1; fprintf('%d', b); b = 4;", "function d = f(t, y, a, b)\nd = a + b;",
                  6},
                 {"a = 1; b = 1; k_1 = 2; k1 = 5; a = k1 - k_1;", "function d = f(t, y, a, b)\nd = y^2/3 + a;", 6},
                 {"global k; k = 4; a = 1; b = 1;", "function d = f(t, y, a, b)\nglobal k\ny = max(y, 5); d = k*y;",
                  20},
             }) {
            const ModelPtr model = must(studyOfMatlab(before + solve + after)).study.model;
            QVERIFY2(ratesAt(bindParameters(*model, {}), {3}) == State{rate}, model->text.c_str());
        }
        const ModelPtr chosen = must(studyOfMatlab("o = odeset('RelTol', 1e-6);\node45(@g, [0 1], 1, o, 4);\n"
                                                   "function d = f(t, y)\nd = 1;\nfunction d = g(t, y, k)\nd = k*y;"))
                                    .study.model;
        QVERIFY(ratesAt(bindParameters(*chosen, {}), {3}) == State{12} && chosen->duration == 1);
    }

    void aPythonScriptGivesItsSystem() {
        const ModelPtr model = must(importedStudy(sample("script/competition.py"), ".py")).study.model;
        QVERIFY(model->duration == 30 && model->stateOf(model->starts.at(0)) == (State{1, 2}));
        QCOMPARE(ratesAt(bindParameters(*model, {}), {1, 2}), (State{0.5, 0.4375}));
    }

    void aSweepOpensAtItsFirstValue() {
        const auto [study, warnings] = must(importedStudy(sample("script/predation.R"), ".r"));
        QCOMPARE(joined(mapped(study.model->variables, &Variable::name)), "N, P");
        QCOMPARE(ratesAt(bindParameters(*study.model, {}), {3, 2}), (State{-3, 2}));
        QVERIFY(warnings.size() == 1 && says(warnings[0], 9, "first turn"));
    }

    // The rate at y = 3.
    void eachLanguageKeepsItsOwnRules() {
        for (const auto& [suffix, body, rate] : {
                 std::tuple{".m", "d = 2^y^2;", 64.0},
                 {".m", "k = [1 -y]; d = k(end);", -3},
                 {".m", "k = [1 2; 3 4]; d = k(2);", 3},
                 {".m", "d = 0 < y < 2;", 1},
                 {".m", "d = heaviside(y - 3);", 0.5},
                 {".r", "m <- mat.or.vec(2, 2) + matrix(1:4, 2); list(colSums(m)[2] + 10*rowSums(m)[2])", 67},
                 {".m", "k = [1 2 3]; clear k; k(1) = 5; d = sum(k);", 5},
                 {".m", "d = 1; if y > 2, return, end, d = 2;", 1},
                 {".m", "[k, c] = deal(2, 5); for i = 1:3, k = k + i; end, d = k*c;", 40},
                 {".py", "return 2**y[0]**2", 512},
                 {".py", "return 0 < y[0] < 2", 0},
                 {".py", "a = [1, 2]; b = a; b[0] = 7; return a[0] + a[-1]", 9},
                 {".py", "return -y[0] // 2 + -y[0] % 2", -1},
                 {".r", "list(matrix(1:4, 2)[1, 2] - 2^-1)", 2.5},
                 {".r", "d <- y\n - 1\n list(d)", 3},
                 {".r", "with(as.list(c(k = p[\"b\"])), list(k))", 50},
                 {".r", "with(as.list(c(k = p[[\"b\"]])), list(k))", 2},
             }) {
            const auto read = scriptWith(suffix, body);
            QVERIFY2(read && ratesAt(bindParameters(*read->study.model, {}), {3}) == State{rate}, body);
        }
    }

    void whatCouldBeMisreadIsRefusedByName() {
        for (const auto& [suffix, body, words] : {
                 std::tuple{".m", "k = 1; k(i) = 2; d = k*y;", "“i”"},
                 {".m", "k = 2; d = k(y);", "k(y)"},
                 {".m", "d = a*y;", "argument “a”"},
                 {".m", "d = y(2);", "outside"},
                 {".m", "d = f(t, y);", "calls itself"},
                 {".m", "k = [4 5]; d = sum(k([true true]));", "true true"},
                 {".m", "d = interp1([0 1], [0 1], t);", "“interp1”"},
                 {".py", "a = np.array([1, 2]); a[0] = 0.5; return a[0]", "assignment"},
                 {".py", "a = np.zeros(2); b = a[1:]; a[1] = 4; return b", "assignment"},
                 {".py", "a = np.ones((2, 2)); np.fill_diagonal(a, 0); return a[0, 0]", "fill_diagonal"},
                 {".r", "n <<- n + 1; list(n * y)", "keeps a value"},
                 {".r", "list(sum(ifelse(t < 1, c(y, y), 0)))", "ifelse"},
             }) {
            const auto read = scriptWith(suffix, body);
            QVERIFY2(!read && toText(read.error().cause).find(words) != std::string::npos, body);
        }
        QVERIFY(says(studyOfMatlab("\node45(@(t, y) sum(y) - y, [0 1], starts());").error(), 2, "how many variables"));
        QVERIFY(toText(checkIsRead(".ipynb").error().cause).find("Jupyter") != std::string::npos);
    }

    // A' = −2·1.5 A², and B gains half of that amount in five times the volume.
    void sbmlMindsItsVolumesAndLocalNames() {
        const State end = endOf(*must(importedStudy(sample("sbml/dimer.xml"), ".xml")).study.model);
        VERIFY_NEAR(end.at(0), 0.25, 1e-7);
        VERIFY_NEAR(end.at(1), 0.075, 1e-7);
        VERIFY_NEAR(end.at(2), 100, 1e-7);
    }

    void sbmlThatIsNoDifferentialEquationIsRefusedByName() {
        for (const auto& [from, to, words] : {std::tuple{"id=\"joining\"", "id=\"joining\" fast=\"true\"", "“fast”"},
                                              {"<cn>2", "<cn type=\"integer\" base=\"16\">2", "base"},
                                              {"<cn>2", "<cn>2,5", "2,5"},
                                              {"<power/>", "<xor/>", "xor"},
                                              {"species=\"B\"", "species=\"C\"", "not valid"},
                                              {"<sbml ", "<!DOCTYPE a [<!ENTITY b SYSTEM \"c\">]><sbml ", "ENTITY"},
                                              {"<sbml ", "<cellml ", "not SBML"}}) {
            const auto read =
                importedStudy(QString::fromStdString(sample("sbml/dimer.xml")).replace(from, to).toStdString(), ".xml");
            QVERIFY2(!read && toText(read.error().cause).find(words) != std::string::npos, to);
        }
    }

    void packagesDerivativesAndPrimedParametersAreRead() {
        const System system = systemOf(
            "\\diff{x}{t} = -\\beta^{\\prime} x\n\\dv{y_{1}}{t} = \\beta x + \\beta'\npar \\beta = 5, \\beta' = 2");
        QCOMPARE(ratesAt(system, {3, 0}), (State{-6, 17}));
    }
};

const bool scriptsTest = registerSuite<ScriptsTest>();

} // namespace phaselab::test

#include "scripts_test.moc"
