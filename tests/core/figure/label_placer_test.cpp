#include "core/figure/drawing.h"
#include "core/figure/label_placer.h"
#include "core/figure/layout.h"
#include "tests/support/pictures.h"
#include "tests/support/suite.h"

#include <random>

namespace phaselab::test {

class LabelPlacerTest : public QObject {
    Q_OBJECT

    /// Five named points in a cluster, anywhere in the frame.
    static Panel crowdedScene(std::mt19937& random) {
        std::uniform_real_distribution<double> share(0, 1);
        Panel panel = layOut({}, {});
        const Point middle{share(random), share(random)};
        Path points;
        while (points.size() < 5)
            if (const Point at = middle + 0.15 * Point{share(random) - 0.5, share(random) - 0.5};
                addMarker(panel, {at}))
                points.push_back(at);
        LabelPlacer labels(panel);
        for (const Point at : points)
            labels.add(at, mathName("E1"), {}, 1, LabelPlacer::Need::IfClear);
        return panel;
    }

    static bool cross(const Path& a, const Path& b) {
        const auto parts = [](const Path& line, const Path& ends) {
            const Point normal = perpendicular(line[1] - line[0]);
            return dot(normal, ends[0] - line[0]) * dot(normal, ends[1] - line[0]) < 0;
        };
        return parts(a, b) && parts(b, a);
    }

private Q_SLOTS:
    void aLabelIsNearestToItsPointOrHasALeader() {
        std::mt19937 random(18);
        std::size_t placed = 0;
        for (int scene = 0; scene < 200; ++scene) {
            const Panel panel = crowdedScene(random);
            const auto leaders = mapped(itemsOf<Polyline>(panel.items), [&](const Polyline& line) {
                return Path{panel.toCanvas(line.points[0]), panel.toCanvas(line.points[1])};
            });
            for (const Movable& label : panel.movables) {
                const auto away = [&](Point point) { return length(label.box.nearestTo(point) - point); };
                const bool led = std::ranges::any_of(leaders, [&](const Path& one) { return away(one[1]) < 1e-6; });
                for (const Marker& marker : itemsOf<Marker>(panel.items))
                    QVERIFY(led || away(panel.toCanvas(marker.at)) > away(label.origin) - 0.5);
                for (const Path& leader : leaders)
                    QVERIFY(away(0.5 * (leader[0] + leader[1])) > 0);
                const Point centre = label.box.at({0.5, 0.5});
                QVERIFY(panel.frame.x.contains(centre.x) == panel.frame.y.contains(centre.y));
                ++placed;
            }
            for (const Path& leader : leaders)
                QVERIFY(std::ranges::none_of(
                    leaders, [&](const Path& other) { return &other != &leader && cross(leader, other); }));
        }
        QVERIFY(placed > 950);
    }
};

const bool labelPlacerTest = registerSuite<LabelPlacerTest>();

} // namespace phaselab::test

#include "label_placer_test.moc"
