#include "core/continuation/equilibrium_branches.h"

#include "core/base/number_text.h"
#include "core/continuation/arclength.h"
#include "core/continuation/sheet.h"

namespace phaselab {
namespace {

using Spectrum = std::vector<Complex>;
using Test = double (*)(const Spectrum&);

constexpr double locatedWithin = 2e-11; // Of a range.

// Each test has the sign of a product, which changes at a bifurcation, and the size of its smallest real factor, which
// cannot overflow.
double zeroTest(const Spectrum& values) {
    double test = infinity;
    for (const Complex value : values)
        test = std::copysign(std::min(std::abs(test), std::abs(value)),
                             value.imag() == 0 && value.real() < 0 ? -test : test);
    return values.empty() ? 0 : test;
}

double pairTest(const Spectrum& values) {
    double sign = 1;
    for (std::size_t i = 0; i < values.size(); ++i)
        for (std::size_t j = 0; j < i; ++j)
            if (const Complex sum = values[i] + values[j]; sum.imag() == 0 && sum.real() < 0)
                sign = -sign;
    return values.size() < 2 ? 0 : std::copysign(criticalPair(values).sum, sign);
}

constexpr std::array<Test, 2> tests{zeroTest, pairTest};

Stability stabilityOf(const Spectrum& values) {
    const double fastest = values.empty() ? 0 : values.front().real();
    return fastest < 0 ? Stability::Stable : fastest > 0 ? Stability::Unstable : Stability::Undecided;
}

struct Sample {
    State point;
    Spectrum spectrum;
};

double leastModulus(const Spectrum& spectrum) {
    double least = infinity;
    for (const Complex value : spectrum)
        least = std::min(least, std::abs(value));
    return least;
}

class BranchTracer {
public:
    BranchTracer(Family& family, FactorSheet& sheet, Diagram& diagram, const std::stop_token& stop)
        : family_(family), sheet_(sheet), diagram_(diagram), stop_(stop),
          arclength_([&sheet](const State& point, State& values,
                              Matrix& jacobian) { sheet.linearise(point, values, jacobian); },
                     sheet.box()) {}

    void run() {
        std::vector<std::vector<State>> traced;
        for (const State& seed : sheet_.seeds(stop_)) {
            const auto holdsSeed = [&](const std::vector<State>& points) {
                return arclength_.passesThrough(points, seed);
            };
            if (!family_.isDefinedAt(sheet_.inFamily(seed)) || std::ranges::any_of(traced, holdsSeed))
                continue;
            State hint(seed.size());
            for (std::size_t i = 0; i < hint.size(); ++i)
                hint[i] = std::sqrt(static_cast<double>(i + 2));
            auto [points, stuckAt] = arclength_.trace(seed, hint, stop_);
            if (points.size() < 2)
                continue;
            Branch& branch = diagram_.branches.emplace_back(branchOf(points));
            for (const State& end : stuckAt)
                branch.unfinished.push_back(
                    message("a branch of equilibria stops at %1, where the rates have a corner, a pole or a "
                            "degenerate point",
                            end.back()));
            traced.push_back(std::move(points));
        }
    }

private:
    Spectrum spectrumAt(const State& point) { return family_.eigenvaluesAt(sheet_.inFamily(point)); }

    /// Along a branch of centres, the error of the points would give the real parts signs at random.
    Sample sampleAt(const State& point) {
        Spectrum spectrum = spectrumAt(point);
        for (Complex& value : spectrum)
            if (std::abs(value.real()) < 1e-9 * std::abs(value.imag()))
                value.real(0);
        return {point, std::move(spectrum)};
    }

    /// Appends the samples after `from` up to `to`, with more where a test might change sign twice between them.
    void refine(std::vector<Sample>& samples, const Sample& from, const Sample& to, int depth) {
        if (const auto point = depth < 10 ? arclength_.between(from.point, to.point, 0.4873) : std::nullopt) {
            const Sample middle = sampleAt(*point);
            const auto mayHide = [&](Test test) {
                const auto [a, b, c] = std::array{test(from.spectrum), test(middle.spectrum), test(to.spectrum)};
                const double bulge = std::abs(b - std::lerp(a, c, 0.4873));
                return a * c > 0 ? bulge > 0.3 * std::min({std::abs(a), std::abs(b), std::abs(c)})
                                 : bulge > 0.1 * std::abs(a - c) && depth < 4 && a != c;
            };
            if (std::ranges::any_of(tests, mayHide)) {
                refine(samples, from, middle, depth + 1);
                refine(samples, middle, to, depth + 1);
                return;
            }
        }
        samples.push_back(to);
    }

