#include "core/study/view_catalogue.h"
#include "core/views/layers/camera.h"
#include "core/views/layers/orbit_layer.h"
#include "core/views/preview.h"
#include "tests/support/pictures.h"
#include "tests/support/suite.h"

namespace phaselab::test {
namespace {

Panel panelOf(const std::string& text, const ViewKind& kind) {
    Study study = must(studyOf(text));
    study.views = {{kind}};
    return frameOf(study).pictures[0].panel;
}

} // namespace

class ViewsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aDiagramFindsWhatLiesBeyondTheChosenRange() {
        // At a = 1 the range ends at 1.5. The two branches cross at x = a = 40.
        Study study = must(studyOf("x' = (a - x) (b - x)\npar a = 1 in [0, 60]\nb = a^2/40"));
        showDiagramIn(study, "a");
        const std::vector<Landmark> found = frameOf(study).pictures.back().landmarks;
        QVERIFY(std::ranges::any_of(found, [](const Landmark& one) { return std::abs(one.value - 40) < 1e-5; }));
    }

    void aBranchIsPaleWhereAPopulationIsNegative() {
        Study study = must(studyOf("x' = x (a - x)\npar a = 1 in [-1, 1]\nrange x in [-2, 2]"));
        showDiagramIn(study, "a");
        const Panel panel = frameOf(study).pictures.back().panel;
        QVERIFY(says(panel, "no biological meaning"));
        double lowest = 0;
        for (const Polyline& line : itemsOf<Polyline>(panel.items)) {
            if (line.stroke.colour.ink != Ink::Text)
                continue;
            const double low = std::ranges::min(line.points, {}, &Point::y).y;
            QCOMPARE(line.stroke.colour.strength < 1, low < -1e-6);
            lowest = std::min(lowest, low);
        }
        VERIFY_NEAR(lowest, -1, 1e-6);
    }

    void timeSeriesFollowTheSolutionAlsoInLogarithms() {
        const char* text = "x' = -x\nq = x^2\ninit x = 2\ntime 300";
        const Panel panel = panelOf(text, TimeView{{"x; q; oops"}, {"x(E0) + 1"}, false, true});
        for (const Path curve = curvesIn(panel, seriesColour(1)).at(0); const Point point : curve)
            VERIFY_NEAR(point.y, std::log10(4) - 2 * point.x / std::log(10), 1e-4);
        QVERIFY(curvesIn(panel, {Ink::Muted}).at(0).front().y == 0);
        QVERIFY(says(panel, "oops: unknown name"));
    }

    void aLogarithmicPlaneKeepsNullclinesTrue() {
        const Panel panel = panelOf("x' = y - x^2\ny' = 1\nrange x in [0.01, 10], y in [0.01, 100]",
                                    PlaneView{.logHorizontal = true, .logVertical = true});
        for (const Path curve = curvesIn(panel, seriesColour(0)).at(0); const Point point : curve)
            VERIFY_NEAR(point.y, 2 * point.x, 1e-3);
    }

    void thePhaseLinePointsAlongTheRate() {
        const auto arrows =
            itemsOf<Arrows>(panelOf("x' = x (1 - x)\nrange x in [-1, 2]", RateView()).items).at(0).arrows;
        QVERIFY(arrows.size() >= 3);
        for (const auto& [at, direction] : arrows)
            QVERIFY(direction.x * at.x * (1 - at.x) > 0);
        QVERIFY(says(panelOf("x' = t", RateView()), "contain t"));
    }

    void graphsBreakAtPolesAndJumpsButNotAtCorners() {
        const auto pieces = [](const char* formula) {
            return curvesIn(panelOf("x' = 1\nrange x in [-1, 2.5]", GraphView{{}, {formula}}), seriesColour(0)).size();
        };
        QCOMPARE(pieces("1/x"), 2);
        QCOMPARE(pieces("floor(x + 0.25)"), 4);
        QCOMPARE(pieces("if(x < 1, x, 2 - x)"), 1);
    }

    void signZonesHaveTheirAreas() {
        const Panel panel =
            panelOf("x' = 1 - x^2 - y^2\ny' = y\nrange x in [-2, 2], y in [-2, 2]", PlaneView{.signs = true});
        double area = 0;
        for (const Area zone = itemsOf<Area>(panel.items).at(0); const Path& outline : zone.outlines)
            for (std::size_t k = 0; k < outline.size(); ++k)
                area += dot(perpendicular(outline[k]), outline[(k + 1) % outline.size()]) / 2;
        VERIFY_NEAR(area, std::acos(0), 2e-3);
    }

    void levelCurvesAreLevel() {
        const auto curves = curvesIn(panelOf("x' = y\ny' = -x", PlaneView{.levels = {"x^2 + 2y^2"}}), seriesColour(2));
        QVERIFY(curves.size() >= 6);
        const auto height = [](Point point) { return point.x * point.x + 2 * point.y * point.y; };
        for (const Path& curve : curves)
            for (const Point point : curve)
                VERIFY_NEAR(height(point), height(curve[0]), 0.01);
    }

