#include "core/analysis/chosen_range.h"
#include "core/analysis/equilibria/equilibria.h"
#include "tests/support/models.h"
#include "tests/support/suite.h"

#include <numbers>
#include <random>
#include <set>

namespace phaselab::test {
namespace {

using enum EquilibriumType;

Equilibria search(const std::string& text, const Box& box) {
    return findEquilibria(flowOf(text), box);
}

Box chosenRange(const std::string& text) {
    const auto model = must(compile(text));
    const Flow system = bindAs<Flow>(*model, {});
    return chooseExtent(*model, system, takeCensus(system, arePopulations(*model, system))).box;
}

} // namespace

class EquilibriaTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void enrichmentPassesThroughItsHopfPoint() {
        for (const auto& [capacity, type, stability] :
             {std::tuple{Rational(5, 2), StableFocus, Stability::Stable},
              {3, Centre, Stability::Undecided},
              {Rational(3'000'001, 1'000'000), UnstableFocus, Stability::Unstable}}) {
            const Equilibria found = findEquilibria(flowOf(enrichment, {{"K", capacity}}), {{0, 7}, {0, 5}});
            QCOMPARE(found.evidence, Evidence::Proved);
            QCOMPARE(found.isolated.size(), 3);
            const double k = capacity.get_d();
            const Equilibrium& inner = found.isolated[1];
            VERIFY_NEAR(inner.state[1], 2 * (1 - 1 / k), 1e-14);
            VERIFY_NEAR(inner.linear.eigenvalues[0].real(), (k - 3) / (4 * k), 1e-14);
            QCOMPARE(inner.linear.type, type);
            QCOMPARE(inner.linear.stability, stability);
        }
    }

    void linearSystemsGetTheirTypes() {
        const auto typeOf = [](const char* text) {
            return search(text, {{-1, 1}, {-1, 1}}).isolated.at(0).linear.type;
        };
        QCOMPARE(typeOf("x' = y\ny' = x"), Saddle);
        QCOMPARE(typeOf("x' = -x\ny' = -2y"), StableNode);
        QCOMPARE(typeOf("x' = 0.1x\ny' = 0.1y"), UnstableStar);
        QCOMPARE(typeOf("x' = -0.3x + 0.1y\ny' = -0.1x - 0.1y"), StableDegenerateNode);
        QCOMPARE(typeOf("x' = 0.1x - 0.7y\ny' = 0.3x - 0.1y"), Centre);
        QCOMPARE(typeOf("x' = -1e-13 x - y\ny' = x"), StableFocus);
        QCOMPARE(typeOf("x' = -x^3\ny' = -y^3"), NonHyperbolic);
        QCOMPARE(typeOf("x' = -abs(x) - 2x\ny' = -y"), NonSmooth);
        QCOMPARE(typeOf("x' = -x abs(x) - x\ny' = -2y"), StableNode);
    }

    void findsEachRootOnce_data() {
        QTest::addColumn<QString>("rate");
        QTest::addColumn<Range>("range");
        QTest::addColumn<State>("roots");
        QTest::addColumn<double>("within");
        const auto row = [](const char* rate, Range range, const State& roots, double within = 1e-12) {
            QTest::newRow(rate) << rate << range << roots << within;
        };
        row("(x - 0.1)(x - 0.3)", {0.1, 0.3}, {0.1, 0.3});
        row("x^2 - 2x + 1 - 1e-12", {0, 2}, {1 - 1e-6, 1 + 1e-6}, 1e-9);
        row("x^2 - 2x + 1 + 1e-12", {0, 2}, {});
        row("x^2 - 0.2x + 0.01", {0, 2}, {0.1}, 1e-7);
        row("x^3 - 3x^2 + 3x - 1", {0, 3}, {1}, 1e-4);
        row("x^6 - 6x^5 + 15x^4 - 20x^3 + 15x^2 - 6x + 1", {0, 2}, {1}, 1e-2);
        row("x^3 - (1e6 + 1e-6) x^2 + x", {0, 2e6}, {0, 1e-6, 1e6});
        row("1/(x - 1)", {0, 2}, {});
        row("(x^2 - 1)/(x - 1)", {-2, 2}, {-1});
        row("tan(x)", {1, 5}, {std::numbers::pi});
        row("x log(2/x)", {0, 3}, {2});
        row("sqrt(2 - x^2)", {0, 2}, {std::numbers::sqrt2});
        row("sin(x) - x", {-1, 1}, {0});
        row("if(x < 1, 1, -1)", {0, 2}, {});
        row("if(x < 1, 1 - x, 5)", {0, 2}, {});
        row("1 - tanh(x)", {0, 1000}, {});
        row("exp(-x) + exp(-2x)", {0, 1e4}, {});
        row("exp(-x^2)", {-100, 100}, {});
        row("min(x, 2) - 1 - x/4", {0, 9}, {4.0 / 3, 4});
    }

