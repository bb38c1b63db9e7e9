#include "core/study/history.h"
#include "core/study/starts_table.h"
#include "core/study/study_file.h"
#include "core/views/frame.h"
#include "tests/support/latex.h"
#include "tests/support/models.h"
#include "tests/support/suite.h"

namespace phaselab::test {

class StudyTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theTextOverrulesOnlyWhatItChanges() {
        Study study = must(studyOf("x' = a - b x\na = 1; b = 2\ninit x = 1"));
        study.values = {{"a", 5}, {"b", 6}};
        study.starts.push_back({{{"x", 9}}});
        QVERIFY(setModelText(study, "x' = a - b x +"));
        QVERIFY(study.isStale() && study.values.size() == 2);
        QVERIFY(!setModelText(study, "x' = a - b x\na = 3; b = 2\ninit x = 4"));
        QVERIFY(study.values == (ParameterValues{{"b", 6}}));
        QVERIFY(study.starts == (std::vector<Start>{{{{"x", 9}}}, {{{"x", 4}}}}));
        QVERIFY(!setModelText(study, "u' = u"));
        QVERIFY(study.values.empty() && study.starts.empty());
    }

    void renamingKeepsEveryChoice() {
        const QString stored = contentsOf(PHASELAB_SOURCE_DIR "/tests/data/renamed-study.template");
        Study study = must(readStudy(stored.arg("x", "a", "W").toStdString()));
        for (const QStringList& names : {QStringList{"N", "a", "W"}, {"N", "K", "W"}, {"prey", "cap", "total"}}) {
            const Study wanted = must(readStudy(stored.arg(names[0], names[1], names[2]).toStdString()));
            QVERIFY(!setModelText(study, wanted.modelText));
            QCOMPARE(QString::fromStdString(writeStudy(study)), QString::fromStdString(writeStudy(wanted)));
        }
        // Another equation is another variable, which inherits a place to start and nothing else.
        QVERIFY(!setModelText(study, "u' = 1 - u\ny' = y u"));
        QVERIFY(study.meanings.empty() && study.starts.at(0).coordinates == (Coordinates{{"u", 0.5}, {"y", 0.7}}));
    }

    void savedTextCarriesTheChoicesAndKeepsTheRest() {
        Study study = must(studyOf("x' = a - x # note\npar a = 1 in [0, 9], b = sqrt(2)\ninit x = 1\ntime 5"));
        study.values["a"] = Rational(8, 3);
        study.starts = {{{{"x", 0.1}}}, {{{"x", -2e-7}}}};
        study.duration = 7;
        const std::string text = textWithChoices(study);
        QCOMPARE(text,
                 "x' = a - x # note\npar a = 8/3 in [0, 9], b = sqrt(2)\ntime 7\ninit x = 0.1\ninit x = -2e-07\n");
        QVERIFY(must(studyOf(text)).starts == study.starts);
    }

    void savedTextMovesNothingThatUsesAParameter() {
        Study study = must(studyOf("x' = K - x\nK = 4; r = 2\ninit x = K/2\nrange x in [-r, 2K]\ntime in [K, 3 K]"));
        study.values["K"] = 10;
        QCOMPARE(textWithChoices(study), "x' = K - x\nK = 10; r = 2\ninit x = 2\nrange x in [-r, 8]\ntime in [4, 12]");
    }

    void aGestureIsOneStepOfUndo() {
        History history;
        const auto lasting = [](double duration) { return Study{.duration = duration}; };
        history.record(lasting(1), Gesture::Slider);
        history.record(lasting(2), Gesture::Slider);
        history.endGesture();
        history.record(lasting(3), Gesture::Slider);
        history.undo();
        QVERIFY(history.current().duration == 2);
        history.undo();
        QVERIFY(!history.current().duration && !history.canUndo());
        history.redo();
        history.record(lasting(4));
        QVERIFY(!history.canRedo());
    }

    void aFinalAnswerServesDraftsButNotTheReverse() {
        Results results;
        Solver draft(results, Quality::Draft);
        Solver final(results, Quality::Final);
        const EquilibriaRequest request{{must(compile(enrichment))}, {{0, 7}, {0, 5}}};
        const auto rough = draft(request);
        const auto fine = final(request);
        QVERIFY(rough != fine);
        QVERIFY(draft(request) == fine);
    }

    void aCancelledAnswerIsNotKept() {
        Results results;
        const std::stop_source source;
        source.request_stop();
        const EquilibriaRequest request{{must(compile(enrichment))}, {{0, 7}, {0, 5}}};
        QVERIFY_THROWS_EXCEPTION(Cancelled, Solver(results, Quality::Final, source.get_token())(request));
        QVERIFY(!results.find(request, Quality::Draft));
    }

    void namesStayWithEquilibriaThatCross() {
        Study study = must(studyOf(enrichment));
        study.ranges["T"] = {-3, 3};
        Results results;
        Solver solver(results, Quality::Draft);
        for (int tenths = 40; tenths >= 5; --tenths) {
            study.values["K"] = Rational(tenths) / 10;
            const Frame frame = composeFrame(study, {}, solver);
            learnFrom(frame, study);
            for (std::size_t k = 0; k < frame.equilibria.names.size() && tenths != 10; ++k) {
                const State& state = frame.equilibria.found->isolated[k].state;
                QCOMPARE(frame.equilibria.names[k], state[1] != 0 ? "E*" : state[0] == 0 ? "E0" : "E1");
            }
        }
    }

    void startTablesAreReadAsPeopleSaveThem() {
        const ModelPtr model = must(compile("x' = y\ny' = x"));
        for (const char* table : {"x,y\n0.5,2\n", "My starts\n\ny;note;x\n2;a, b;0,5\n;;\n",
                                  "\"x\"\t\"y\"\n \"0.5\"\t2", "x,y\n\"0,5\",2,"})
            QVERIFY2(must(readStartsTable(table, *model)).states == (std::vector<State>{{0.5, 2}}), table);
        for (const char* table : {"x,y\n0,5,2\n", "x,y\n1\n", "x,y\n1,two"})
            QCOMPARE(must(readStartsTable(table, *model).error().place).line, 2);
        QVERIFY(!readStartsTable("x,z\n1,2", *model));
    }
};

const bool studyTest = registerSuite<StudyTest>();

} // namespace phaselab::test

#include "study_test.moc"
