#include "core/base/files.h"
#include "core/base/mapped.h"
#include "core/exchange/ode_reader.h"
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
        for (const auto& [line, words] : {std::pair{"wiener w", "wiener"},
                                          {"y'=ran(1)", "ran"},
                                          {"y'=delay(x,1)", "delay"},
                                          {"markov z 2", "markov"},
                                          {"y=int{t#x}", "Volterra"},
                                          {"table f f.tab", "table"},
                                          {"special k=conv(even,3,1,w,x)", "special"},
                                          {"0=x-y", "algebraic"},
                                          {"y(t+1)=y", "map"},
                                          {"@ meth=dopri", "discrete"},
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

    void aTableOfStartsIsReadAsSpreadsheetsSaveIt() {
        const ModelPtr model = must(compile("x' = y; y' = x"));
        for (const char* table : {"Starts of x and y\nY;X\n2;1\u202F000,5\n;\n# a note!", "x(0)  y(0)\n 1000.5  2\n"})
            QVERIFY2(must(readStartsTable(table, *model)) == (std::vector<State>{{1000.5, 2}}), table);
        QVERIFY(says(readStartsTable("x,y\n#DIV/0!,1\n1,2", *model).error(), 2, "not a number"));
        QVERIFY(says(readStartsTable("x,y\n2.5,\"1,000\"", *model).error(), 2, "two ways"));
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
