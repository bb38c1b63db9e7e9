#pragma once

#include "core/base/rational.h"

#include <vector>

// Exact linear algebra for certificates.
namespace phaselab {

using RationalVector = std::vector<Rational>;

/// Some c with every cᵢ ≥ 1 and every row·c ≤ 0, if there is one. It is the dual simplex method with Bland's rule.
std::optional<RationalVector> positiveWeightsUnder(const std::vector<RationalVector>& rows, std::size_t count);

/// The span of some vectors.
class RationalSpan {
public:
    /// The same for all vectors that differ by one of the span.
    [[nodiscard]] RationalVector remainderOf(RationalVector vector) const;
    [[nodiscard]] bool holds(const RationalVector& vector) const;
    /// Whether the span grew.
    bool add(const RationalVector& vector);
    [[nodiscard]] std::size_t rank() const { return basis_.size(); }

private:
    std::vector<RationalVector> basis_; ///< Each is 0 where an earlier one has its first entry that is not.
};

} // namespace phaselab
