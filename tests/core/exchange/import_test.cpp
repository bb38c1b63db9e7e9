#include "core/base/files.h"
#include "core/base/mapped.h"
#include "core/exchange/xppaut/ode_reader.h"
#include "core/integrate/integrate.h"
#include "tests/fuzz/properties.h"
#include "tests/support/models.h"
#include "tests/support/suite.h"

#include <random>

namespace phaselab::test {
namespace {

std::string sample(const std::string& name) {
    return must(readTextFile(PHASELAB_SOURCE_DIR "/tests/fuzz/samples/" + name, 100'000));
}

State endOf(const Model& model) {
    const InitialValue start{model.stateOf(model.starts.at(0)), model.firstTime,
                             model.firstTime + model.duration.value_or(1)};
    return integrate(bindParameters(model, {}), start, {.method = model.method, .step = model.step.value_or(1)})
        .endState();
}

bool says(const Diagnostic& diagnostic, std::size_t line, std::string_view words) {
    return diagnostic.place && diagnostic.place->line == line &&
           toText(diagnostic.cause).find(words) != std::string::npos;
}

} // namespace

class ImportTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    // The first variable at t = 1, and the words of the warning on the first line, if there should be one.
    void odeFilesGiveXppautsNumbers() {
        for (const auto& [text, value, warning] : {
                 std::tuple{"x'=2^3^2", 64.0, "(a^b)^c"},
                 {"x'=1+2<4", 2, "compares before"},
                 {"x'=-2^2+(1&3*2)+(1|0&0)+not(0)", 0, ""},
                 {"X'=if(a>1&A>1)then(log(E))else(9)\npar a=2,e=1", 0, ""},
                 {"x'=mod(-1,3)+10*mod(7,-3)+100*mod(-7,-3)+flr(-1.5)+heav(0)", -389, ""},
                 {"par a=1/2\nx'=a", 1, "begins with"},
                 {"par a = 1 # b=5\nx'=a+b", 6, "no comments"},
                 {"x(0) = -65\nx'=0", 0, "starts x at 0"},
                 {"x(0)=-65\nx'=0", -65, ""},
                 {"x''=1", 1, "first derivative"},
                 {"u=2*w\nw=3\nx'=u", 6, "defined later"},
                 {"x'=x/y\ny'=0", 0, "2.23e-15"},
                 {"x[3..3]'=[j*2+1]+[j/2]", 66, "knows only"},
                 {"x[1..2]'=sum(0,1)of(i'*shift(a,i'))\nx[1..2](0)=a+[j]\ninit x1=9\npar a=1,b=5", 7, ""},
                 {"f(t,x)=t*x+g(x)\ng(u)=u*a\nx'=f(2,3)\n!a=b/2\nn b=4", 12, ""},
                 {"x_1'=x1+2b+a.b\nx1=1\npar 2b=2,a.b=3,floor=1,time=2", 6, ""},
                 {"@ dt = 1\nx'=x\ninit x=1\n@ meth=euler,dt=.3", 2.197, "blank"},
                 {"x'=x\ninit x=1\n@ meth=backeul,dt=.5", 25.0 / 9, ""},
                 {"x'=t\n@ t0=2", 2.5, ""},
                 {"global 1 x>.6 {x=0}\nx'=1", 1, "never fires"},
                 {"y'=0\nx'=1\npar a=1\nglobal 1 x-.52 {x=5;a=3;y=x+a}", 6, ""},
                 {"x'=1\nglobal 0 t {x=5}", 6, ""},
             }) {
            const OdeImport import = must(readOde(text + std::string("\n@ total=1\ndone\nx'=prose")));
            QVERIFY2(std::abs(endOf(*import.model)[0] - value) < 1e-12, text);
            QVERIFY2(*warning == 0 ? import.warnings.empty()
                                   : import.warnings.size() == 1 && says(import.warnings[0], 1, warning),
                     text);
        }
    }

    void whatIsNoOdeIsRefusedByNameAndLine() {
        for (const auto& [line, words] : {std::pair{"y'=normal(0,1)", "normal"},
                                          {"y'=ran(1)", "ran"},
                                          {"y'=del_shft(x,0,1)", "delay"},
                                          {"markov z 2", "markov"},
                                          {"y=int{t#x}", "Volterra"},
                                          {"table f f.tab", "table"},
                                          {"special k=conv(even,3,1,w,x)", "special"},
                                          {"0=x-y", "algebraic"},

                                          {"export {x} {y}", "native code"},
                                          {"@ dll_lib=a.so", "native code"},
                                          {"#include other.ode", "another file"},
                                          {"par X=1", "twice"},
                                          {"y'=q", "“q”"},
                                          {"u=u+1", "circular"},
                                          {"y[1..999999999]'=1", "limit"},
                                          {"y'=sum(0,1e8)of(x)", "limit"}}) {
            const auto import = readOde(std::string("x'=1\n") + line);
            QVERIFY2(!import && says(import.error(), 2, words), line);
        }
    }

    void anOdeFileBringsItsSetsViewAndOutputs() {
        const Study study = must(studyOfOde(sample("ode/ring.ode"))).study;
        QVERIFY(study.presets.at(0).name == "strong" && study.presets[0].values.at("g") == Rational(2, 5));
        QCOMPARE(std::get<PlaneView>(study.views[0].kind).vertical.key, "w");
        QVERIFY(study.model->outputs == std::vector<std::string>{"Mean_V"} &&
                study.model->variables[0].range == (Range{0, 1}));
        QVERIFY(endOf(*must(compile(textWithChoices(study)))) == endOf(*study.model));
    }

    void aMatlabScriptGivesItsSystem() {
        const ModelPtr epidemic = must(studyOfMatlab(sample("matlab/epidemic.m"))).study.model;
        QCOMPARE(joined(mapped(epidemic->variables, &Variable::name)), "S, I");
        QVERIFY(epidemic->duration == 50 && epidemic->stateOf(epidemic->starts.at(0)) == (State{0.99, 0.01}));
        VERIFY_NEAR(ratesAt(bindParameters(*epidemic, {}), {2, 1})[1], 0.4, 1e-15);
        const ModelPtr anonymous =
            must(studyOfMatlab("k = [2 -3];\nf = @(~,u) [u(2); -k(1)*u(1) + k(2)];\n[t,u] = ode45(f, 1:0.1:5, [1;0]);"))
                .study.model;
        QVERIFY(ratesAt(bindParameters(*anonymous, {}), {1, 4}) == (State{4, -5}) && anonymous->firstTime == 1);
        QVERIFY(says(studyOfMatlab("function d = f(t, y)\nif t > 1\n a = 1;\nend\nd = a*y;").error(), 3, "branch"));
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

    void whatMatlabWouldReadOtherwiseIsRefusedByName() {
        for (const auto& [body, words] : {std::pair{"k = 1; k(i) = 2; d = k*y;", "“k”"},
                                          {"k = 1; [k, c] = deal(2, 3); d = k*y;", "“k”"},
                                          {"k = 1; for k = 1:3, end, d = k*y;", "“k”"},
                                          {"d = 1; if y < 0, return, end, d = 2;", "branch"},
                                          {"k = 2; d = k(y);", "k(y)"},
                                          {"k = [1 2; 3 4]; d = k(2);", "matrix"},
                                          {"k = [1 2]; d = k*y;", "“k”"},
                                          {"d = ~(y > 1);", "~"},
                                          {"d = y > 1 & y < 2;", "&"},
                                          {"d = 0 < y < 2;", "(a < b) < c"},
                                          {"d = y^(1 + 1)^3;", "(a^b)^c"},
                                          {"d = sum(y);", "“sum”"},
                                          {"d = a*y;", "argument “a”"},
                                          {"d = y(2);", "no rate"},
                                          {"d = f(t, y);", "calls itself"}}) {
            const auto read =
                studyOfMatlab(std::string("a = 1; ode45(@f, [0 1], 1);\nfunction d = f(t, y, a)\n") + body);
            QVERIFY2(!read && says(read.error(), 3, words), body);
        }
    }

    void aTableOfStartsIsReadAsSpreadsheetsSaveIt() {
        const ModelPtr model = must(compile("x' = y; y' = x"));
        for (const char* table : {"Starts of x and y\nY;X\n2;1\u202F000,5\n;\n# a note!", "x(0)  y(0)\n 1000.5  2\n"})
            QVERIFY2(must(readStartsTable(table, *model)).states == (std::vector<State>{{1000.5, 2}}), table);
        QVERIFY(says(readStartsTable("x,y\n#DIV/0!,1\n1,2", *model).error(), 2, "not a number"));
        QVERIFY(says(readStartsTable("x,y\n2.5,\"1,000\"", *model).error(), 2, "two ways"));
    }

    void aTableOfStartsGivesParametersAndIgnoresNothingInSilence() {
        const ModelPtr model = must(compile("x' = -beta k x; N = 2x; par beta = 1, k = 2"));
        for (const char* text : {"k,x,β\n5,1,7\n6,2,8", "k x beta\n5 1 7\n6 2 8"}) {
            const TabledStarts table = must(readStartsTable(text, *model));
            QVERIFY(table.states == (std::vector<State>{{1}, {2}}) && table.warnings.empty());
            QVERIFY(joined(table.parameters) == "k, beta" && table.values == (std::vector<State>{{5, 7}, {6, 8}}));
        }
        const TabledStarts noted = must(readStartsTable("x,q,N,\n1,2,3,", *model));
        QVERIFY(noted.warnings.size() == 2 && says(noted.warnings[0], 1, "“q”"));
        for (const auto& [text, line, words] : {std::tuple{"x,bata\n1,2", 1, "did you mean beta"},
                                                {"x,K\n1,2", 1, "did you mean k"},
                                                {"x,k,k\n1,2,3", 1, "two columns"},
                                                {"x,k\n1,", 2, "no value for k"},
                                                {"x\n5\n10,000", 3, "10000 or 10.000"},
                                                {"x,k\n\"1,500\",2", 2, "1500 or 1.500"},
                                                {"x,k,note\n10,000,2", 2, "10000"}})
            QVERIFY2(says(readStartsTable(text, *model).error(), line, words), text);
        for (const char* text : {"x\n1,500\n0,25", "x;k\n1,500;2"})
            QCOMPARE(must(readStartsTable(text, *model)).states[0][0], 1.5);
    }

    void pastedForeignTextIsTranslatedByOneFix() {
        for (const char* name : {"ode/ring.ode", "matlab/epidemic.m"})
            QVERIFY2(compile(studyOf(sample(name)).error().fixes.at(0).replacement), name);
    }

    void damagedFilesAreReadOrRefusedAndSurviveSaving() {
        std::mt19937 random(21);
        for (const auto& [name, check] : {std::pair{"model/thesis.model", &checkModel},
                                          {"model/ball.model", &checkModel},
                                          {"ode/ring.ode", &checkOde},
                                          {"matlab/epidemic.m", &checkMatlab},
                                          {"starts/french.csv", &checkStarts}}) {
            const std::string whole = sample(name);
            for (int trial = 0; trial < 600; ++trial) {
                std::string text = whole;
                for (int edit = 0; edit < trial % 3; ++edit)
                    text.replace(random() % text.size(), random() % 5,
                                 whole.substr(random() % whole.size(), random() % 5));
                check(must(decodeText(text)));
            }
        }
        QVERIFY(compile(sample("model/thesis.model")) && compile(sample("model/ball.model")));
    }
};

const bool importTest = registerSuite<ImportTest>();

} // namespace phaselab::test

#include "import_test.moc"
