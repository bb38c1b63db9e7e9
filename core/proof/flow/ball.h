#pragma once

#include "core/numeric/interval.h"

namespace phaselab {

/// A number within `radius` of `middle`. Long sums of products cost a tenth of what they do with intervals, since the
/// rounding is bounded once for the whole sum. What is unbounded or undefined has a radius that is not finite.
struct Ball {
    double middle = 0;
    double radius = 0;

    Ball() = default;
    explicit Ball(double exact) : middle(exact) {}
    explicit Ball(Interval values)
        : Ball(rounded(
              values.middle(),
              values.isEmpty() ? infinity : std::max(values.high - values.middle(), values.middle() - values.low), 1)) {
    }

    /// The radius was computed with so many roundings. The least one covers underflow, and keeps the slow subnormal
    /// numbers away.
    static Ball rounded(double middle, double radius, double roundings) {
        Ball ball(middle);
        ball.radius = radius * (1 + (roundings + 2) * epsilon) + 1e-140;
        return ball;
    }

    [[nodiscard]] bool isFinite() const { return std::isfinite(middle) && std::isfinite(radius); }
    [[nodiscard]] double magnitude() const { return std::abs(middle) + radius; }
    [[nodiscard]] Interval interval() const {
        return isFinite() ? Interval(middle) + Interval(-radius, radius) : Interval(-infinity, infinity);
    }
};

/// Σ weight·a·b, with exact weights.
class BallSum {
public:
    void add(Ball a, Ball b, double weight = 1) {
        const double term = weight * a.middle * b.middle;
        middle_ += term;
        size_ += std::abs(term);
        radius_ += weight * (std::abs(a.middle) * b.radius + a.radius * b.magnitude());
        ++count_;
    }
    [[nodiscard]] Ball total() const {
        return Ball::rounded(middle_, radius_ + (count_ + 2) * epsilon / 2 * size_, count_ + 6);
    }

private:
    double middle_ = 0;
    double size_ = 0;
    double radius_ = 0;
    double count_ = 0;
};

inline Ball operator-(Ball a) {
    a.middle = -a.middle;
    return a;
}

inline Ball operator+(Ball a, Ball b) {
    return Ball::rounded(a.middle + b.middle, a.radius + b.radius + epsilon / 2 * std::abs(a.middle + b.middle), 3);
}

inline Ball operator-(Ball a, Ball b) {
    return a + -b;
}

inline Ball operator*(Ball a, Ball b) {
    BallSum product;
    product.add(a, b);
    return product.total();
}

/// By an exact positive number.
inline Ball operator/(Ball a, double divisor) {
    return Ball::rounded(a.middle / divisor, (a.radius + epsilon * std::abs(a.middle)) / divisor, 3);
}

} // namespace phaselab
