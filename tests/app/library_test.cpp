#include "app/study_files.h"
#include "core/study/study_file.h"
#include "core/study/view_catalogue.h"
#include "tests/support/command.h"
#include "tests/support/pictures.h"
#include "tests/support/suite.h"

#include <QTemporaryDir>

#include <numbers>

namespace phaselab::test {
namespace {

/// "entry", or "entry:preset".
Frame frameFor(const QString& entry) {
    Study study = must(openStudy(entry.section(u':', 0, 0).toStdString())).study;
    if (entry.contains(u':'))
        applyPreset(study, study.presets.at(
                               std::ranges::find(study.presets, entry.section(u':', 1).toStdString(), &Preset::name) -
                               study.presets.begin()));
    study.views = {{PlaneView()}};
    return frameOf(study);
}

/// A curve that crosses a good part of the frame; in a view that is drawn in dots, those will do.
bool showsSomething(const Panel& panel, const ViewKind& kind, bool isMap) {
    const auto isLong = [&](const Polyline& line) {
        double covered = 0;
        for (std::size_t k = 1; k < line.points.size(); ++k)
            covered += length(panel.toCanvas(line.points[k]) - panel.toCanvas(line.points[k - 1]));
        return covered > 0.1 * panel.frame.x.width();
    };
    // A map and an orbit diagram are long jobs, which a draft leaves undone.
    const auto* diagram = std::get_if<DiagramView>(&kind);
    const bool isInDots =
        std::holds_alternative<EigenvalueView>(kind) || std::holds_alternative<SectionView>(kind) || isMap;
    return std::holds_alternative<TwoParameterView>(kind) || (diagram != nullptr && says(panel, "pending")) ||
           !itemsOf<Stipple>(panel.items).empty() ||
           (std::holds_alternative<EnsembleView>(kind) && !itemsOf<Area>(panel.items).empty()) ||
           (isInDots && !itemsOf<Marker>(panel.items).empty()) ||
           std::ranges::any_of(itemsOf<Polyline>(panel.items), isLong);
}

} // namespace

class LibraryTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyEntryIsExplainedAndDraws() {
        for (const auto& [name, opening] : library()) {
            QVERIFY2(opening.explanation.size() > 80 && !opening.presets.empty() && !opening.starts.empty(),
                     name.c_str());
            const QStringList subjects{"populations", "predation", "epidemics", "cells", "oscillators",
                                       "generations", "forcing",   "memory",    "data",  "theory"};
            QVERIFY2(subjects.contains(QString::fromStdString(opening.keywords.at(0))), name.c_str());
            for (const auto& [key, symbol] : opening.model->scope.symbols)
                QVERIFY2(opening.meanings.contains(key) || symbol.kind == Symbol::Kind::Function,
                         joined({name, key}).c_str());
            QVERIFY2(std::ranges::any_of(opening.presets,
                                         [&, &study = opening](const Preset& one) { return isAtPreset(study, one); }),
                     name.c_str());
            for (const Preset& preset : opening.presets) {
                Study study = opening;
                applyPreset(study, preset);
                Results results;
                Solver solver(results, Quality::Draft);
                std::vector<LongJob> leftUndone;
                solver.longJobs = &leftUndone;
                const Frame frame = composeFrame(study, {}, solver);
                // The window saves what it has learnt too.
                learnFrom(frame, study);
                QVERIFY2(readStudy(writeStudy(study)), name.c_str());
                for (std::size_t view = 0; view < study.views.size(); ++view) {
                    const Panel& panel = frame.pictures[view].panel;
                    const bool lacksSubject = (std::holds_alternative<EigenvalueView>(study.views[view].kind) &&
                                               frame.equilibria.names.empty()) ||
                                              says(panel, "2-dimensional set of equilibria");
                    QVERIFY2(!says(panel, "unknown name") &&
                                 (lacksSubject ||
                                  showsSomething(panel, study.views[view].kind, study.model->is<Iterated>())),
                             joined({name, preset.name, std::string(entryOf(study.views[view].kind).name)}).c_str());
                }
            }
        }
    }

