#include "core/analysis/equilibria/root_search.h"

#include <random>

// Sizes are in units of the equations' scales, but along a continuum in those of the box's widths.
namespace phaselab {
namespace {

// Off centre, so that a zero at a round number does not lie on every cut.
constexpr double cutAt = 0.4873;

// Near zero the doubles would allow a thousand more halvings.
constexpr double narrowestSide = 1e-27;

// So many undecided boxes hint at a curve of zeros.
constexpr std::size_t firstCrowd = 48;
constexpr std::size_t probesPerCrowd = 6;
constexpr double widestBoxOnCurve = 1.0 / 32;

// A cluster of undecided boxes up to this size is taken for one zero.
constexpr double widestSingleZero = 0.02;
// So is one up to this size that is no curve, if rounding hides the equations' values in it.
constexpr double widestSmear = 0.1;

constexpr std::size_t mostNewtonStarts = 200;
constexpr std::size_t mostClusters = 2000;

class RootSearch {
public:
    RootSearch(Equations& equations, std::size_t& work, const std::stop_token& stop,
               const std::function<bool(const State&)>& counts)
        : equations_(equations), box_(equations.box()), scales_(equations.scales()), whole_(toIntervals(box_)),
          work_(work), stop_(stop), counts_(counts) {}

    // Breadth first, so that a hard spot cannot use up the budget before the rest is seen.
    RootSet run() && {
        std::vector<IntervalBox> frontier{whole_};
        for (std::size_t crowd = firstCrowd; !frontier.empty();) {
            if (frontier.size() >= crowd) {
                crowd = probeForContinua(frontier) ? firstCrowd : 2 * frontier.size();
                dropBoxesOnContinua(frontier);
            }
            if (!spend(frontier.size()))
                break;
            std::vector<IntervalBox> next;
            for (IntervalBox& box : frontier)
                if (!stop_.stop_requested())
                    examine(std::move(box), next);
            frontier = std::move(next);
            dropBoxesOnContinua(frontier);
        }
        if (stop_.stop_requested())
            return {.enclosed = false, .complete = false};
        settleLeftovers(frontier);
        std::erase_if(found_.roots, [&](const Root& root) { return !meet(root.enclosure, whole_); });
        return std::move(found_);
    }

private:
    bool spend(std::size_t tests) {
        const bool affordable = tests * equations_.cost() <= work_;
        work_ -= affordable ? tests * equations_.cost() : 0;
        return affordable;
    }

    [[nodiscard]] double lengthOf(Interval side, std::size_t i) const {
        const double linear = side.width() / box_[i].width();
        return spansDecades(side, i) ? std::max(linear, (stretched(side.high, i) - stretched(side.low, i)) / 4)
                                     : side.width() / scales_.between(i, side.low, side.high);
    }

    [[nodiscard]] double stretched(double value, std::size_t i) const { return std::asinh(value / scales_.floors[i]); }

    [[nodiscard]] bool spansDecades(Interval side, std::size_t i) const {
        return !scales_.floors.empty() && side.width() > 16 * (abs(side).low + scales_.floors[i]);
    }

    [[nodiscard]] double cutOf(Interval side, std::size_t i) const {
        return spansDecades(side, i)
                   ? scales_.floors[i] * std::sinh(std::lerp(stretched(side.low, i), stretched(side.high, i), cutAt))
                   : side.low + cutAt * side.width();
    }

    [[nodiscard]] double sizeOf(const IntervalBox& box) const {
        double widest = 0;
        for (std::size_t i = 0; i < box.size(); ++i)
            widest = std::max(widest, lengthOf(box[i], i));
        return widest;
    }

    [[nodiscard]] double shareOf(const IntervalBox& box) const {
        double widest = 0;
        for (std::size_t i = 0; i < box.size(); ++i)
            widest = std::max(widest, box[i].width() / box_[i].width());
        return widest;
    }

    /// The side that most blurs the equations (its smear), with a bias toward the widest so that none is left uncut.
    /// By width alone, two long curves that run side by side would take thousands of boxes to tell apart.
    std::optional<std::size_t> sideToCut(const IntervalBox& box) {
        const std::size_t size = box.size();
        const IntervalMatrix& jacobian = equations_.encloseJacobian(box);
        State smears(size);
        for (std::size_t row = 0; row < size; ++row) {
            double total = 0;
            for (std::size_t i = 0; i < size; ++i)
                total += jacobian(row, i).magnitude() * box[i].width();
            for (std::size_t i = 0; i < size && std::isnormal(total); ++i)
                smears[i] += jacobian(row, i).magnitude() * box[i].width() / total;
        }
        std::optional<std::size_t> side;
        double highest = 0;
        const double widest = sizeOf(box);
        for (std::size_t i = 0; i < size; ++i) {
            const double score = smears[i] + 0.2 * lengthOf(box[i], i) / widest;
            if (score > highest &&
                box[i].width() > std::max(narrowestSide * scales_.at(i, 0), 8 * epsilon * box[i].magnitude())) {
                highest = score;
                side = i;
            }
        }
        return side;
    }

