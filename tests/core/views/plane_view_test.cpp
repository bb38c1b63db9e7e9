#include "core/views/layers/orbit_layer.h"
#include "core/views/spread_starts.h"
#include "tests/support/pictures.h"
#include "tests/support/suite.h"

namespace phaselab::test {

class PlaneViewTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void markersTellStability() {
        const auto shapes = [](const Rational& capacity) {
            Study study = must(studyOf(enrichment));
            study.values["K"] = capacity;
            std::vector<Shape> found;
            for (const Marker& marker : itemsOf<Marker>(frameOf(study).pictures[0].panel.items))
                found.push_back(marker.shape);
            return found;
        };
        QVERIFY(shapes(2) == (std::vector{Shape::Half, Shape::Filled, Shape::Half}));
        QCOMPARE(shapes(3)[1], Shape::Filled);
        QCOMPARE(shapes(4)[1], Shape::Hollow);
    }

    void orbitsAreSmoothAtAnyZoom() {
        Study study = must(studyOf("x' = -y\ny' = x\ninit x = 1, y = 0\ntime 6"));
        for (const double reach : {2.0, 0.05, 1e-4}) {
            study.views[0].zoom = {{0.6 - reach, 0.6 + reach}, {0.8 - reach, 0.8 + reach}};
            const Panel panel = frameOf(study).pictures[0].panel;
            const Path arc = curvesIn(panel, orbitStroke.colour).at(0);
            for (std::size_t i = 1; i < arc.size(); ++i)
                VERIFY_NEAR(length(0.5 * (arc[i] + arc[i - 1])), 1, 0.2 / panel.scale().y);
        }
    }

    void theFieldFollowsTheFlow() {
        const Panel panel =
            frameOf(must(studyOf("x' = -y\ny' = x\nrange x in [-1, 1], y in [-5, 5]"))).pictures[0].panel;
        const Arrows field = itemsOf<Arrows>(panel.items).at(0);
        QVERIFY(field.arrows.size() > 100);
        for (const auto& [at, direction] : field.arrows)
            VERIFY_NEAR(dot(direction, panel.directionOf(perpendicular(at))), 1, 1e-12);
    }

    void everyLayerCanBeSwitchedOff() {
        Study study = must(studyOf(enrichment + "init S = 1, T = 1"));
        study.views[0].kind =
            PlaneView{.field = false, .nullclines = false, .orbits = false, .equilibria = false, .cycles = false};
        QVERIFY(frameOf(study).pictures[0].panel.items.empty());
    }

    void thePictureSaysWhatItCannotShow() {
        const auto panelOf = [](const char* text) {
            Study study = must(studyOf(text));
            study.views = {{PlaneView()}};
            return frameOf(study).pictures[0].panel;
        };
        QVERIFY(says(panelOf("x' = x^2\ny' = 1\ninit x = 1, y = 0"), "blows up at t ≈ 1"));
        QVERIFY(says(panelOf("x' = z\ny' = x\nz' = y\ninit x = 1, y = 0, z = 2.5"), "z = 2.5"));
    }

    void frozenCurvesKeepTheirValues() {
        Study study = must(studyOf("x' = a\na = 1\ninit x = 0\nrange x in [0, 30]\ntime 10"));
        freeze(study);
        study.values["a"] = 2;
        const Panel panel = frameOf(study).pictures[0].panel;
        VERIFY_NEAR(curvesIn(panel, frozenStroke(0).colour).at(0).back().y, 10, 1e-9);
        VERIFY_NEAR(curvesIn(panel, orbitStroke.colour).at(0).back().y, 20, 1e-9);
        QVERIFY(says(panel, "a = 1") && says(panel, "a = 2"));
    }

    void spreadOrbitsKeepApart() {
        const Study study = must(studyOf("x' = -y\ny' = x\nrange x in [-1, 1], y in [-1, 1]"));
        Results results;
        Solver solver(results, Quality::Final);
        Scene scene(study, solver);
        std::vector<double> radii;
        for (const Start& start : spreadStarts(scene, composePicture(scene, study.views[0], Canvas{400, 400})))
            radii.push_back(std::hypot(start.coordinates.at("x"), start.coordinates.at("y")));
        std::ranges::sort(radii);
        QVERIFY(radii.size() >= 5);
        for (std::size_t k = 1; k < radii.size(); ++k)
            QVERIFY(radii[k] - radii[k - 1] > 0.1 && radii[k] - radii[k - 1] < 0.3);
    }
};

const bool planeViewTest = registerSuite<PlaneViewTest>();

} // namespace phaselab::test

#include "plane_view_test.moc"