    Branch branchOf(const std::vector<State>& points) {
        std::vector<Sample> samples{sampleAt(points.front())};
        for (std::size_t k = 1; k < points.size(); ++k)
            refine(samples, Sample(samples.back()), sampleAt(points[k]), 0);

        Branch branch;
        const auto append = [&](const State& point, const Spectrum& spectrum) {
            State state = sheet_.inFamily(point);
            state.pop_back();
            // A point on a bifurcation has no stability of its own to give the stretch after it.
            if (!branch.points.empty() && branch.points.back().stability == Stability::Undecided)
                branch.points.back().stability = stabilityOf(spectrum);
            branch.points.push_back({point.back(), extentOf(state), stabilityOf(spectrum)});
        };
        // For each test, the last sample at which it had a sign. A closed branch begins with those of its end.
        std::array<const Sample*, tests.size()> signedAt{};
        for (const Sample& sample : samples)
            for (std::size_t k = 0; k < tests.size() && points.front() == points.back(); ++k)
                signedAt[k] = tests[k](sample.spectrum) != 0 ? &sample : signedAt[k];
        for (const Sample& sample : samples) {
            std::vector<State> located;
            for (std::size_t k = 0; k < tests.size(); ++k) {
                const double value = tests[k](sample.spectrum);
                if (signedAt[k] != nullptr && value * tests[k](signedAt[k]->spectrum) < 0)
                    located.push_back(examine(*signedAt[k], sample, tests[k]));
                signedAt[k] = value != 0 ? &sample : signedAt[k];
            }
            std::ranges::sort(located, std::greater(),
                              [&](const State& point) { return arclength_.distance(point, sample.point); });
            for (const State& point : located)
                append(point, {});
            append(sample.point, sample.spectrum);
        }
        return branch;
    }

    /// Locates a sign change, and records the bifurcation if it is one.
    State examine(const Sample& from, const Sample& to, Test test) {
        State point = arclength_.locate(from.point, to.point, [&](const State& at) { return test(spectrumAt(at)); });
        const State whole = sheet_.inFamily(point);
        const Matrix jacobian = family_.jacobianAt(whole);
        const Spectrum spectrum = eigenvalues(jacobian);
        // Across a corner a test jumps, and passes no zero.
        if (spectrum.empty() ||
            std::abs(test(spectrum)) > 1e-2 * std::max(std::abs(test(from.spectrum)), std::abs(test(to.spectrum))))
            return point;
        State state(whole.begin(), whole.end() - 1);
        for (std::size_t i = 0; i < state.size(); ++i)
            if (std::abs(state[i]) < locatedWithin * std::min(family_.box()[i].width(), 1.0))
                state[i] = 0;
        const double precision = locatedWithin * family_.box().back().width();
        SpecialPoint special{BifurcationType::Hopf, simplestBetween(point.back() - precision, point.back() + precision),
                             state, extentOf(state)};
        if (test == zeroTest) {
            classifyZeroEigenvalue(special, from, to, family_.zeroEigenvalueFormAt(whole));
        } else if (const double squared = criticalPair(spectrum).product;
                   squared > negligibleProduct(from, to, jacobian)) {
            special.frequency = std::sqrt(squared);
            // Where a third eigenvalue passes through 0 as well, the coefficient is not defined.
            if (leastModulus(spectrum) >= 1e-6 * std::max(leastModulus(from.spectrum), leastModulus(to.spectrum)))
                special.firstLyapunov = family_.firstLyapunovAt(whole, *special.frequency);
            special.criticality = criticalityOf(special.firstLyapunov.value_or(0));
        } else {
            return point; // A neutral saddle, or a double zero.
        }
        diagram_.add(special, family_.box());
        return point;
    }

    /// Below this, the product of the critical pair is both small and within a hair of where it vanishes.
    [[nodiscard]] double negligibleProduct(const Sample& from, const Sample& to, const Matrix& jacobian) const {
        const double change = std::abs(criticalPair(from.spectrum).product - criticalPair(to.spectrum).product);
        double largest = 0;
        for (const double entry : jacobian.entries())
            largest = std::max(largest, std::abs(entry));
        return std::min(1e-8 * largest * largest, 1e-8 * change / arclength_.distance(from.point, to.point));
    }

    void classifyZeroEigenvalue(SpecialPoint& special, const Sample& from, const Sample& to,
                                ZeroEigenvalueForm form) const {
        const State chord = arclength_.directionOf(from.point, to.point);
        const bool turns =
            arclength_.tangentAt(from.point, chord).back() * arclength_.tangentAt(to.point, chord).back() < 0;
        using enum BifurcationType;
        special.type = turns ? Fold : form.quadratic != 0 ? Transcritical : form.cubic != 0 ? Pitchfork : Degenerate;
        if (special.type == Pitchfork)
            special.criticality = criticalityOf(form.cubic);
    }

    Family& family_;
    FactorSheet& sheet_;
    Diagram& diagram_;
    const std::stop_token& stop_;
    Arclength arclength_;
};

} // namespace

Diagram traceEquilibria(Family& family, const std::stop_token& stop) {
    Diagram diagram;
    for (FactorSheet& sheet : sheetsOf(family))
        BranchTracer(family, sheet, diagram, stop).run();
    return diagram;
}

} // namespace phaselab
