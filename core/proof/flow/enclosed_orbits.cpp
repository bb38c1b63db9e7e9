#include "core/proof/flow/enclosed_orbits.h"

#include "core/dynamics/tangents.h"
#include "core/numeric/interval_box.h"
#include "core/numeric/interval_solve.h"

namespace phaselab {
namespace {

using Balls = SquareMatrix<Ball>;
constexpr auto jetOrder = static_cast<double>(TaylorJet::order);
// Of a step's remainder, in variables of the size 1, and in the entries of its derivative.
constexpr double stateRemainder = 1e-14;
constexpr double slopeRemainder = 1e-10;

Balls operator*(const Balls& left, const Balls& right) {
    Balls product(left.size());
    for (std::size_t k = 0; k < product.entries().size(); ++k) {
        BallSum sum;
        for (std::size_t inner = 0; inner < left.size(); ++inner)
            sum.add(left(k / left.size(), inner), right(inner, k % left.size()));
        product.entries()[k] = sum.total();
    }
    return product;
}

Balls operator+(Balls left, const Balls& right) {
    std::ranges::transform(left.entries(), right.entries(), left.entries().begin(), std::plus());
    return left;
}

/// added + matrix·vector
std::vector<Ball> movedBy(std::vector<Ball> added, const Balls& matrix, const std::vector<Ball>& vector) {
    for (std::size_t k = 0; k < matrix.entries().size(); ++k)
        added[k / matrix.size()] = added[k / matrix.size()] + matrix.entries()[k] * vector[k % matrix.size()];
    return added;
}

Balls identityOfBalls(std::size_t size) {
    Balls identity(size);
    for (std::size_t i = 0; i < size; ++i)
        identity(i, i) = Ball(1.0);
    return identity;
}

/// Nearly orthonormal columns along those of the matrix, by Gram and Schmidt.
Balls frameAlong(const Balls& matrix) {
    Matrix frame(matrix, [](Ball entry) { return entry.middle; });
    const auto dot = [&](std::size_t a, std::size_t b) {
        double sum = 0;
        for (std::size_t row = 0; row < frame.size(); ++row)
            sum += frame(row, a) * frame(row, b);
        return sum;
    };
    for (std::size_t column = 0; column < frame.size(); ++column)
        for (std::size_t earlier = 0; earlier <= column; ++earlier) {
            const double part = dot(earlier, column);
            for (std::size_t row = 0; row < frame.size(); ++row)
                frame(row, column) = earlier < column ? frame(row, column) - part * frame(row, earlier)
                                                      : frame(row, column) / std::sqrt(part);
        }
    return {frame, [](double entry) { return Ball(entry); }};
}

/// With E = I − QᵀQ of norm e < ½, the inverse of Q is within 2 e ‖Qᵀ‖ of Qᵀ, and ‖Qᵀ‖ is under twice the size.
Balls inverseOfFrame(const Balls& frame) {
    const Balls rest = frame.transposed() * frame + Balls(identityOfBalls(frame.size()), std::negate());
    const double norm = std::transform_reduce(rest.entries().begin(), rest.entries().end(), 0.0, std::plus(),
                                              std::mem_fn(&Ball::magnitude));
    const double reach = norm < 0.25 ? 4 * static_cast<double>(frame.size()) * norm : infinity;
    return {frame.transposed(), [&](Ball entry) { return Ball::rounded(entry.middle, reach, 20); }};
}

Ball valueOfSeries(const TaylorJet::Series& series, Ball time) {
    Ball sum = series.back();
    for (std::size_t power = TaylorJet::order; power-- > 0;)
        sum = series[power] + time * sum;
    return sum;
}

Interval valueOfSeries(const TaylorJet::Series& series, Interval times) {
    Interval sum = series.back().interval();
    for (std::size_t power = TaylorJet::order; power-- > 0;)
        sum = series[power].interval() + times * sum;
    return sum;
}

Interval ifSmooth(Interval value) {
    return value.regularity == Regularity::Smooth && !value.isEmpty() ? value : Interval(-infinity, infinity);
}

} // namespace

EnclosedFlow::EnclosedFlow(const Flow& flow, double work, std::stop_token token)
    : size(flow.dimension()), plain(flow), tangent(withTangent(flow, size)), workLeft(work), stop(std::move(token)),
      rates_(flow.tapeOf(flow.rates)), jacobian_(flow.jacobianTape()) {}

IntervalBox EnclosedFlow::ratesOn(const IntervalBox& box) {
    return mapped(rates_(box), ifSmooth);
}

IntervalMatrix EnclosedFlow::jacobianOn(const IntervalBox& box) {
    const bool isSmooth = std::ranges::all_of(ratesOn(box), &Interval::isBounded);
    IntervalMatrix slopes(size);
    std::ranges::transform(jacobian_(box), slopes.entries().begin(),
                           [&](Interval entry) { return ifSmooth(isSmooth ? entry : Interval::empty()); });
    return slopes;
}

bool EnclosedFlow::expand(TaylorJet& jet, const IntervalBox& box) {
    workLeft -= static_cast<double>(jet.cost());
    return workLeft > 0 && !stop.stop_requested() && jet.expand(box);
}

EnclosedOrbits::EnclosedOrbits(EnclosedFlow& flow, const State& centre, const IntervalBox& offsets)
    : flow_(flow), offsets_(mapped(offsets, [](Interval offset) { return Ball(offset); })), middle_(centre),
      frame_(identityOfBalls(flow.size)), error_(flow.size), slopes_(frame_), slopeErrors_(flow.size),
      series_(flow.size * (flow.size + 1)) {}

IntervalBox EnclosedOrbits::ofCentre() const {
    return mapped(movedBy(mapped(middle_, [](double value) { return Ball(value); }), frame_, error_), &Ball::interval);
}

IntervalBox EnclosedOrbits::ofAll() const {
    const std::vector<Ball> centre = mapped(ofCentre(), [](Interval values) { return Ball(values); });
    return mapped(movedBy(centre, slopes_ + frame_ * slopeErrors_, offsets_), &Ball::interval);
}

IntervalMatrix EnclosedOrbits::derivative() const {
    return {slopes_ + frame_ * slopeErrors_, &Ball::interval};
}

IntervalBox EnclosedOrbits::during(Interval times) const {
    return mapped(std::span(series_).first(flow_.size),
                  [&](const TaylorJet::Series& series) { return valueOfSeries(series, times); });
}

// If the polynomial with the remainder that a box gives stays inside that box, so do the orbits (Corliss and Rihm).
bool EnclosedOrbits::encloseRemainder() {
    const Interval times(0, length_);
    IntervalBox trial;
    for (TaylorJet::Series& series : series_) {
        series.back() = Ball();
        const Interval reach = valueOfSeries(series, times);
        trial.push_back(widened(reach, 1e-8 + 1e-3 * reach.width()));
    }
    growth_ = 0.5;
    if (!flow_.expand(flow_.tangent, trial))
        return false;
    double excess = 1e-9;
    for (std::size_t k = 0; k < series_.size(); ++k) {
        series_[k].back() = flow_.tangent[k].back();
        excess = std::max(excess, series_[k].back().radius * std::pow(length_, jetOrder) /
                                      (k < flow_.size ? stateRemainder : slopeRemainder));
    }
    growth_ = std::clamp(std::pow(excess, -0.6 / jetOrder), 0.3, 1.5);
    if (excess > 30)
        return false;
    const bool holds = liesWithin(
        mapped(series_, [&](const TaylorJet::Series& series) { return valueOfSeries(series, times); }), trial);
    growth_ = holds ? growth_ : 0.5;
    return holds;
}

bool EnclosedOrbits::prepare(double longest) {
    constexpr double widest = 0.02;
    IntervalBox box = ofAll();
    for (std::size_t i = 0; i < flow_.size; ++i)
        if (box[i] = hull(box[i], Interval(middle_[i])); !(box[i].width() < widest))
            return false;
    for (std::size_t k = 0; k < flow_.size * flow_.size; ++k)
        box.emplace_back(k % (flow_.size + 1) == 0 ? 1 : 0);
    if (!flow_.expand(flow_.tangent, box))
        return false;
    length_ = std::min(length_ * growth_, longest);
    for (std::size_t k = 0; k < series_.size(); ++k) {
        series_[k] = flow_.tangent[k];
        length_ = std::min(
            length_, std::pow((k < flow_.size ? 100 * stateRemainder : slopeRemainder) / series_[k].back().magnitude(),
                              1 / jetOrder));
    }
    for (int attempt = 0; attempt < 12; ++attempt) {
        if (encloseRemainder())
            return true;
        length_ *= growth_;
    }
    return false;
}

bool EnclosedOrbits::advance(double time) {
    const std::size_t size = flow_.size;
    if (!(time >= 0 && time <= length_) || !flow_.expand(flow_.plain, pointBox(middle_)))
        return false;
    Balls step(size);
    for (std::size_t k = 0; k < size * size; ++k)
        step.entries()[k] = valueOfSeries(series_[size + k], Ball(time));
    std::vector<Ball> local(size);
    for (std::size_t i = 0; i < size; ++i) {
        TaylorJet::Series series = flow_.plain[i];
        series.back() = series_[i].back();
        local[i] = valueOfSeries(series, Ball(time));
        middle_[i] = std::exchange(local[i].middle, 0);
    }
    Balls spill = step * slopes_;
    std::ranges::transform(spill.entries(), slopes_.entries().begin(),
                           [](Ball& entry) { return Ball(std::exchange(entry.middle, 0)); });
    const Balls turned = step * frame_;
    frame_ = frameAlong(turned);
    const Balls back = inverseOfFrame(frame_);
    const Balls within = back * turned;
    error_ = movedBy(movedBy(std::vector<Ball>(size), back, local), within, error_);
    slopeErrors_ = within * slopeErrors_ + back * spill;
    return std::ranges::all_of(error_, &Ball::isFinite) && std::ranges::all_of(slopeErrors_.entries(), &Ball::isFinite);
}

} // namespace phaselab
