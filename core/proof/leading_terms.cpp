#include "core/proof/leading_terms.h"

#include "core/proof/balanced_units.h"
#include "core/proof/exact_matrix.h"

// A weighted-homogeneous field is known from its values on the square |x|, |y| ≤ 1.
namespace phaselab {
namespace {

using enum LeadingFlow;

/// A side of that square, along which the other variable runs from −1 to 1.
struct Side {
    std::size_t fixed = 0;
    double at = 1;
};

constexpr std::array<Side, 4> sides{{{0, 1}, {0, -1}, {1, 1}, {1, -1}}};

Series termsOfDegree(Series series, const Powers& weights, int degree) {
    std::erase_if(series, [&](const auto& term) { return degreeOf(term.first, weights) != degree; });
    return series;
}

int lowestDegree(const Series& series, const Powers& weights) {
    int lowest = 1000;
    for (const auto& [powers, value] : series)
        lowest = std::min(lowest, degreeOf(powers, weights));
    return lowest;
}

class LeadingField {
public:
    LeadingField(ExactGraph& exact, const std::vector<Series>& field, const Powers& weights, int order)
        : exact_(exact), ring_(exact, 2, order + 1), weights_(weights),
          divergence_(ring_.settled(ring_.sum(ring_.derivative(field[0], 0), ring_.derivative(field[1], 1)))),
          degree_(std::min(lowestDegree(field[0], weights) - weights[0], lowestDegree(field[1], weights) - weights[1])),
          // The terms beyond the order have at least this degree, as a part of the field.
          unseen_((order + 1) * std::ranges::min(weights) - std::ranges::max(weights)) {
        for (std::size_t i = 0; i < 2; ++i)
            leading_[i] = termsOfDegree(field[i], weights, degree_ + weights[i]);
        for (std::size_t i = 0; i < 2; ++i)
            turning_ = ring_.sum(turning_, ring_.product(ring_.letter(i), leading_[1 - i]),
                                 exact.graph.constant(i == 0 ? weights[i] : -weights[i]));
        turning_ = ring_.settled(turning_);
    }

    [[nodiscard]] std::vector<Series> terms() const { return {leading_.begin(), leading_.end()}; }

    LeadingFlow judge() {
        if (degree_ >= unseen_)
            return Unknown;
        for (const Side side : sides)
            scan(side, {-1, 1}, 0);
        if (leaves_)
            return Leaves;
        if (!mayStop_)
            return spiral();
        return !mayLinger_ && (stops_ || !mayRise_) ? Approaches : Unknown;
    }

private:
    Interval valueOn(const Series& series, Side side, Interval part) {
        Interval sum;
        for (const auto& [powers, value] : series)
            sum = sum + exact_.enclose(value) * pow(Interval(side.at), Interval(powers[side.fixed])) *
                            pow(part, Interval(powers[1 - side.fixed]));
        return sum;
    }

    Interval outwardOn(Side side, Interval part) {
        return Interval(side.at) * valueOn(leading_[side.fixed], side, part);
    }

    /// Where the field does not turn, an orbit runs straight to or from the point.
    void scan(Side side, Interval part, int depth) {
        constexpr int deepest = 12;
        const Interval outward = outwardOn(side, part);
        const bool mayStop = valueOn(turning_, side, part).contains(0);
        const bool stops =
            mayStop &&
            (valueOn(turning_, side, Interval(part.low)) * valueOn(turning_, side, Interval(part.high))).high <= 0;
        if (mayStop && depth < deepest && ++cuts_ < 4000 && !(stops && !outward.contains(0))) {
            scan(side, {part.low, part.middle()}, depth + 1);
            scan(side, {part.middle(), part.high}, depth + 1);
            return;
        }
        mayStop_ = mayStop_ || mayStop;
        stops_ = stops_ || stops;
        leaves_ = leaves_ || (stops && outward.low > 0);
        mayLinger_ = mayLinger_ || (mayStop && outward.high >= 0);
        mayRise_ = mayRise_ || outward.high >= 0;
    }

    /// The sign of the integral of `part ↦ integrand(side, part)` round the square.
    template <class Integrand>
    Interval roundTheSquare(const Integrand& integrand) {
        constexpr int pieces = 512;
        Interval sum;
        for (const Side side : sides)
            for (int k = 0; k < pieces; ++k)
                sum = sum + integrand(side, Interval(2.0 * k / pieces - 1, 2.0 * (k + 1) / pieces - 1));
        return sum;
    }

