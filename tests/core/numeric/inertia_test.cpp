#include "core/numeric/inertia.h"
#include "tests/support/suite.h"

#include <random>

namespace phaselab::test {
namespace {

/// A triangular matrix with this diagonal, hidden by similarities in whole numbers, which round nothing.
IntervalMatrix similarTo(const std::vector<double>& diagonal, std::mt19937& random) {
    const std::size_t size = diagonal.size();
    IntervalMatrix matrix(size);
    for (std::size_t i = 0; i < size; ++i)
        for (std::size_t j = i; j < size; ++j)
            matrix(i, j) = Interval(i == j ? diagonal[i] : static_cast<double>(random() % 3) - 1);
    for (std::size_t shear = 0; shear < size; ++shear) {
        const std::size_t from = random() % size;
        const std::size_t to = (from + 1 + random() % (size - 1)) % size;
        for (std::size_t k = 0; k < size; ++k)
            matrix(to, k) = matrix(to, k) + matrix(from, k);
        for (std::size_t k = 0; k < size; ++k)
            matrix(k, from) = matrix(k, from) - matrix(k, to);
    }
    return matrix;
}

} // namespace

class InertiaTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void signsAreCountedAndAZeroNeverIs() {
        std::mt19937 random(7);
        for (int trial = 0; trial < 300; ++trial) {
            std::vector<double> diagonal(2 + random() % 5);
            for (double& value : diagonal)
                value = static_cast<double>(random() % 9) - 4;
            const Inertia truth{
                static_cast<std::size_t>(std::ranges::count_if(diagonal, [](double v) { return v < 0; })),
                static_cast<std::size_t>(std::ranges::count_if(diagonal, [](double v) { return v > 0; }))};
            const Inertia found = inertiaOf(similarTo(diagonal, random));
            QVERIFY(found.negative <= truth.negative && found.positive <= truth.positive);
            QVERIFY(found == truth || std::ranges::count(diagonal, 0.0) > 0);
        }
    }

    /// D·B is stable for every positive diagonal D if B + Bᵀ is negative definite.
    void unitsTimeScalesAndOrderDoNotMatter() {
        std::mt19937 random(8);
        const auto between = [&](double low, double high) { return std::uniform_real_distribution(low, high)(random); };
        for (int trial = 0; trial < 400; ++trial) {
            const std::size_t size = 2 + random() % 9;
            std::vector<double> speeds(size);
            std::vector<double> units(size);
            std::ranges::generate(speeds, [&] { return std::pow(10, between(-9, 9.5)); });
            std::ranges::generate(units, [&] { return std::pow(10, between(-9, 9)); });
            std::vector<std::size_t> order(size);
            std::iota(order.begin(), order.end(), 0);
            std::ranges::shuffle(order, random);
            const double sign = trial % 2 == 0 ? -1 : 1;
            IntervalMatrix matrix(size);
            const auto set = [&](std::size_t i, std::size_t j, double value) {
                matrix(order[i], order[j]) = widened(Interval(value * speeds[i] * units[j] / units[i]));
            };
            for (std::size_t i = 0; i < size; ++i) {
                set(i, i, sign * between(0.2, 1));
                for (std::size_t j = 0; j < i; ++j)
                    if (const double coupling = between(-3, 3); j + 1 == i || random() % 3 == 0) {
                        set(i, j, coupling);
                        set(j, i, -coupling);
                    }
            }
            QVERIFY2(inertiaOf(matrix) == (sign < 0 ? Inertia{size, 0} : Inertia{0, size}),
                     qPrintable(QString::number(trial)));
        }
    }

    void aLongChainOfCompartmentsIsSettled() {
        constexpr std::size_t size = 150;
        IntervalMatrix chain(size);
        for (std::size_t i = 0; i < size; ++i) {
            chain(i, i) = Interval(-1);
            chain((i + 1) % size, i) = Interval(i % 2 == 0 ? 1e9 : 0.999e-9);
        }
        QVERIFY(inertiaOf(chain) == (Inertia{size, 0}));
        chain(1, 0) = Interval(2e9);
        QVERIFY(inertiaOf(chain).negative < size);
    }

    void aMatrixThatMayBeSingularIsNotRegular() {
        IntervalMatrix matrix(2);
        matrix(0, 1) = matrix(1, 0) = matrix(1, 1) = Interval(1);
        QVERIFY(isRegular(matrix));
        matrix(0, 0) = Interval(0.9, 1);
        QVERIFY(!isRegular(matrix));
    }

    void aDampingOfUnknownSignSettlesNothing() {
        IntervalMatrix oscillator(2);
        oscillator(0, 1) = Interval(1);
        oscillator(1, 0) = Interval(-1);
        oscillator(1, 1) = Interval(-1e-9, 1e-300);
        QVERIFY(inertiaOf(oscillator) == Inertia());
        oscillator(1, 1) = Interval(-1.1e-9, -1e-9);
        QVERIFY(inertiaOf(oscillator) == (Inertia{2, 0}));
    }
};

const bool inertiaTest = registerSuite<InertiaTest>();

} // namespace phaselab::test

#include "inertia_test.moc"
