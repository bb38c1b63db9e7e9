#include "core/base/mapped.h"
#include "core/exchange/xppaut/ode_reader.h"
#include "tests/fuzz/properties.h"
#include "tests/support/imports.h"
#include "tests/support/suite.h"

#include <random>

namespace phaselab::test {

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
        for (const char* name : {"ode/ring.ode", "script/epidemic.m", "script/competition.py", "script/predation.R"})
            QVERIFY2(compile(studyOf(sample(name)).error().fixes.at(0).replacement), name);
    }

    void aDocumentOffersItsSystems() {
        const std::vector<Fix> offers = studyOf(sample("model/chapter.tex")).error().fixes;
        QCOMPARE(joined(mapped(offers, [](const Fix& offer) { return toText(offer.label); }), "; "),
                 "Line 7: the system in S, I; Line 13: the system in V, H; Line 18: the system in ES");
        // N is defined with the system, but γ only at the peak.
        QCOMPARE(ratesAt(systemOf(offers[0].replacement + "par beta = 2, gamma = 1"), {3, 1}), (State{-1.5, 0.5}));
        QCOMPARE(ratesAt(systemOf(offers[2].replacement + "par k = 2, E_0 = 5"), {1})[0], 7);
        QVERIFY(offers[1].replacement.find("# Line 15 defines f") != std::string::npos);
        QVERIFY(says(studyOf("\\section{A}\n\\def\\a{\\a\\a}\n$\\a$").error(), 3, "without end"));
    }

    void damagedFilesAreReadOrRefusedAndSurviveSaving() {
        std::mt19937 random(21);
        for (const auto& [name, check] : {std::pair{"model/thesis.model", &checkModel},
                                          {"model/ball.model", &checkModel},
                                          {"model/typeset.model", &checkModel},
                                          {"model/chapter.tex", &checkModel},
                                          {"data/weeks.csv", &checkData},
                                          {"ode/ring.ode", &checkOde},
                                          {"script/epidemic.m", &checkScript},
                                          {"script/competition.py", &checkScript},
                                          {"script/predation.R", &checkScript},
                                          {"sbml/dimer.xml", &checkSbml},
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
        for (const std::string name :
             {"thesis", "ball", "typeset", "memory", "generations", "orders", "noise", "campaign", "pulses"})
            QVERIFY2(compile(sample("model/" + name + ".model")), name.c_str());
    }
};

const bool importTest = registerSuite<ImportTest>();

} // namespace phaselab::test

#include "import_test.moc"
