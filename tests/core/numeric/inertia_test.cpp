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
