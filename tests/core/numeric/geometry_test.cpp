#include "core/numeric/linear_algebra.h"
#include "core/numeric/paths.h"
#include "core/numeric/spectrum.h"
#include "tests/support/suite.h"

#include <random>

namespace phaselab::test {
namespace {

IntervalMatrix matrixOf(std::size_t size, const std::vector<double>& entries) {
    IntervalMatrix matrix(size);
    std::ranges::transform(entries, matrix.entries().begin(), [](double entry) { return Interval(entry); });
    return matrix;
}

} // namespace

class GeometryTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aMatrixThatOverflowedHasNoSolution() {
        Matrix matrix(2);
        matrix(0, 1) = std::numeric_limits<double>::infinity();
        QVERIFY(std::isnan(leastSquares(matrix, std::array{1.0, 1.0}, 1e-9).at(1)));
        QVERIFY(nullSpace(matrix, 1e-9).empty());
    }

    void eigenpairsSatisfyTheirEquation() {
        std::mt19937 random(3);
        for (std::size_t size = 1; size <= 6; ++size)
            for (int trial = 0; trial < 30; ++trial) {
                IntervalMatrix enclosed(size);
                for (Interval& entry : enclosed.entries())
                    entry = Interval(random() % 4 == 0 ? 0 : std::normal_distribution()(random));
                const Matrix matrix = representative(enclosed);
                const std::vector<Complex> values = eigenvalues(enclosed);
                QCOMPARE(values.size(), size);
                for (const Complex value : values) {
                    const std::vector<Complex> vector = eigenvector(matrix, value);
                    for (std::size_t row = 0; row < size; ++row) {
                        Complex image;
                        for (std::size_t column = 0; column < size; ++column)
                            image += matrix(row, column) * vector[column];
                        VERIFY_NEAR(image, value * vector[row], 1e-9);
                    }
                }
            }
    }

    void tinyEigenvalueSurvivesBesideAHugeOne() {
        const auto values = eigenvalues(matrixOf(3, {-1e12, 5, 0, 0, 1e-12, 7, 0, 0, -1}));
        QVERIFY(values == (std::vector<Complex>{1e-12, -1, -1e12}));
    }

    void roundingErrorIsJudgedZero() {
        // The companion matrix of (λ + 1)(λ² + 3).
        const auto values = eigenvalues(matrixOf(3, {0, 1, 0, 0, 0, 1, -3, -3, -1}));
        QVERIFY(values[0].real() == 0);
        VERIFY_NEAR(values[0].imag(), std::sqrt(3), 1e-13);
        // That of (λ + 1)³ has a defective eigenvalue, which is still clearly real and negative.
        for (const Complex value : eigenvalues(matrixOf(3, {0, 1, 0, 0, 0, 1, -1, -3, -3})))
            QVERIFY(value.imag() == 0 && value.real() < -0.999);
    }

    void preconditionerInverts() {
        const Matrix matrix = representative(matrixOf(3, {0, 2, 1, 1e6, 0, 3e6, 4, 5, 0}));
        const Matrix inverse = preconditioner(matrix);
        for (std::size_t k = 0; k < 9; ++k) {
            double entry = 0;
            for (std::size_t i = 0; i < 3; ++i)
                entry += inverse(k / 3, i) * matrix(i, k % 3);
            VERIFY_NEAR(entry, k % 4 == 0 ? 1 : 0, 1e-14);
        }
    }

    void clippingSplitsAtTheEdgeAndAtGaps() {
        const auto parts =
            clipped({{-1, 0.5}, {0.5, 0.5}, {0.5, 2}, {0.75, 2}, {0.75, 0.5}, {notANumber, 0}, {0, 0}, {1, 0}}, {});
        QVERIFY(parts ==
                (std::vector<Path>{{{0, 0.5}, {0.5, 0.5}, {0.5, 1}}, {{0.75, 1}, {0.75, 0.5}}, {{0, 0}, {1, 0}}}));
    }

    void simplifyingStaysWithinTheTolerance() {
        Path spiral;
        for (int k = 0; k < 3000; ++k)
            spiral.push_back(k / 3000.0 * Point{std::cos(k / 100.0), std::sin(k / 100.0)});
        const Path simple = simplified(spiral, {100, 100}, 0.1);
        QVERIFY(simple.size() < spiral.size() / 5);
        for (const Point point : spiral) {
            double nearest = infinity;
            for (std::size_t i = 1; i < simple.size(); ++i)
                nearest = std::min(nearest, distanceToSegment(point, simple[i - 1], simple[i]));
            QVERIFY(nearest <= 0.001);
        }
    }
};

const bool geometryTest = registerSuite<GeometryTest>();

} // namespace phaselab::test

#include "geometry_test.moc"
