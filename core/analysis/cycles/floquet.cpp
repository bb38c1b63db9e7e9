#include "core/analysis/cycles/floquet.h"

#include <cmath>

namespace phaselab {
namespace {

/// Vectors across the flow, which the linearised flow carries round a loop. Working across it leaves out the trivial
/// multiplier, and its rounding error.
class CarriedFrame {
public:
    CarriedFrame(const Condensation& linearised, std::size_t dimension)
        : linearised_(linearised), n_(dimension), vectors_(n_ * n_), moved_(n_ * n_) {
        const auto flow = std::span(linearised.endRates()).last(n_);
        std::ranges::copy(flow, vectors_.begin());
        // The axis that lies most along the flow is left out.
        const auto along = static_cast<std::size_t>(
            std::ranges::max_element(flow, {}, [](double rate) { return std::abs(rate); }) - flow.begin());
        for (std::size_t k = 1; k < n_; ++k)
            vectors_[k * n_ + (along + k) % n_] = 1;
        Matrix ignored(n_ - 1);
        takeOutFlow();
        orthonormalise(ignored);
    }

    /// The monodromy matrix in the present vectors. To keep them apart is slower, but then each multiplier keeps its
    /// digits beside a far larger one: this is the periodic QR iteration.
    Matrix goRound(bool keepsApart) {
        const std::vector<double> first = vectors_;
        Matrix stretch(n_ - 1);
        for (std::size_t k = 0; k + 1 < n_; ++k)
            stretch(k, k) = 1;
        for (std::size_t interval = 0; interval * n_ < linearised_.endRates().size(); ++interval) {
            advance(interval);
            takeOutFlow();
            if (keepsApart)
                orthonormalise(stretch);
        }
        Matrix monodromy(n_ - 1);
        for (std::size_t row = 0; row + 1 < n_; ++row)
            for (std::size_t k = 0; k + 1 < n_; ++k) {
                const double turn = dot(&first[(row + 1) * n_], &vectors_[(k + 1) * n_]);
                const bool isSplitOff = keepsApart && std::abs(turn) < 1e-9;
                for (std::size_t column = k; column + 1 < n_ && !isSplitOff; ++column)
                    monodromy(row, column) += turn * stretch(k, column);
            }
        return monodromy;
    }

private:
    double dot(const double* a, const double* b) const { return std::inner_product(a, a + n_, b, 0.0); }

    void advance(std::size_t interval) {
        const std::size_t sources = n_ + Condensation::sharedCount;
        const double* transfer = &linearised_.transfers()[interval * n_ * sources];
        std::copy_n(&linearised_.endRates()[interval * n_], n_, moved_.begin());
        for (std::size_t k = 1; k < n_; ++k)
            for (std::size_t i = 0; i < n_; ++i)
                moved_[k * n_ + i] = dot(transfer + i * sources, &vectors_[k * n_]);
        vectors_.swap(moved_);
    }

    double normalise(std::size_t k) {
        const double size = std::sqrt(dot(&vectors_[k * n_], &vectors_[k * n_]));
        for (std::size_t i = 0; i < n_ && size > 0; ++i)
            vectors_[k * n_ + i] /= size;
        return size;
    }

    /// Takes from one vector its part along another of length 1, and returns that part.
    double takeOut(std::size_t from, std::size_t unit) {
        const double part = dot(&vectors_[from * n_], &vectors_[unit * n_]);
        for (std::size_t i = 0; i < n_; ++i)
            vectors_[from * n_ + i] -= part * vectors_[unit * n_ + i];
        return part;
    }

    void takeOutFlow() {
        normalise(0);
        for (std::size_t k = 1; k < n_; ++k)
            takeOut(k, 0);
    }

    /// Gram and Schmidt's method. Its triangular factor multiplies `stretch`.
    void orthonormalise(Matrix& stretch) {
        for (std::size_t k = 1; k < n_; ++k) {
            const double size = normalise(k);
            for (std::size_t column = k - 1; column + 1 < n_; ++column)
                stretch(k - 1, column) *= size;
            for (std::size_t later = k + 1; later < n_; ++later) {
                const double part = takeOut(later, k) + takeOut(later, k);
                for (std::size_t column = later - 1; column + 1 < n_; ++column)
                    stretch(k - 1, column) += part * stretch(later - 1, column);
            }
        }
    }

    const Condensation& linearised_;
    std::size_t n_;
    std::vector<double> vectors_; ///< The flow, then those across it.
    std::vector<double> moved_;
};

} // namespace

std::vector<Complex> floquetMultipliers(const Condensation& linearised, std::size_t dimension) {
    // In the plane, Liouville's formula gives the one multiplier however large or small it is.
    if (dimension == 2)
        return {std::exp(std::clamp(linearised.divergence(), -700.0, 700.0))};
    Matrix monodromy = CarriedFrame(linearised, dimension).goRound(false);
    if (!std::ranges::all_of(monodromy.entries(), [](double entry) { return std::abs(entry) < 1e5; })) {
        CarriedFrame frame(linearised, dimension);
        for (int round = 0; round < 3; ++round)
            monodromy = frame.goRound(true);
    }
    std::vector<Complex> values = eigenvalues(monodromy);
    std::ranges::stable_sort(values, std::greater(), [](Complex value) { return std::abs(value); });
    return values;
}

} // namespace phaselab
