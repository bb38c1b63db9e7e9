#pragma once

#include "core/analysis/cycles/condensation.h"

namespace phaselab {

/// A linear function of loops on one mesh: weights on the values at the mesh, on log T and on the parameters.
struct LoopForm {
    std::vector<double> atMesh; ///< May be empty.
    double logPeriod = 0;
    Loop::Parameters parameters{};

    [[nodiscard]] double of(const Loop& loop) const;
};

/// The condensed equations round a loop, with the three forms that fix its phase and its place on a branch.
/// Orthogonal elimination stays accurate where the product of the transfers would not.
class CyclicSystem {
public:
    static constexpr std::size_t formCount = 3;
    using Forms = std::array<const LoopForm*, formCount>;

    void factor(std::span<const double> transfers, std::size_t dimension, const Forms& forms);

    /// Returns the change at the mesh that gives the forms those values, and sets its log T and its parameters.
    /// `constant` multiplies the transfers' last column.
    std::vector<double> solve(Loop& change, const std::array<double, formCount>& values, double constant) const;

    /// The sign of the determinant, in a form that does not depend on the mesh.
    [[nodiscard]] int orientation() const;

private:
    struct Eliminate;

    /// What is left for the first point and the shared ones.
    [[nodiscard]] Matrix closedMatrix() const;

    /// The columns are the point being eliminated, the next, the first, and the shared ones.
    [[nodiscard]] std::size_t stride() const { return 3 * dimension_ + Condensation::sharedCount; }
    double* row(std::size_t number) { return &open_[number * stride()]; }
    void eliminateAll(std::span<const double> transfers, const Forms& forms);
    void eliminateColumn(std::size_t column);

    std::size_t dimension_ = 0;
    std::vector<double> open_;   ///< The rows carried so far, those of the next interval, and those of the forms.
    std::vector<double> pivots_; ///< The rows that give each point but the first.
    std::vector<double> work_;
};

} // namespace phaselab
