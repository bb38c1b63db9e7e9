#pragma once

#include "core/algebra/algebra.h"

namespace phaselab {

enum class Sign { Negative = -1, Unknown = 0, Positive = 1 };

inline Sign operator*(Sign a, Sign b) {
    return static_cast<Sign>(static_cast<int>(a) * static_cast<int>(b));
}

/// Strict signs that can be read off a formula, given which inputs are positive. Whatever it finds is proved.
class Signs {
public:
    Signs(Algebra& algebra, std::vector<bool> positive) : algebra_(&algebra), positive_(std::move(positive)) {}

    [[nodiscard]] bool isPositive(Letter letter) const;
    /// That of a sum of terms of one sign.
    [[nodiscard]] Sign evident(const Polynomial& polynomial) const;
    /// The same once the terms are collected in some positive letter and each part is factored, which reveals squares.
    /// Unless `strictly`, the sum may also be 0.
    [[nodiscard]] Sign collected(const Polynomial& polynomial, bool strictly = true, int depth = 2) const;
    /// Where all the facts are positive. A fact that is linear in some letter is solved for it, with a positive slack,
    /// until the sign is evident.
    [[nodiscard]] Sign given(const Polynomial& polynomial, const std::vector<Polynomial>& facts) const;

    [[nodiscard]] Algebra& algebra() const { return *algebra_; }
    /// Whether the letter is inside one of the polynomial's kernels.
    [[nodiscard]] bool isHidden(Letter letter, const Polynomial& polynomial) const;

private:
    [[nodiscard]] Sign bySlack(const Polynomial& polynomial, std::vector<Polynomial> facts, std::size_t used,
                               Letter letter) const;

    Algebra* algebra_;
    std::vector<bool> positive_;
};

} // namespace phaselab
