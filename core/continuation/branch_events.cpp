#include "core/continuation/branch_events.h"

#include "core/base/mapped.h"
#include "core/base/number_text.h"

namespace phaselab {
namespace {

using Spectrum = std::vector<Complex>;

// In the family's scales.
constexpr double locatedWithin = 2e-11;
constexpr double samePlace = 1e-8;

struct Sample {
    State point;
    Spectrum spectrum; ///< Empty where the rates are not smooth.

    [[nodiscard]] double realPart(std::size_t rank) const { return spectrum.empty() ? 0 : spectrum[rank].real(); }
};

/// Where some eigenvalues, neighbours in rank, cross the imaginary axis together.
struct Crossing {
    State point;
    const Sample* from;
    const Sample* to;
    std::vector<std::size_t> ranks;
};

class BranchExaminer {
public:
    BranchExaminer(Family& family, const FactorManifold& manifold, const Arclength& arclength, Diagram& diagram)
        : family_(family), manifold_(manifold), arclength_(arclength), diagram_(diagram) {}

    Branch run(const std::vector<State>& points) && {
        const bool closed = points.front() == points.back();
        std::vector<Sample> coarse = mapped(points, [&](const State& point) { return sampleAt(point); });
        if (!closed && coarse.size() > 3) {
            dropNoiseAtEnd(coarse.front(), coarse[1], coarse[2]);
            dropNoiseAtEnd(coarse.back(), coarse.end()[-2], coarse.end()[-3]);
        }
        std::vector<Sample> samples{coarse.front()};
        for (std::size_t k = 1; k < coarse.size(); ++k)
            refine(samples, coarse[k - 1], coarse[k], 0);
        // For each rank, the last sample at which it had a sign. A closed branch begins with those of its end.
        std::vector<const Sample*> signedAt(family_.dimension());
        for (const Sample& sample : closed ? std::span(samples) : std::span<Sample>())
            for (std::size_t rank = 0; rank < signedAt.size(); ++rank)
                signedAt[rank] = sample.realPart(rank) != 0 ? &sample : signedAt[rank];
        for (const Sample& sample : samples) {
            for (const Crossing& crossing : crossingsBefore(sample, signedAt)) {
                record(crossing);
                append({crossing.point});
            }
            append(sample);
        }
        return std::move(branch_);
    }

private:
    Spectrum spectrumAt(const State& point) { return family_.eigenvaluesAt(manifold_.inFamily(point)); }

    /// Along a branch of centres, the error of the points would give the real parts signs at random.
    Sample sampleAt(const State& point) {
        Spectrum spectrum = spectrumAt(point);
        for (Complex& value : spectrum)
            if (std::abs(value.real()) < 1e-9 * std::abs(value.imag()))
                value.real(0);
        std::ranges::stable_sort(spectrum, std::greater(), [](Complex value) { return value.real(); });
        return {point, std::move(spectrum)};
    }

    /// A branch that leaves the orthant ends right on a bifurcation, where the critical sign means nothing.
    static void dropNoiseAtEnd(Sample& end, const Sample& near, const Sample& farther) {
        for (std::size_t rank = 0; rank < end.spectrum.size(); ++rank)
            if (std::abs(end.realPart(rank)) < 1e-4 * std::abs(near.realPart(rank) - farther.realPart(rank)))
                end.spectrum[rank].real(0);
    }

    /// Whether more than one real eigenvalue, or one pair, changes sign between the samples.
    [[nodiscard]] bool holdsSeveralCrossings(const Sample& from, const Sample& to) const {
        std::size_t halves = 0;
        for (std::size_t rank = 0; rank < family_.dimension(); ++rank)
            if (from.realPart(rank) * to.realPart(rank) < 0)
                halves += from.spectrum[rank].imag() != 0 && to.spectrum[rank].imag() != 0 ? 1 : 2;
        return halves > 2;
    }

    /// Appends the samples after `from` up to `to`, with more where a sign might change twice between them.
    void refine(std::vector<Sample>& samples, const Sample& from, const Sample& to, int depth) {
        bool splits = depth < 14 && holdsSeveralCrossings(from, to);
        if (const auto point = depth < 10 || splits ? arclength_.between(from.point, to.point, 0.4873) : std::nullopt) {
            const Sample middle = sampleAt(*point);
            for (std::size_t rank = 0; rank < family_.dimension(); ++rank) {
                const auto [a, b, c] = std::array{from.realPart(rank), middle.realPart(rank), to.realPart(rank)};
                const double bulge = std::abs(b - std::lerp(a, c, 0.4873));
                splits = splits || (a * c > 0 ? bulge > 0.3 * std::min({std::abs(a), std::abs(b), std::abs(c)})
                                              : bulge > 0.1 * std::abs(a - c) && depth < 4 && a != c);
            }
            if (splits) {
                refine(samples, from, middle, depth + 1);
                refine(samples, middle, to, depth + 1);
                return;
            }
        }
        samples.push_back(to);
    }

