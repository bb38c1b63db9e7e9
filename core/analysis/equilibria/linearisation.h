#pragma once

#include "core/analysis/equilibria/equations.h"
#include "core/base/evidence.h"
#include "core/base/message.h"

namespace phaselab {

enum class EquilibriumType {
    // clang-format off
    Sink, Source, Saddle, SaddleFocus,
    StableNode, UnstableNode, StableFocus, UnstableFocus,
    StableStar, UnstableStar, StableDegenerateNode, UnstableDegenerateNode,
    Centre, NonHyperbolic,
    UnstablePoint, ///< With memory, saddles and sources are not told apart.
    NonSmooth, ///< The rates have no derivative there.
    // clang-format on
};

/// Of the full nonlinear system.
enum class Stability { Stable, Unstable, Neutral, Undecided };

/// By the largest real part of the eigenvalues.
inline Stability stabilityFrom(double fastest) {
    return fastest < 0 ? Stability::Stable : fastest > 0 ? Stability::Unstable : Stability::Undecided;
}

struct Linearisation {
    EquilibriumType type = EquilibriumType::NonSmooth;
    Stability stability = Stability::Undecided;
    Evidence evidence = Evidence::Numerical; ///< Of the stability, if that is decided.
    std::optional<Message> reason;           ///< For the stability, where the eigenvalues here do not give it.
    // These three are empty when the type is NonSmooth.
    Matrix jacobian;
    std::vector<Complex> eigenvalues;
    std::vector<std::vector<Complex>> eigenvectors;
    bool hasMemory = false; ///< There are no eigenvectors, and with delays the eigenvalues are the rightmost roots.
    bool ofMap = false;     ///< The eigenvalues are then multipliers, by falling modulus.

    /// Negative where orbits approach along its eigenvector.
    [[nodiscard]] double growthOf(Complex value) const { return ofMap ? std::log(std::abs(value)) : value.real(); }
    /// By its eigenvalues alone.
    [[nodiscard]] bool attracts() const {
        return !eigenvalues.empty() &&
               (ofMap || hasMemory ? type == EquilibriumType::Sink : eigenvalues.front().real() < 0);
    }
};

/// Classifies the equilibrium in `enclosure`. What the enclosure and rounding leave open counts as zero, or as equal.
Linearisation linearise(Equations& rates, const IntervalBox& enclosure);

/// In English these are also the words of the command line's JSON.
Message nameOf(EquilibriumType type);
Message nameOf(Stability stability);

/// "weak stable focus" for a linear centre that attracts: the type, with what more is known of the full system.
Message fullNameOf(const Linearisation& linearisation);

/// One sentence on why the equilibrium has its type, and what follows for its stability.
Message reasonFor(const Linearisation& linearisation);

} // namespace phaselab
