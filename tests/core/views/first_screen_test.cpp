#include "core/study/view_axes.h"
#include "core/views/layers/stacking.h"
#include "core/views/reading.h"
#include "tests/support/pictures.h"
#include "tests/support/suite.h"

#include <numbers>

namespace phaselab::test {

class FirstScreenTest : public QObject {
    Q_OBJECT

    static Frame typed(const std::string& text) { return frameOf(must(studyOf(text))); }

private Q_SLOTS:
    void theTimeHoldsASlowOutbreak() {
        // A logistic curve from 1 in a million is halfway at ln(999999)/r.
        for (const double rate : {0.01, 0.03, 0.1}) {
            const Frame frame = typed("I' = " + std::to_string(rate) + " I (1 - I/1e6)\nJ' = I - J\ninit I = 1, J = 0");
            const double halfway = std::log(999999) / rate;
            QVERIFY(frame.extent.duration > 1.2 * halfway && frame.extent.duration < 2.5 * halfway);
        }
    }

    void theTimeHoldsAFewSlowSwings() {
        const double period = 2 * std::numbers::pi / 0.07;
        const double time = typed("x' = 0.07 y\ny' = -0.07 x\nz' = -3 z\ninit x = 1, y = 0, z = 1").extent.duration;
        QVERIFY(time > 3 * period && time < 6 * period);
    }

    void neitherAQuickStoryNorAnEndlessOneChangesTheTime() {
        for (const char* text : {"x' = -x\ny' = -y\ninit x = 1, y = 1", "x' = 1\ny' = -y\ninit x = 0, y = 1"})
            QCOMPARE(typed(text).extent.duration, 100);
    }

    void withoutStartsAFewOrbitsStandIn() {
        Study study = must(studyOf(enrichment));
        const auto orbitsIn = [&] { return curvesIn(frameOf(study).pictures[0].panel, {Ink::Orbit}).size(); };
        QVERIFY(orbitsIn() >= 3);
        QVERIFY(!says(frameOf(study).pictures[1].panel, "Start an orbit"));
        study.showsSamples = false;
        QCOMPARE(orbitsIn(), 0);
    }

    void anOrbitLeadsToEachStableEquilibrium() {
        for (const char* text :
             {"x' = -x (x - 0.2) (x - 0.5) (x - 9)", "x' = -x (x - 0.2) (x - 0.5) (x - 9)\ny' = x - y"}) {
            const Study study = must(studyOf(text));
            Results results;
            Solver solver(results, Quality::Final);
            Scene scene(study, solver);
            const OrbitsPtr orbits = scene.orbits({}, scene.samples(), Scene::Towards::Future);
            for (const double sink : {0.2, 9.0})
                QVERIFY2(
                    std::ranges::any_of(
                        *orbits, [&](const Trajectory& orbit) { return std::abs(orbit.endState()[0] - sink) < 0.05; }),
                    text);
        }
    }

    void theLeadingOrbitStaysInTheFrame() {
        // Anderson's fox rabies, whose outbreak from the healthy state is far higher than anything that lasts.
        const Study study = must(studyOf("X' = X/2 - X (X + I + Y)/8 - 80 X Y\nI' = 80 X Y - (13.5 + (X + I + Y)/8) "
                                         "I\nY' = 13 I - (73.5 + (X + I + Y)/8) Y"));
        Results results;
        Solver solver(results, Quality::Final);
        Scene scene(study, solver);
        const Trajectory orbit = scene.orbits({}, scene.samples(), Scene::Towards::Future)->at(0);
        for (std::size_t node = 0; node < orbit.size(); ++node)
            QVERIFY(scene.rangeOf(1).padded(0.03).contains(orbit.value(node, 0, 1)));
    }

    void everyVariableIsDrawnAgainstTime() {
        std::string chain = "x0' = -x0\ninit x0 = 1\n";
        for (int k = 1; k < 9; ++k)
            chain += QString("x%1' = x%2 - x%1\n").arg(k).arg(k - 1).toStdString();
        const Frame frame = typed(chain);
        QVERIFY(frame.pictures[0].overTime);
        QCOMPARE(frame.pictures[0].panel.legend.size(), 9);
    }