    void findsEachRootOnce() {
        QFETCH(QString, rate);
        QFETCH(Range, range);
        QFETCH(State, roots);
        QFETCH(double, within);
        const Equilibria found = search("x' = " + rate.toStdString(), {range});
        QCOMPARE(found.isolated.size(), roots.size());
        QVERIFY(found.continua.empty());
        for (std::size_t k = 0; k < roots.size(); ++k)
            VERIFY_NEAR(found.isolated[k].state[0], roots[k], within * std::abs(roots[k]));
    }

    void generatedSystemsGiveTheirKnownRoots() {
        // p(u) = q(v) = 0 for expanded cubics, mixed so that no factor shows, with u = x + y and v = x − 2y.
        std::mt19937 random(6);
        for (int trial = 0; trial < 25; ++trial) {
            std::array<std::set<int>, 2> roots;
            QString text = "x' = p + q\ny' = p - 3q\nu = x + y\nv = x - 2y\n";
            for (const std::size_t k : {0U, 1U}) {
                while (roots[k].size() < 3)
                    roots[k].insert(static_cast<int>(random() % 41) - 20);
                const std::vector<int> r(roots[k].begin(), roots[k].end());
                text += QString("%1 = %2^3 - (%3/10) %2^2 + (%4/100) %2 - (%5/1000)\n")
                            .arg(k == 0 ? "p" : "q", k == 0 ? "u" : "v")
                            .arg(r[0] + r[1] + r[2])
                            .arg(r[0] * r[1] + r[0] * r[2] + r[1] * r[2])
                            .arg(r[0] * r[1] * r[2]);
            }
            const Equilibria found = search(text.toStdString(), {{-2, 2}, {-2, 2}});
            QCOMPARE(found.isolated.size(), 9);
            QCOMPARE(found.evidence, Evidence::Proved);
            for (const Equilibrium& one : found.isolated) {
                const double u = 10 * (one.state[0] + one.state[1]);
                VERIFY_NEAR(u, std::round(u), 1e-9);
                QVERIFY(roots[0].contains(static_cast<int>(std::lround(u))));
            }
        }
    }

    void tangentNullclinesGiveOneUndecidedPoint() {
        const Equilibria found = search("x' = x^2 + y^2 - 2\ny' = x + y - 2", {{-3, 3}, {-3, 3}});
        QCOMPARE(found.isolated.size(), 1);
        VERIFY_NEAR(found.isolated[0].state[0], 1, 1e-6);
        QCOMPARE(found.isolated[0].linear.type, NonHyperbolic);
        QCOMPARE(found.isolated[0].evidence, Evidence::Numerical);
        QCOMPARE(found.evidence, Evidence::Numerical);
    }

