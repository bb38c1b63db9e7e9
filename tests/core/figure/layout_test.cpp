#include "core/figure/drawing.h"
#include "core/figure/label_placer.h"
#include "core/figure/layout.h"
#include "core/figure/ticks.h"
#include "tests/support/pictures.h"
#include "tests/support/suite.h"

#include <random>

namespace phaselab::test {

class LayoutTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void ticksAreRound() {
        std::vector<std::string> labels;
        for (const Tick& tick : ticksFor({-0.25, 0.45}, false, 4))
            labels.push_back(plainText(tick.label));
        QCOMPARE(joined(labels), "−0.2, 0, 0.2, 0.4");
        QCOMPARE(plainText(ticksFor({-30, 1}, true, 4).front().label), "10^−30");
    }

    void tickLabelsNeverOverlapOrRepeat() {
        std::mt19937 random(7);
        std::uniform_real_distribution<double> fraction;
        for (int trial = 0; trial < 500; ++trial) {
            const double low = (fraction(random) - 0.5) * std::pow(10, 24 * fraction(random) - 12);
            const Range range{low, low + std::abs(low) * std::pow(10, 2 - 10 * fraction(random))};
            const Panel panel = layOut({}, {{range}, {range}});
            const std::vector<Tick>& ticks = panel.horizontal.ticks;
            QVERIFY(!ticks.empty());
            for (std::size_t k = 1; k < ticks.size(); ++k) {
                QVERIFY(ticks[k].label != ticks[k - 1].label);
                const double apart = (ticks[k].position - ticks[k - 1].position) * panel.scale().x;
                QVERIFY(2 * apart > estimatedWidth(ticks[k].label, 9) + estimatedWidth(ticks[k - 1].label, 9));
            }
        }
    }

    void arrowheadsKeepClearOfEachOther() {
        std::mt19937 random(7);
        std::uniform_real_distribution<double> fraction(-0.1, 1.1);
        const Panel panel = layOut({}, {});
        ArrowheadPlacer placer(panel);
        Path heads;
        for (int path = 0; path < 400; ++path) {
            const Path line{{fraction(random), fraction(random)}, {fraction(random), fraction(random)}};
            for (const Arrows::Arrow& head : placer.along(line, {}).arrows)
                heads.push_back(panel.toCanvas(head.at));
        }
        QVERIFY(heads.size() > 50);
        for (std::size_t k = 0; k < heads.size(); ++k)
            for (const Point other : std::span(heads).first(k))
                QVERIFY(length(heads[k] - other) > 14.99);
    }

    void equalScalesOnlyWiden() {
        const Panel panel = layOut({}, {.horizontal = {{0, 1}}, .vertical = {{0, 5}}, .equalScales = true});
        VERIFY_NEAR(panel.scale().x, panel.scale().y, 1e-9);
        QVERIFY(panel.vertical.range == (Range{0, 5}) && panel.horizontal.range.low < 0);
    }

    void aLabelAvoidsCurvesAndTheEdge() {
        Panel panel = layOut({}, {});
        panel.items.emplace_back(Polyline{{{0.99, 0.5}, {0.8, 0.8}}});
        LabelPlacer(panel).add({0.99, 0.5}, words("label"));
        const Point offset = itemsOf<Label>(panel.items).at(0).offset;
        QVERIFY(offset.x < 0 && offset.y <= 0);
    }
};

const bool layoutTest = registerSuite<LayoutTest>();

} // namespace phaselab::test

#include "layout_test.moc"
