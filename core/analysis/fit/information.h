#pragma once

#include "core/analysis/fit/misfit.h"
#include "core/numeric/matrix.h"

namespace phaselab {

/// A sum or a product of unknowns, with small whole factors or powers.
struct Combination {
    bool isProduct = false;
    std::vector<int> counts; ///< One for each unknown.

    [[nodiscard]] double valueAt(const State& values) const;
    [[nodiscard]] State slopesAt(const State& values) const;
};

/// What the data tell of the unknowns to first order: Fisher's information, by the singular values of the slopes.
struct Information {
    std::size_t rank = 0;
    Matrix covariance;              ///< For residuals of variance 1. It means something only for what is known.
    std::vector<bool> isKnown;      ///< No change that leaves the predictions as they are moves it.
    State influences;               ///< The length of each unknown's slopes.
    std::vector<Combination> known; ///< Of those that are not known alone. Each was tried far from the values too.

    [[nodiscard]] double varianceAlong(std::span<const double> slopes) const;
};

/// The unknowns that are `held` count as fixed.
Information informationAt(const Misfit& misfit, const State& values, const Prediction& prediction,
                          const std::vector<bool>& held);

} // namespace phaselab