    void examine(IntervalBox box, std::vector<IntervalBox>& next) {
        const double before = sizeOf(box);
        auto [verdict, root] = testBox(equations_, box);
        if (root)
            add(std::move(*root));
        if (verdict == BoxVerdict::NoZero || verdict == BoxVerdict::OneZero)
            return;
        const auto side = verdict == BoxVerdict::Noise ? std::nullopt : sideToCut(box);
        if (!side) {
            indivisible_.push_back(std::move(box));
            return;
        }
        if (sizeOf(box) > before / 2) {
            const double cut = cutOf(box[*side], *side);
            next.push_back(box);
            next.back()[*side].high = cut;
            box[*side].low = cut;
        }
        next.push_back(std::move(box));
    }

    void add(Root root) {
        const auto known = std::ranges::find_if(found_.roots, [&](const Root& other) {
            return meet(other.enclosure, root.enclosure) || isAloneAround(other, root.enclosure);
        });
        if (known == found_.roots.end()) {
            found_.roots.push_back(std::move(root));
        } else if (!isAloneAround(*known, root.enclosure) && !isAloneAround(root, known->enclosure)) {
            *known = {known->point, hull(known->enclosure, root.enclosure)};
            found_.complete = false;
        }
    }

    static bool isAloneAround(const Root& root, const IntervalBox& box) {
        return root.aloneIn && encloses(*root.aloneIn, box);
    }

    [[nodiscard]] bool isNearContinuum(const State& point, double margin) const {
        return std::ranges::any_of(found_.continua, [&](const Continuum& continuum) {
            return continuum.dimension > 1 || distanceToCurve(box_, point, continuum.points) <= margin + 5e-4;
        });
    }

    /// Whether the zero lies on a continuum, which is then recorded.
    bool traceFrom(const State& zero, double reach) {
        if (isNearContinuum(zero, 0))
            return true;
        const bool credible =
            meet(pointBox(zero), whole_) && !equations_.saturateAt(zero) && (!counts_ || counts_(zero));
        auto continuum = credible ? continuumThrough(equations_, zero, reach) : std::nullopt;
        if (continuum) {
            found_.continua.push_back(std::move(*continuum));
            found_.enclosed = found_.complete = false;
        }
        return continuum.has_value();
    }

    bool probeForContinua(const std::vector<IntervalBox>& boxes) {
        const std::size_t known = found_.continua.size();
        for (std::size_t k = 0; k < probesPerCrowd && spend(20); ++k) {
            const IntervalBox& box = boxes[(2 * k + 1) * boxes.size() / (2 * probesPerCrowd)];
            if (const auto zero = equations_.zeroNear(middleOf(box)))
                traceFrom(*zero, 4 * shareOf(box));
        }
        return found_.continua.size() > known;
    }

    void dropBoxesOnContinua(std::vector<IntervalBox>& boxes) {
        if (found_.continua.empty())
            return;
        const bool sheet = found_.continua.back().dimension > 1;
        std::erase_if(boxes, [&](const IntervalBox& box) {
            const double size = shareOf(box);
            if (sheet || size > widestBoxOnCurve || !isNearContinuum(middleOf(box), size))
                return sheet;
            // An isolated zero may lie right beside the curve.
            if (const auto zero = spend(4) ? equations_.zeroNear(middleOf(box)) : std::nullopt)
                if (auto root = isNearContinuum(*zero, 0) ? std::nullopt : certify(equations_, *zero))
                    add(std::move(*root));
            return true;
        });
    }

    /// Hulls of the boxes that lie within about their own size of each other.
    [[nodiscard]] std::vector<IntervalBox> clustersOf(const std::vector<IntervalBox>& boxes) const {
        const auto areNeighbours = [&](const IntervalBox& a, const IntervalBox& b) {
            const double reach = std::min(2 * std::max(sizeOf(a), sizeOf(b)), widestSingleZero / 8);
            for (std::size_t i = 0; i < a.size(); ++i)
                if (!widened(a[i], reach * scales_.at(i, abs(a[i]).low)).meets(b[i]))
                    return false;
            return true;
        };
        std::vector<IntervalBox> clusters;
        for (IntervalBox grown : boxes) {
            const auto absorb = [&](const IntervalBox& cluster) {
                const bool joins = clusters.size() > mostClusters || areNeighbours(cluster, grown);
                if (joins)
                    grown = hull(grown, cluster);
                return joins;
            };
            while (std::erase_if(clusters, absorb) > 0) {
            }
            clusters.push_back(std::move(grown));
        }
        return clusters;
    }