    /// In their order along the branch.
    std::vector<Crossing> crossingsBefore(const Sample& sample, std::vector<const Sample*>& signedAt) {
        std::vector<Crossing> crossings;
        for (std::size_t rank = 0; rank < signedAt.size(); ++rank) {
            const Sample* from = sample.realPart(rank) == 0 ? nullptr : std::exchange(signedAt[rank], &sample);
            if (from == nullptr || from->realPart(rank) * sample.realPart(rank) > 0)
                continue;
            State point = arclength_.locate(from->point, sample.point, [&](const State& at) {
                return Sample{at, spectrumAt(at)}.realPart(rank);
            });
            if (!crossings.empty() && arclength_.distance(crossings.back().point, point) < samePlace)
                crossings.back().ranks.push_back(rank);
            else
                crossings.push_back({std::move(point), from, &sample, {rank}});
        }
        std::ranges::sort(crossings, std::greater(),
                          [&](const Crossing& one) { return arclength_.distance(one.point, sample.point); });
        return crossings;
    }

    void append(const Sample& sample) {
        State state = manifold_.inFamily(sample.point);
        state.pop_back();
        const Stability stability = stabilityFrom(sample.realPart(0));
        // A point on a bifurcation has no stability of its own to give the stretch after it.
        if (!branch_.points.empty() && branch_.points.back().stability == Stability::Undecided)
            branch_.points.back().stability = stability;
        branch_.points.push_back({sample.point.back(), extentOf(state), stability});
    }

    /// Whether the point is an equilibrium at which those real parts vanish. Across a corner or a pole they jump.
    bool isBorneOut(const Crossing& crossing, const State& whole, const Sample& here) {
        return !here.spectrum.empty() && family_.isAtRest(whole) &&
               std::ranges::all_of(crossing.ranks, [&](std::size_t rank) {
                   return std::abs(here.realPart(rank)) <=
                          1e-2 * std::abs(crossing.from->realPart(rank) - crossing.to->realPart(rank));
               });
    }

    void record(const Crossing& crossing) {
        const State whole = manifold_.inFamily(crossing.point);
        const Sample here{crossing.point, eigenvalues(family_.jacobianAt(whole))};
        const State scales = family_.scales().at(whole);
        const double precision = locatedWithin * scales.back();
        const double parameter = simplestBetween(whole.back() - precision, whole.back() + precision);
        if (!isBorneOut(crossing, whole, here)) {
            if (crossing.ranks.front() == 0)
                branch_.unfinished.push_back(message("stability changes at %1, but how is undecided: the rates may "
                                                     "have a corner or a pole there",
                                                     rounded(parameter, 7)));
            return;
        }
        State state(whole.begin(), whole.end() - 1);
        for (std::size_t i = 0; i < state.size(); ++i)
            state[i] = std::abs(state[i]) < 1e2 * locatedWithin * scales[i] ? 0 : state[i];
        SpecialPoint special{BifurcationType::Degenerate, parameter, state, extentOf(state)};
        if (const auto frequency = frequencyAt(crossing, here))
            classifyHopf(special, crossing, here, *frequency);
        else if (crossing.ranks.size() == 1)
            classifyZeroEigenvalue(special, crossing, family_.zeroEigenvalueFormAt(whole));
        diagram_.add(special, family_.scales());
    }

    /// That of a crossing pair, unless it vanishes within a hair of the point, as at a double zero.
    [[nodiscard]] std::optional<double> frequencyAt(const Crossing& crossing, const Sample& here) const {
        for (const std::size_t rank : crossing.ranks) {
            const double frequency = std::abs(here.spectrum[rank].imag());
            const double change =
                std::abs(std::norm(crossing.from->spectrum[rank]) - std::norm(crossing.to->spectrum[rank]));
            if (crossing.ranks.size() > 1 &&
                frequency * frequency > 1e-8 * change / arclength_.distance(crossing.from->point, crossing.to->point))
                return frequency;
        }
        return std::nullopt;
    }

    void classifyHopf(SpecialPoint& special, const Crossing& crossing, const Sample& here, double frequency) {
        special.type = BifurcationType::Hopf;
        special.frequency = frequency;
        const auto leastOf = [](const Sample& sample) {
            return std::abs(std::ranges::min(sample.spectrum, {}, [](Complex value) { return std::abs(value); }));
        };
        // Where a third eigenvalue is critical as well, the coefficient is not defined.
        if (crossing.ranks.size() == 2 &&
            leastOf(here) >= 1e-6 * std::max(leastOf(*crossing.from), leastOf(*crossing.to)))
            special.firstLyapunov = family_.firstLyapunovAt(manifold_.inFamily(crossing.point), frequency);
        special.criticality = criticalityOf(special.firstLyapunov.value_or(0));
    }

    void classifyZeroEigenvalue(SpecialPoint& special, const Crossing& crossing, ZeroEigenvalueForm form) const {
        const State chord = arclength_.directionOf(crossing.from->point, crossing.to->point);
        const bool turns = arclength_.tangentAt(crossing.from->point, chord).back() *
                               arclength_.tangentAt(crossing.to->point, chord).back() <
                           0;
        using enum BifurcationType;
        special.type = turns ? Fold : form.quadratic != 0 ? Transcritical : form.cubic != 0 ? Pitchfork : Degenerate;
        if (special.type == Pitchfork)
            special.criticality = criticalityOf(form.cubic);
    }

    Family& family_;
    const FactorManifold& manifold_;
    const Arclength& arclength_;
    Diagram& diagram_;
    Branch branch_;
};

} // namespace

Branch examineBranch(Family& family, const FactorManifold& manifold, const Arclength& arclength,
                     const std::vector<State>& points, Diagram& diagram) {
    return BranchExaminer(family, manifold, arclength, diagram).run(points);
}

} // namespace phaselab