    void curvesOfEquilibriaAreCurves() {
        for (const double radius : {1.0, 0.01}) {
            const Equilibria ring =
                search(QString("g = x^2 + y^2 - %1^2\nx' = x^3 + x y^2 - %1^2 x - y g\ny' = (x + y) g")
                           .arg(radius)
                           .toStdString(),
                       {{-2, 2}, {-2, 2}});
            QCOMPARE(ring.continua.size(), 1);
            QVERIFY(ring.continua[0].points.front() == ring.continua[0].points.back());
            for (const State& point : ring.continua[0].points)
                VERIFY_NEAR(std::hypot(point[0], point[1]), radius, 1e-9);
            QCOMPARE(ring.isolated.size(), 1);
            QVERIFY(ring.evidence != Evidence::Proved);
        }
        const Equilibria line = search("x' = x (1 - x - y)\ny' = 1.3y (1 - y - x)", {{0, 2}, {0, 2}});
        QCOMPARE(line.continua.size(), 1);
        QCOMPARE(line.isolated.size(), 1);
        VERIFY_NEAR(std::abs(line.continua[0].points.front()[0] - line.continua[0].points.back()[0]), 1, 1e-6);
    }

    void aPlaneOfEquilibriaIsNotACurve() {
        const Equilibria found = search("S' = -2 S I\nI' = 2 S I - I\nR' = I", Box(3));
        QCOMPARE(found.continua.size(), 1);
        QCOMPARE(found.continua[0].dimension, 2);
        QVERIFY(found.isolated.empty());
    }

    void eightCompetitorsHaveAllTheirSubsets() {
        QString text = "total = 0";
        for (int k = 0; k < 8; ++k)
            text.prepend(QString("x%1' = x%1 (1 - x%1 - total/10)\n").arg(k)).append(QString(" + x%1").arg(k));
        const Equilibria found = search(text.toStdString(), Box(8));
        QCOMPARE(found.isolated.size(), 256);
        QCOMPARE(found.evidence, Evidence::Proved);
        QCOMPARE(found.isolated.back().linear.type, Saddle);
    }

    void anExhaustedSearchSaysSo() {
        const Equilibria found = findEquilibria(flowOf("x' = sin(1/x)"), {{0, 1}}, Quality::Draft);
        QCOMPARE(found.evidence, Evidence::Undecided);
        QVERIFY(!found.unsettled.empty() && found.continua.empty());
    }

    void aChosenRangeHoldsTheEquilibria() {
        for (const char* scale : {"1e-9", "5000", "3e13"}) {
            const Range range = chosenRange(std::string("x' = x (1 - x/K)\nK = ") + scale)[0];
            const double capacity = QString(scale).toDouble();
            QVERIFY(range.low == 0 && range.high > capacity && range.high < 3 * capacity);
        }
        const Box box = chosenRange("x' = y\ny' = -sin(x)");
        QVERIFY(box[0].contains(-std::numbers::pi) && box[0].width() < 100);
    }

    void aSteepSlopeFarOutIsNoEquilibrium() {
        // The sum of the rates is 1 − x, so (1, 3) is the only one.
        const auto model = must(compile("x' = 1 - 4 x + x^2 y\ny' = 3 x - x^2 y"));
        for (const double reach : {1e15, 1e28}) {
            const Equilibria found = findEquilibria(bindAs<Flow>(*model, {}), Box(2, {-reach, reach}));
            QVERIFY(found.continua.empty() && found.isolated.size() <= 1);
        }
        for (const Range range : chosenRange(model->text))
            QVERIFY(range.contains(3.5) && range.width() < 10);
    }

    void aChosenRangeHoldsACycleButNoEndlessSpiral() {
        // The cycle is the circle of radius 30.
        const std::string turning = "x' = g x - y\ny' = g y + x\n";
        for (const Range range : chosenRange(turning + "g = 1 - (x^2 + y^2)/900"))
            QVERIFY(range.contains(-30) && range.contains(30) && range.width() < 100);
        for (const Range range : chosenRange(turning + "g = 0.01"))
            QVERIFY(range.width() < 10);
    }
};

const bool equilibriaTest = registerSuite<EquilibriaTest>();

} // namespace phaselab::test

#include "equilibria_test.moc"