    void settleLeftovers(const std::vector<IntervalBox>& unexamined) {
        std::vector<IntervalBox> boxes = unexamined;
        std::ranges::copy(indivisible_, std::back_inserter(boxes));
        if (!boxes.empty() && probeForContinua(boxes))
            dropBoxesOnContinua(boxes);
        std::erase_if(boxes, [&](const IntervalBox& box) {
            return isNearContinuum(middleOf(box), 0) ||
                   std::ranges::any_of(found_.roots, [&](const Root& root) { return isAloneAround(root, box); });
        });
        std::vector<IntervalBox> large;
        for (const IntervalBox& cluster : clustersOf(boxes)) {
            const auto isInside = [&](const IntervalBox& box) { return encloses(cluster, box); };
            const bool isSmear = sizeOf(cluster) <= widestSmear && equations_.vanishAt(middleOf(cluster)) &&
                                 allContinuous(equations_.enclose(cluster));
            const bool small = isSmear || sizeOf(cluster) <= widestSingleZero;
            if (!small)
                std::ranges::copy_if(boxes, std::back_inserter(large), isInside);
            // However small, a cluster that was not split to the end may hold any number of zeros.
            if (!(small && settleCluster(cluster)) || std::ranges::any_of(unexamined, isInside)) {
                found_.complete = false;
                found_.unsettled.push_back(cluster);
            }
            found_.enclosed = found_.enclosed && std::ranges::any_of(found_.roots, [&](const Root& root) {
                                  return encloses(root.enclosure, cluster) || isAloneAround(root, cluster);
                              });
        }
        if (!large.empty())
            tryNewtonFrom(large);
    }

    /// Whether the cluster is accounted for: by one zero, or by a jump or a pole.
    bool settleCluster(const IntervalBox& cluster) {
        const bool continuous = allContinuous(equations_.enclose(cluster));
        const auto zero = continuous ? equations_.zeroNear(middleOf(cluster)) : std::nullopt;
        if (auto root = certify(equations_, zero.value_or(middleOf(cluster)))) {
            const bool explained = isAloneAround(*root, cluster);
            const bool inside = meet(root->enclosure, cluster);
            found_.complete = found_.complete && explained;
            add(std::move(*root));
            if (explained || inside)
                return true;
        }
        found_.complete = false;
        if (equations_.saturateAt(middleOf(cluster)))
            return false;
        // Rounding error spreads evenly round a multiple zero, so the middle of the cluster is the best guess.
        IntervalBox core = cluster;
        for (Interval& side : core)
            if (continuous && !side.contains(0))
                side = {side.low + side.width() / 4, side.high - side.width() / 4};
        if (const State simplest = simplestIn(core); equations_.vanishAt(simplest))
            add({simplest, cluster});
        else if (zero && meet(pointBox(*zero), cluster))
            add({*zero, cluster});
        else
            return !continuous;
        return true;
    }

    /// The last resort where subdivision ran out: it finds some zeros, and excludes none.
    void tryNewtonFrom(const std::vector<IntervalBox>& boxes) {
        std::minstd_rand random;
        const std::size_t starts = std::clamp<std::size_t>(20'000'000 / equations_.cost(), 2, mostNewtonStarts);
        for (std::size_t k = 0; k < starts && !stop_.stop_requested(); ++k) {
            State start;
            for (const Interval side : boxes[k * boxes.size() / starts])
                start.push_back(side.low + side.width() * static_cast<double>(random()) / std::minstd_rand::max());
            const auto zero = equations_.zeroNear(start);
            const auto isKnown = [&](const Root& root) { return scales_.distance(root.point, *zero) < 1e-4; };
            if (!zero || std::ranges::any_of(found_.roots, isKnown))
                continue;
            if (auto root = certify(equations_, *zero)) {
                add(std::move(*root));
            } else if (!equations_.saturateAt(*zero) && !traceFrom(*zero, widestBoxOnCurve)) {
                add({*zero, boxNear(*zero, scales_, 1e-6)});
            }
        }
    }

    Equations& equations_;
    const Box& box_;
    const Scales& scales_;
    IntervalBox whole_;
    std::size_t& work_;
    const std::stop_token& stop_;
    const std::function<bool(const State&)>& counts_;
    std::vector<IntervalBox> indivisible_;
    RootSet found_;
};

} // namespace

RootSet findRoots(Equations& equations, std::size_t& work, const std::stop_token& stop,
                  const std::function<bool(const State&)>& counts) {
    if (equations.size() == 0)
        return {.roots = {{{}, {}, IntervalBox()}}};
    return RootSearch(equations, work, stop, counts).run();
}

} // namespace phaselab