    void compartmentsOpenOnTimeSeries() {
        QVERIFY(typed("a' = 10 - 2e-8 a b - a/70\nb' = 2e-8 a b - b\nc' = b - c/70").pictures[0].overTime);
        QVERIFY(!typed("a' = a (1 - a) - a b\nb' = a b - b c - b/5\nc' = b c - c/7").pictures[0].overTime);
    }

    void aStackedSeriesIsReadOnItsOwnScale() {
        const Panel panel = typed("x' = -x/20\ny' = -y/20\ninit x = 1e6, y = 2").pictures[1].panel;
        QCOMPARE(panel.vertical.lanes.size(), 2);
        QVERIFY(says(panel, "×10^6"));
        for (const std::size_t lane : {0, 1}) {
            const Range values = panel.vertical.lanes[lane].values;
            const Path curve = curvesIn(panel, seriesColour(lane)).at(0);
            for (const Point point : curve)
                VERIFY_NEAR(values.at(panel.vertical.spanOfLane(lane).fractionOf(point.y)) / (lane == 0 ? 1e6 : 2),
                            std::exp(-point.x / 20), 1e-4);
        }
        const Point start = curvesIn(panel, seriesColour(1)).at(0).front();
        const Point snapped = must(snappedToCurve(panel, panel.toCanvas(start) + Point{-1, 2}, 7));
        QCOMPARE(plainText(readingOf(panel.vertical, snapped.y)), "y = 2");
    }

    void lanesPartUnlikeSizes() {
        QCOMPARE(lanesFor({100, 1, 0.8, 90}), (std::vector<std::size_t>{0, 1, 1, 0}));
        QCOMPARE(lanesFor({1, 3, 0}), (std::vector<std::size_t>{0, 0, 0}));
        QCOMPARE(std::ranges::max(lanesFor({1, 1e2, 1e4, 1e6, 1e8, 1e10})), 2);
    }

    void aPeakIsWhereTheClosedFormHasIt() {
        // y = t exp(−t/3) is greatest at t = 3, where it is 3/e.
        Study study = must(studyOf("x' = -x/3\ny' = x - y/3\ninit x = 1, y = 0"));
        study.views = {{TimeView{.peaks = true}}};
        const Panel panel = frameOf(study).pictures[0].panel;
        const auto markers = itemsOf<Marker>(panel.items);
        QCOMPARE(markers.size(), 1);
        VERIFY_NEAR(markers[0].at.x, 3, 1e-3);
        QVERIFY(says(panel, "1.104 at t = 3"));
    }

    void aLabelFollowsItsVariable() {
        const Study study = must(studyOf("x' = -x\ny' = -y\nz' = -z"));
        ViewSpec view{PlaneView()};
        view.markup.axes[0].label = "Prey";
        const auto after = [&](const char* across, const char* up) {
            followAxes(view, std::exchange(view.kind, PlaneView{{across}, {up}}), *study.model);
            return view.markup.axes[0].label + '|' + view.markup.axes[1].label;
        };

        QCOMPARE(after("y", "x"), "|Prey");
        QCOMPARE(after("y", "z"), "|");
        QCOMPARE(after("x", "z"), "Prey|");
    }

    void modelsTypedOnTheWayLeaveNoNames() {
        Study study = must(studyOf("x' = x (1 - x) - x y\ny' = y (x - 0.5) (x - 0.8)"));
        learnFrom(frameOf(study), study);
        const std::string last = "x' = x (1 - x) - x y\ny' = y (x - 0.5)";
        setModelText(study, last);
        QCOMPARE(frameOf(study).equilibria.names, typed(last).equilibria.names);
    }
};

const bool firstScreenTest = registerSuite<FirstScreenTest>();

} // namespace phaselab::test

#include "first_screen_test.moc"