    void equilibriaHaveTheirClosedForms_data() {
        QTest::addColumn<State>("state");
        QTest::addColumn<QString>("type");
        const auto row = [](const char* entry, const State& state, const char* type) {
            QTest::newRow(entry) << state << type;
        };
        const double root = std::sqrt(0.5);
        row("malthus", {0}, "source");
        row("verhulst", {10}, "sink");
        row("verhulst-crowding:Strong crowding", {1 / 0.3}, "sink");
        row("lotka-volterra:Slower cycle", {0.68 / 0.82, 1.34 / 2.26}, "centre");
        row("lotka-volterra-schemes", {2, 3}, "centre");
        row("lotka-volterra-dimensionless", {1, 1}, "centre");
        row("logistic-prey", {0.5, 2.5}, "stable focus");
        row("logistic-prey:Predator lost", {0.2, 0}, "stable node");
        row("holling-1", {1.2, 0.8}, "stable focus");
        row("holling-2", {1, 2}, "unstable focus");
        row("holling-2:Unstable node", {10, 110}, "unstable node");
        const double prey = std::sqrt(0.7 / 0.3);
        row("holling-3", {prey, prey * (1 - prey / 5) / 0.7}, "stable focus");
        row("holling-3:Enriched: a cycle", {prey, prey * (1 - prey / 12) / 0.7}, "unstable focus");
        row("gause", {1, 0.5}, "stable focus");
        row("kolmogorov:C > B: predator lost", {2, 0}, "stable node");
        row("rosenzweig-macarthur:Hopf point", {1, 4.0 / 3}, "centre");
        row("competition", {0.5 / 0.65, 0.3 / 0.65}, "stable node");
        row("competition:Bistability", {0.2, 0.4}, "saddle");
        row("two-predators", {5, 6, 0}, "non-hyperbolic");
        row("cannibalism:Prey lost", {2.875, 0.23, 0}, "stable node");
        row("cannibalism-dimensional", {2, 12.0 / 11, 12.5 / 11}, "stable focus");
        row("fishery:No reserve to draw on", {0, 60}, "stable node");
        row("bionomic-equilibrium", {40, 60, 9}, "stable focus");
        for (const char* entry : {"linear-plane:Stable focus", "linear-plane:Unstable focus", "linear-plane:Centre",
                                  "linear-plane:Saddle", "linear-plane:Stable node", "linear-plane:Unstable node",
                                  "linear-plane:Stable star", "linear-plane:Unstable star",
                                  "linear-plane:Stable degenerate node", "linear-plane:Unstable degenerate node"})
            row(entry, {0, 0}, qPrintable(QString(entry).section(u':', 1).toLower()));
        row("circle-schemes", {0, 0}, "centre");
        row("beyond-linearisation", {0, 0}, "non-hyperbolic");
        row("fold", {root}, "sink");
        row("transcritical", {0.5}, "sink");
        row("pitchfork-supercritical", {-root}, "sink");
        row("pitchfork-subcritical", {root}, "source");
        row("hopf-supercritical", {0, 0}, "unstable focus");
        row("hopf-subcritical", {0, 0}, "stable focus");
        row("functional-responses", {4.0 / 3, 10.0 / 9}, "stable focus");
        row("lorenz", {std::sqrt(72), std::sqrt(72), 27}, "saddle-focus");
        row("van-der-pol", {0, 0}, "unstable focus");
        row("pendulum", {std::numbers::pi, 0}, "saddle");
        row("brusselator:Hopf point", {1, 2}, "centre");
        row("sir", {1.03 / 3, 0.01 * (3 / 1.03 - 1)}, "stable focus");
        row("spruce-budworm", {2}, "source");
        row("allee", {0.58, 0.42 * 0.38}, "unstable focus");
        row("leslie-gower", {7 / 13.6, 14 / 13.6}, "stable focus");
        row("ratio-dependence", {0.4, 0.4}, "stable focus");
        row("threshold-harvest", {1, 1.5}, "unstable focus");
        row("chemostat", {4.0 / 3, 0.4 * (10 - 4.0 / 3)}, "stable node");
        row("tumour-immunity", {0.1181 / 0.3743, 0}, "saddle");
    }

