#include "core/analysis/cycles/floquet.h"

#include <cmath>

namespace phaselab {
namespace {

/// Vectors across the flow, which the linearised flow carries round a loop. Working across it leaves out the trivial
/// multiplier, and its rounding error.
class CarriedFrame {
public:
    CarriedFrame(const Condensation& linearised, std::span<const std::size_t> variables)
        : linearised_(linearised), variables_(variables), all_(linearised.selfGrowth().size()), n_(variables.size()),
          vectors_(n_ * n_), moved_(n_ * n_), row_(n_) {
        for (std::size_t i = 0; i < n_; ++i)
            vectors_[i] = std::span(linearised.endRates()).last(all_)[variables[i]];
        const auto flow = std::span(vectors_).first(n_);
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
        for (std::size_t interval = 0; interval * all_ < linearised_.endRates().size(); ++interval) {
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
        for (std::size_t i = 0; i < n_; ++i) {
            const std::size_t row = interval * all_ + variables_[i];
            moved_[i] = linearised_.endRates()[row];
            for (std::size_t k = 0; k < n_; ++k)
                row_[k] = linearised_.transfers()[row * (all_ + Condensation::sharedCount) + variables_[k]];
            for (std::size_t k = 1; k < n_; ++k)
                moved_[k * n_ + i] = dot(row_.data(), &vectors_[k * n_]);
        }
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
    std::span<const std::size_t> variables_;
    std::size_t all_; ///< The absent ones too.
    std::size_t n_;
    std::vector<double> vectors_; ///< The flow, then those across it.
    std::vector<double> moved_;
    std::vector<double> row_;
};

} // namespace

std::vector<Complex> floquetMultipliers(const Condensation& linearised, std::span<const std::size_t> variables) {
    if (variables.size() < 2)
        return {};
    // In the plane, Liouville's formula gives the one multiplier however large or small it is.
    if (const State& growth = linearised.selfGrowth(); variables.size() == 2)
        return {std::exp(std::clamp(growth[variables[0]] + growth[variables[1]], -700.0, 700.0))};
    Matrix monodromy = CarriedFrame(linearised, variables).goRound(false);
    if (!std::ranges::all_of(monodromy.entries(), [](double entry) { return std::abs(entry) < 1e5; })) {
        CarriedFrame frame(linearised, variables);
        for (int round = 0; round < 3; ++round)
            monodromy = frame.goRound(true);
        return eigenvalues(monodromy);
    }
    std::vector<Complex> values = eigenvalues(monodromy);
    double roundingError = 0;
    for (const Complex value : values)
        roundingError = std::max(roundingError, 1e-13 * std::abs(value));
    std::ranges::replace_if(
        values, [&](Complex value) { return std::abs(value) < roundingError; }, 0.0);
    return values;
}

} // namespace phaselab
