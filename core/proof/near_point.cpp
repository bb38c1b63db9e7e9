#include "core/proof/near_point.h"

#include "core/numeric/inertia.h"
#include "core/proof/series.h"

namespace phaselab {
namespace {

constexpr int mostHalvings = 30;

struct IntervalTerm {
    Powers powers;
    Interval coefficient;
};

/// The lowest power in which each variable stands alone. Empty if one never does.
Powers purePowersOf(const Series& series, std::size_t letters) {
    Powers lowest(letters);
    for (const auto& [powers, value] : series)
        for (std::size_t i = 0; i < letters; ++i)
            if (powers[i] == degreeOf(powers) && lowest[i] == 0)
                lowest[i] = powers[i];
    return std::ranges::count(lowest, 0) > 0 ? Powers() : lowest;
}

bool isPositiveOn(const std::vector<IntervalTerm>& terms, const IntervalBox& face, int& boxes) {
    for (std::vector<IntervalBox> waiting(1, face); !waiting.empty(); --boxes) {
        IntervalBox box = std::move(waiting.back());
        waiting.pop_back();
        const auto valueOn = [&](const IntervalBox& part) {
            Interval sum;
            for (auto [powers, value] : terms) {
                for (std::size_t i = 0; i < part.size(); ++i)
                    value = powers[i] == 0 ? value : value * pow(part[i], Interval(powers[i]));
                sum = sum + value;
            }
            return sum;
        };
        if (valueOn(box).low > 0)
            continue;
        if (boxes <= 0 || !(valueOn(mapped(box, [](Interval side) { return Interval(side.middle()); })).low > 0))
            return false;
        const auto widest = std::ranges::max_element(box, {}, &Interval::width);
        const Interval whole = *widest;
        *widest = {whole.low, whole.middle()};
        waiting.push_back(box);
        *widest = {whole.middle(), whole.high};
        waiting.push_back(std::move(box));
    }
    return true;
}

class Neighbourhood {
public:
    Neighbourhood(ExactGraph& exact, Node function, const Anchor& anchor, const IntervalBox& range)
        : exact_(exact), function_(function), anchor_(anchor), range_(range), centre_(exact.enclose(anchor.point)),
          regularity_(exact.graph, {&function, 1}, exact.inputCount()) {}

    std::optional<IntervalBox> find() {
        if (!isSmoothOn(centre_) || !expand())
            return std::nullopt;
        std::vector<Powers> highest;
        std::vector<Node> nodes;
        const Series everywhere =
            SeriesRing(exact_, size(), order_).expandAt({&function_, 1}, exact_.variables()).front();
        for (const auto& [powers, value] : everywhere)
            if (degreeOf(powers) == order_) {
                highest.push_back(powers);
                nodes.push_back(value);
            }
        Evaluator<Interval> remainder(exact_.graph, nodes, exact_.inputCount());
        for (int halvings = 0; halvings < mostHalvings; ++halvings) {
            const double radius = std::ldexp(1, -halvings);
            const IntervalBox box = boxOf(radius);
            const auto values = remainder(exact_.withUnknowns(box));
            std::vector<IntervalTerm> terms = lower_;
            for (std::size_t k = 0; k < values.size(); ++k)
                terms.push_back({highest[k], values[k]});
            const auto isUsable = [](Interval value) {
                return value.isBounded() && value.regularity > Regularity::Partial;
            };
            if (isSmoothOn(box) && std::ranges::all_of(values, isUsable) &&
                (isConvex(terms) || dominates(terms, radius)))
                return box;
        }
        return std::nullopt;
    }

private:
    [[nodiscard]] std::size_t size() const { return centre_.size(); }

    bool isSmoothOn(const IntervalBox& box) {
        return regularity_(exact_.withUnknowns(box))[0].regularity == Regularity::Smooth;
    }