    void equilibriaHaveTheirClosedForms() {
        QFETCH(State, state);
        QFETCH(QString, type);
        const Frame frame = frameFor(QTest::currentDataTag());
        const auto& all = frame.equilibria.found->isolated;
        const auto found = std::ranges::find_if(all, [&](const Equilibrium& one) {
            return std::ranges::equal(one.state, state, [](double a, double b) { return std::abs(a - b) < 1e-11; });
        });
        QVERIFY(found != all.end());
        QCOMPARE(toText(nameOf(found->linear.type)), type.toStdString());
    }

    void orbitsMeetTheirKnownFates() {
        const auto fateIn = [](const char* entry) { return must(frameFor(entry).reports.at(0).fate); };
        QCOMPARE(fateIn("cannibalism").kind, Fate::Kind::Equilibrium);
        QCOMPARE(fateIn("cannibalism:Growth without bound").kind, Fate::Kind::Escapes);
        const Trajectory wide = frameFor("cannibalism:A wide cycle").orbits->at(0);
        double mostAdults = 0;
        for (std::size_t node = 0; node < wide.size(); ++node)
            mostAdults = std::max(mostAdults, wide.value(node, 0, 0));
        VERIFY_NEAR(mostAdults, 21, 0.6);
        VERIFY_NEAR(fateIn("cannibalism:A line of equilibria").state[0], 10.41, 0.005);
        QVERIFY(fateIn("two-predators:The first predator wins").loop.means.at(2) == 0);
        QVERIFY(fateIn("two-predators:The second predator wins").loop.means.at(1) == 0);
        VERIFY_NEAR(fateIn("van-der-pol").loop.period, 6.6632868593, 1e-7);
        VERIFY_NEAR(fateIn("fitzhugh-nagumo").loop.period, 39.474, 1e-3);
        QCOMPARE(fateIn("rosenzweig-macarthur:Hopf point").kind, Fate::Kind::Undecided);
    }

    void continuationReachesLorenzsSaddleCycles() {
        // Between the homoclinic explosion at 13.93 and the Hopf points, one surrounds each focus.
        const auto cycles = run("cycles lorenz --set rho=14.5 --vary rho=10:30 --json").json()["cycles"];
        QCOMPARE(cycles.size(), 2);
        QVERIFY(cycles[0]["stability"] == "unstable");
        VERIFY_NEAR(cycles[0]["max"][0].get<double>(), -cycles[1]["min"][0].get<double>(), 1e-4);
    }

    void aSeasonalStockSettlesToItsYearlyMean() {
        // Over a year ln N returns, so the mean of r N/K is r − h.
        const Frame frame = frameFor("seasonal-harvest");
        double mean = 0;
        for (int k = 0; k < 100; ++k)
            mean += frame.orbits->at(1).stateAt(5 + k / 100.0)[0] / 100;
        VERIFY_NEAR(mean, 6, 0.02);
    }

    void theCommandLineListsEntriesAndDrawsEveryView() {
        const auto models = run("models --json").json()["models"];
        QCOMPARE(models.size(), library().size());
        QVERIFY(models[0].contains("name") && models[0].contains("title"));
        const QTemporaryDir folder;
        for (const ViewEntry& entry : viewCatalogue()) {
            const char* model = entry.name == "delay"              ? "hutchinson"
                                : entry.name == "ensemble"         ? "outbreak"
                                : entry.name == "control"          ? "vaccination"
                                : entry.needs.mostVariables == 1   ? "verhulst"
                                : entry.needs.fewestVariables == 3 ? "lorenz"
                                                                   : "holling-1";
            QCOMPARE(
                run(QString("figure %1 --view %2 -o %3").arg(model, entry.name.data(), folder.filePath("view.pdf")))
                    .code,
                ExitCode::Answered);
        }
        QVERIFY(run("figure verhulst --view space -o x.pdf").messages.contains("plane, time, rate"));
        QVERIFY(run("simulate verhulst --preset nope").messages.contains("“Slow growth”"));
        QCOMPARE(run("simulate brusselator --set a=2 --time 0").lines().back(), "0,2.2,1.5");
    }
};

const bool libraryTest = registerSuite<LibraryTest>();

} // namespace phaselab::test

#include "library_test.moc"