    void pointingInSpaceLandsUnderThePointer() {
        for (const double elevation : {30.0, -50.0, 0.0}) {
            const Camera camera({2, 0, 1}, {{0, 10}, {-1, 1}, {5, 6}}, -40, elevation);
            const State placed = must(camera.slid({5, 0.2, 5.5}, {0.3, 0.1}));
            VERIFY_NEAR(length(camera.project(camera.inCube(placed)) - Point{0.3, 0.1}), 0, 5e-3);
            QVERIFY(elevation == 0 || placed[1] == 0.2);
            const State lifted = camera.lifted(placed, {0.3, 0.3});
            QVERIFY(lifted[0] == placed[0] && lifted[1] > placed[1]);
            QVERIFY(!camera.slid(placed, {3, 0}));
        }
    }

    void theTraceDeterminantPointLeavesATrail() {
        Study study = must(studyOf("x' = a x - 2y\ny' = x\na = -1"));
        study.views = {{TraceView()}, {EigenvalueView()}};
        for (const int a : {-1, 0, 1}) {
            study.values["a"] = a;
            learnFrom(frameOf(study), study);
        }
        const Frame frame = frameOf(study);
        VERIFY_NEAR(length(frame.pictures[0].handles.at(0).at - Point{1, 2}), 0, 1e-14);
        VERIFY_NEAR(length(curvesIn(frame.pictures[0].panel, {Ink::Highlight, 0, 0.6}).at(0).front() - Point{-1, 2}), 0,
                    1e-14);
        VERIFY_NEAR(itemsOf<Marker>(frame.pictures[1].panel.items).back().at.x, 0.5, 1e-14);
        for (const char* region : {"saddle", "stable node", "unstable focus"})
            QVERIFY(says(frame.pictures[0].panel, region));
    }

    void eulerSpiralsOutAndImplicitEulerIn() {
        const char* text =
            "x' = x (3 - z)\nz' = z (x - 2)\ninit x = 1, z = 2\nrange x in [0, 10], z in [0, 13]\ntime 10";
        const Panel drift = panelOf(text, DriftView{{"x - 2 ln(x) + z - 3 ln(z)"}});
        QVERIFY(curvesIn(drift, seriesColour(0)).at(0).back().y > 1);
        QVERIFY(curvesIn(drift, seriesColour(1)).at(0).back().y < -0.3);
        VERIFY_NEAR(curvesIn(drift, seriesColour(5)).at(0).back().y, 0, 1e-4);
        QVERIFY(says(panelOf(text, OrderView()), "Euler: order 1.0"));
    }

    void anInstantIsMarkedOnThePlane() {
        const Frame frame = frameOf(must(studyOf("x' = -y\ny' = x\ninit x = 1, y = 0")));
        const Point at = itemsOf<Marker>(composePreview(frame, Instant{2}).at(0)).at(0).at;
        VERIFY_NEAR(length(at - Point{std::cos(2), std::sin(2)}), 0, 1e-6);
    }

    void separatricesLieOnTheSaddlesLevel() {
        const Panel panel =
            panelOf("x' = y\ny' = x - x^2\nrange x in [-1, 2], y in [-1, 1]\ntime 10", PlaneView{.separatrices = true});
        const auto curves = curvesIn(panel, {Ink::Highlight});
        QVERIFY(curves.size() >= 4);
        for (const Path& curve : curves)
            for (const auto [x, y] : curve)
                VERIFY_NEAR(y * y / 2 - x * x / 2 + x * x * x / 3, 0, 1e-3);
    }

    void negativePopulationsAreMarked() {
        Study study = must(studyOf(enrichment));
        study.values["K"] = Rational(4, 5);
        study.ranges["T"] = {-1, 1};
        QVERIFY(says(frameOf(study).pictures[0].panel, "no biological meaning"));
        study.populations = false;
        QVERIFY(!says(frameOf(study).pictures[0].panel, "no biological meaning"));
    }

    void everyViewCopesWithAwkwardModels() {
        for (const char* text :
             {"x' = 0", "x' = 1/x\ninit x = 0", "x' = t\ninit x = 1", "x' = x^2\ny' = log(-1 - y^2)\ninit x = 1, y = 1",
              "x' = x^3\ny' = 0\nz' = 1e50 z\ninit x = 1, y = 0, z = 1", "a' = b\nb' = c\nc' = d\nd' = -a"})
            for (const ViewEntry& entry : viewCatalogue()) {
                if (!entry.needs.suitDimension(*must(compile(text))))
                    continue;
                const Panel panel = panelOf(text, entry.blank);
                QVERIFY2(panel.horizontal.range.width() > 0 && panel.vertical.range.width() > 0, text);
                for (const Polyline& line : itemsOf<Polyline>(panel.items))
                    QVERIFY2(std::ranges::all_of(line.points, isFinite), text);
            }
    }
};

const bool viewsTest = registerSuite<ViewsTest>();

} // namespace phaselab::test

#include "views_test.moc"
