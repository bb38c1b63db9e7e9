#include "core/analysis/compartments/grid_places.h"

#include <random>

namespace phaselab {
namespace {

constexpr std::size_t mostColumns = 7;

/// The arrows between two boxes.
struct Bond {
    std::size_t from = 0;
    std::size_t to = 0;
    bool returns = false; ///< It closes a loop, as a loss of immunity does, and may be drawn as an arc.
};

/// By a search in depth from the first variable, in which an arrow to a box on the way is one that returns.
std::vector<Bond> bondsOf(const std::vector<Passage>& passages, std::size_t count) {
    enum class Visit { Never, Open, Done };
    std::vector visits(count, Visit::Never);
    std::vector<Bond> bonds;
    const auto visit = [&](const auto& self, std::size_t from) -> void {
        visits[from] = Visit::Open;
        for (std::size_t to = 0; to < count; ++to) {
            if (std::ranges::none_of(passages, [&](const Passage& one) { return one.from == from && one.to == to; }))
                continue;
            if (std::ranges::none_of(bonds, [&](const Bond& one) { return one.from == to && one.to == from; }))
                bonds.push_back({from, to, visits[to] == Visit::Open});
            if (visits[to] == Visit::Never)
                self(self, to);
        }
        visits[from] = Visit::Done;
    };
    for (std::size_t first = 0; first < count; ++first)
        if (visits[first] == Visit::Never)
            visit(visit, first);
    return bonds;
}

bool doCross(Point a, Point b, Point c, Point d) {
    const auto parts = [](Point from, Point to, Point one, Point other) {
        return dot(perpendicular(to - from), one - from) * dot(perpendicular(to - from), other - from) < 0;
    };
    return parts(a, b, c, d) && parts(c, d, a, b);
}

/// Simulated annealing for the boxes of one connected part.
class GridAnnealer {
public:
    GridAnnealer(std::vector<Bond> bonds, const std::vector<std::size_t>& members)
        : bonds_(std::move(bonds)), members_(members) {
        std::erase_if(bonds_, [&](const Bond& one) { return !std::ranges::binary_search(members, one.from); });
    }

    void place(Path& places) {
        constexpr int restarts = 6;
        Path trial = places;
        double least = infinity;
        for (int restart = 0; restart < restarts; ++restart)
            if (const double cost = anneal(trial); cost < least - 1e-9) {
                least = cost;
                places = trial;
            }
    }

private:
    [[nodiscard]] double costOf(const Bond& bond, const Path& places) const {
        const Point from = places[bond.from];
        const Point to = places[bond.to];
        const Point step = to - from;
        double cost = (bond.returns ? 0.05 : 1) * (std::abs(step.x) + 0.4 * step.y * step.y);
        if (!bond.returns)
            cost += step.x < 0 ? 2.5 : step.x == 0 ? 1.3 : 0;
        for (const std::size_t i : members_)
            if (i != bond.from && i != bond.to && squaredDistanceToSegment(places[i], from, to) < 0.08)
                cost += bond.returns ? 0.02 : 3;
        for (const Bond& other : std::span(bonds_.data(), &bond))
            if (doCross(from, to, places[other.from], places[other.to]))
                cost += bond.returns || other.returns ? 0.5 : 2;
        return cost;
    }

    [[nodiscard]] double costOf(const Path& places) const {
        double cost = 0;
        for (const std::size_t i : members_)
            for (const std::size_t j : members_)
                if (const Point step = places[j] - places[i]; i < j && step.x == 0)
                    cost += std::abs(step.y) < 1 ? 20 : step.y < 0 ? 0.02 : 0;
        for (const Bond& bond : bonds_)
            cost += costOf(bond, places);
        return cost;
    }

    /// Moves a box to the side of another, or all that lie beyond one.
    void shake(Path& places) {
        const auto pick = [&](std::size_t count) { return static_cast<double>(random_() % count); };
        const std::size_t moved = members_[random_() % members_.size()];
        const Point step{pick(3) - 1, (pick(5) - 2) / 2};
        const Point old = places[moved];
        const bool movesMany = pick(4) == 0;
        const Point goal = places[pick(2) == 0 ? moved : members_[random_() % members_.size()]] + step;
        for (const std::size_t i : members_)
            if (movesMany && places[i].x >= old.x)
                places[i] = places[i] + step;
            else if (!movesMany && (i == moved || places[i] == goal))
                places[i] = i == moved ? goal : old;
    }

    [[nodiscard]] bool isNarrow(const Path& places) const {
        const auto [left, right] = std::ranges::minmax(mapped(members_, [&](std::size_t i) { return places[i].x; }));
        return right - left < mostColumns;
    }

    double anneal(Path& places) {
        for (std::size_t k = 0; k < members_.size(); ++k)
            places[members_[k]] = {static_cast<double>(k % mostColumns),
                                   std::floor(static_cast<double>(k) / mostColumns)};
        const std::size_t steps = 600 * members_.size();
        double cost = costOf(places);
        for (std::size_t step = 0; step < steps; ++step) {
            const double heat = 1.5 * std::pow(0.002, static_cast<double>(step) / static_cast<double>(steps));
            Path trial = places;
            shake(trial);
            const double leeway = -heat * std::log((static_cast<double>(random_()) + 1) / 0x1p32);
            if (const double other = costOf(trial); other < cost + leeway && isNarrow(trial)) {
                cost = other;
                places = std::move(trial);
            }
        }
        return cost;
    }

    std::vector<Bond> bonds_;
    const std::vector<std::size_t>& members_;
    std::mt19937 random_;
};

} // namespace

Path gridPlacesOf(const std::vector<Passage>& passages, std::size_t count) {
    Path places(count);
    double top = 0;
    for (const std::vector<std::size_t>& members : joinedBy(passages, count, true)) {
        GridAnnealer(bondsOf(passages, count), members).place(places);
        Point corner{infinity, infinity};
        for (const std::size_t i : members)
            corner = {std::min(corner.x, places[i].x), std::min(corner.y, places[i].y - top)};
        for (const std::size_t i : members) {
            places[i] = places[i] - corner;
            top = std::max(top, places[i].y + 1);
        }
    }
    return places;
}

} // namespace phaselab