    /// Finds weights that give each variable's own lowest power the same degree, below which no term may lie.
    bool expand() {
        Series series;
        Powers pure;
        for (order_ = 2; pure.empty() && order_ <= (size() > 3 ? 4 : 8); order_ += 2) {
            SeriesRing ring(exact_, size(), order_);
            series = ring.expandAt({&function_, 1}, anchor_.point).front();
            std::erase_if(series,
                          [&](const auto& term) { return degreeOf(term.first) < (anchor_.isCritical ? 2 : 1); });
            series = ring.settled(std::move(series));
            pure = purePowersOf(series, size());
        }
        if (pure.empty())
            return false;
        order_ = std::ranges::max(pure);
        degree_ = std::accumulate(pure.begin(), pure.end(), 1, std::lcm<int, int>);
        weights_ = mapped(pure, [&](int power) { return degree_ / power; });
        for (const auto& [powers, value] : series)
            if (degreeOf(powers) < order_)
                lower_.push_back({powers, exact_.enclose(value)});
        return std::ranges::all_of(
            lower_, [&](const IntervalTerm& term) { return degreeOf(term.powers, weights_) >= degree_; });
    }

    [[nodiscard]] Interval reachOf(std::size_t i, double radius) const {
        return Interval(range_[i].width() *
                        std::pow(radius, static_cast<double>(weights_[i]) / std::ranges::min(weights_)));
    }

    [[nodiscard]] IntervalBox boxOf(double radius) const {
        IntervalBox box(size());
        for (std::size_t i = 0; i < size(); ++i)
            box[i] = hull(centre_[i], intersection(range_[i], centre_[i] + Interval(-1, 1) * reachOf(i, radius)));
        return mapped(box, [](Interval side) { return Interval(side.low, side.high); });
    }

    [[nodiscard]] bool isConvex(const std::vector<IntervalTerm>& terms) const {
        if (order_ != 2 || !lower_.empty())
            return false;
        IntervalMatrix hessian(size());
        for (const auto& [powers, value] : terms) {
            const auto first = static_cast<std::size_t>(std::ranges::find_if(powers, std::identity()) - powers.begin());
            const auto last = static_cast<std::size_t>(powers.rend() -
                                                       std::find_if(powers.rbegin(), powers.rend(), std::identity())) -
                              1;
            hessian(first, last) = hessian(last, first) = first == last ? Interval(2) * value : value;
        }
        return symmetricInertia(hessian) == Inertia{0, size()};
    }

    /// Every point of the box is centre + reach·ρ^weight·u, with ρ ≤ 1 and u on the surface of the unit cube.
    bool dominates(std::vector<IntervalTerm> terms, double radius) {
        const IntervalBox box = boxOf(radius);
        IntervalBox cube(size());
        for (std::size_t i = 0; i < size(); ++i) {
            const Interval reach((box[i] - centre_[i]).magnitude());
            cube[i] = {box[i].low < centre_[i].high ? -1.0 : 0.0, box[i].high > centre_[i].low ? 1.0 : 0.0};
            for (IntervalTerm& term : terms)
                term.coefficient = term.coefficient * pow(reach, Interval(term.powers[i]));
        }
        for (auto& [powers, value] : terms)
            value = degreeOf(powers, weights_) > degree_ ? value * Interval(0, 1) : value;
        int boxes = 400;
        for (std::size_t i = 0; i < size(); ++i)
            for (const double end : {cube[i].low, cube[i].high}) {
                IntervalBox face = cube;
                face[i] = Interval(end);
                if (end != 0 && !isPositiveOn(terms, face, boxes))
                    return false;
            }
        return true;
    }

    ExactGraph& exact_;
    Node function_;
    const Anchor& anchor_;
    const IntervalBox& range_;
    IntervalBox centre_;
    Evaluator<Interval> regularity_;
    int order_ = 2;
    int degree_ = 2;
    Powers weights_;
    std::vector<IntervalTerm> lower_; ///< The terms below the order.
};

} // namespace

std::optional<IntervalBox> positiveAround(ExactGraph& exact, Node function, const Anchor& anchor,
                                          const IntervalBox& range) {
    return Neighbourhood(exact, function, anchor, range).find();
}

bool isPositiveNear(ExactGraph& exact, Node function, const std::vector<Node>& point) {
    const IntervalBox around = mapped(exact.enclose(point), [](Interval centre) {
        return widened(centre, centre.isZero() ? 1 : centre.magnitude() / 2);
    });
    return exact.signOf(exact.at(function, point)) == 0 && positiveAround(exact, function, {point}, around);
}

} // namespace phaselab