    LeadingFlow spiral() {
        // The change in the logarithm of the distance over one turn.
        const Interval gain = roundTheSquare(
            [&](Side side, Interval part) { return outwardOn(side, part) / abs(valueOn(turning_, side, part)); });
        if (gain.isBounded() && !gain.contains(0))
            return gain.high < 0 ? SpiralsIn : SpiralsOut;
        // Otherwise the area within a turn changes as the leading terms of the divergence say.
        const int degree = lowestDegree(divergence_, weights_);
        if (degree >= unseen_)
            return Turns;
        const Series leading = termsOfDegree(divergence_, weights_, degree);
        const auto only = [&](int sign) {
            return std::ranges::all_of(leading, [&](const auto& term) {
                return term.first[0] % 2 == 0 && term.first[1] % 2 == 0 && exact_.signOf(term.second) == sign;
            });
        };
        return only(-1) ? SpiralsIn : only(1) ? SpiralsOut : Turns;
    }

    ExactGraph& exact_;
    SeriesRing ring_;
    Powers weights_;
    Series divergence_;
    int degree_;
    int unseen_;
    std::array<Series, 2> leading_;
    Series turning_;
    int cuts_ = 0;
    bool mayStop_ = false;
    bool stops_ = false;
    bool leaves_ = false;
    bool mayLinger_ = false; ///< A straight orbit may fail to approach.
    bool mayRise_ = false;
};

/// The square suits the field only in the right units, so it is tried in those that balance the leading terms too.
LeadingFlow flowWithWeights(ExactGraph& exact, const std::vector<Series>& field, const Powers& weights, int order) {
    LeadingField given(exact, field, weights, order);
    const LeadingFlow flow = given.judge();
    if (flow != Unknown && flow != Turns)
        return flow;
    const std::vector<Node> units = balancedUnits(exact, given.terms());
    if (std::ranges::count(units, Graph::one) == std::ssize(units))
        return flow;
    const LeadingFlow balanced = LeadingField(exact, inUnits(exact.graph, field, units), weights, order).judge();
    return balanced == Unknown ? flow : balanced;
}

/// The same field in coordinates in which a nilpotent linear part is x′ = y, y′ = 0.
std::vector<Series> inJordanForm(ExactGraph& exact, std::vector<Series> field, int order) {
    Graph& graph = exact.graph;
    SeriesRing ring(exact, 2, order);
    const Node a = coefficientOf(field[0], {1, 0});
    if (a == Graph::zero)
        return field;
    // With x′ = ax + by + …, the new variables are x and ax + by.
    const Node b = coefficientOf(field[0], {0, 1});
    if (knownSignOf(exact, b) == 0)
        throw UnknownSign();
    const Series y =
        ring.sum({}, ring.sum(ring.letter(1), ring.letter(0), graph.negate(a)), graph.divide(Graph::one, b));
    field[1] = ring.sum(ring.sum({}, field[0], a), field[1], b);
    return mapped(field, [&](const Series& series) {
        Series changed;
        for (const auto& [powers, value] : series) {
            Series term{{{powers[0], 0}, value}};
            for (int k = 0; k < powers[1]; ++k)
                term = ring.product(term, y);
            changed = ring.sum(std::move(changed), term);
        }
        return ring.settled(std::move(changed));
    });
}

} // namespace

LeadingFlow leadingFlowOf(ExactGraph& exact, std::vector<Series> field, int order) {
    constexpr int heaviest = 5;
    field = inJordanForm(exact, std::move(field), order);
    LeadingFlow best = Unknown;
    for (int sum = 2; sum < 2 * heaviest; ++sum)
        for (int first = std::max(1, sum - heaviest); first < std::min(sum, heaviest + 1); ++first) {
            const LeadingFlow flow =
                std::gcd(first, sum) == 1 ? flowWithWeights(exact, field, {first, sum - first}, order) : Unknown;
            if (flow != Unknown && flow != Turns)
                return flow;
            best = flow == Turns ? flow : best;
        }
    return best;
}

} // namespace phaselab
