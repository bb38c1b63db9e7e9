#include "core/continuation/periodic/torus_form.h"

#include "core/analysis/cycles/normal_forms.h"
#include "core/integrate/integrate.h"
#include "core/numeric/vectors.h"

#include <numbers>

namespace phaselab {
namespace {

/// The return map to the plane across a cycle at its start, in displacements that are scaled by the cycle's size.
/// It takes any point near that plane, so its Jacobian has the multipliers and a 0.
class SectionMap {
public:
    SectionMap(const VariationSurvey& survey, const Cycle& cycle)
        : system_(survey.systemAt({cycle.loop.parameters.data(), 1})), rates_(system_.tapeOf(system_.rates)),
          origin_(cycle.at(0)), period_(cycle.period()) {
        const Box extent = cycle.extent();
        const auto flow = rates_(origin_);
        for (std::size_t i = 0; i < origin_.size(); ++i) {
            const double size = extent[i].width() + 0.05 * survey.scales.at(i, origin_[i]);
            sizes_.push_back(cycle.encodings[i] == Encoding::Plain ? size : std::min(size, std::abs(origin_[i])));
            normal_.push_back(flow[i] / sizes_[i] / sizes_[i]);
        }
    }

    State operator()(State point) {
        for (std::size_t i = 0; i < point.size(); ++i)
            point[i] = origin_[i] + sizes_[i] * point[i];
        const IntegrationOptions options{.relativeTolerance = 1e-13,
                                         .absoluteTolerance = 1e-14 * std::ranges::min(sizes_),
                                         .mostSteps = 100'000,
                                         .keep = Keep::Ends};
        double time = period_;
        for (int round = 0; round < 5 && std::abs(time) > 1e-15 * period_; ++round) {
            const Trajectory orbit = integrate(system_, {point, 0, time}, options);
            point = orbit.ending == Ending::Finished ? orbit.endState() : State(point.size(), notANumber);
            const auto flow = rates_(point);
            double height = 0;
            for (std::size_t i = 0; i < point.size(); ++i)
                height += normal_[i] * (point[i] - origin_[i]);
            time = -height / std::inner_product(normal_.begin(), normal_.end(), flow.begin(), 0.0);
            time = std::abs(time) < period_ ? time : 0;
        }
        for (std::size_t i = 0; i < point.size(); ++i)
            point[i] = (point[i] - origin_[i]) / sizes_[i];
        return point;
    }

    Matrix jacobian() {
        constexpr double step = 1e-5;
        Matrix matrix(origin_.size());
        for (std::size_t k = 0; k < origin_.size(); ++k)
            for (const double sign : {-1.0, 1.0}) {
                State point(origin_.size());
                point[k] = sign * step;
                for (std::size_t i = 0; const double value : (*this)(point))
                    matrix(i++, k) += sign * value / (2 * step);
            }
        return matrix;
    }

private:
    Flow system_;
    Evaluator<double> rates_;
    State origin_;
    double period_;
    State sizes_;
    State normal_;
};

/// The real curve that these harmonics make, c₀ + 2·Re(c₁·e^(iφ) + c₂·e^(2iφ)), and the same harmonics of its image.
using Harmonics = std::array<ComplexVector, 3>;

Harmonics imageOf(SectionMap& map, const Harmonics& curve) {
    constexpr int samples = 8;
    const std::size_t n = curve[0].size();
    Harmonics image{ComplexVector(n), ComplexVector(n), ComplexVector(n)};
    for (int sample = 0; sample < samples; ++sample) {
        const Complex turn = std::polar(1.0, 2 * std::numbers::pi * sample / samples);
        State point(n);
        for (std::size_t i = 0; i < n; ++i)
            point[i] = (curve[0][i] + 2.0 * turn * (curve[1][i] + turn * curve[2][i])).real();
        point = map(point);
        for (int order = 0; order < 3; ++order)
            for (std::size_t i = 0; i < n; ++i)
                image[order][i] += point[i] * std::pow(turn, -order) / static_cast<double>(samples);
    }
    return image;
}

} // namespace

// A circle in the critical plane is bent onto the centre manifold. What the map then adds to its radius goes as the
// cube.
std::optional<Criticality> criticalityOfTorus(const VariationSurvey& survey, const Cycle& cycle) {
    const auto nearestTo = [](const std::vector<Complex>& values, const auto& distance) {
        return std::ranges::min(values, {}, distance);
    };
    const Complex critical = nearestTo(
        cycle.multipliers, [](Complex value) { return value.imag() > 0 ? std::abs(std::abs(value) - 1) : infinity; });
    for (const int order : {1, 2, 3, 4})
        if (std::abs(std::pow(critical, order) - 1.0) < 1e-3)
            return std::nullopt;
    SectionMap map(survey, cycle);
    const Matrix jacobian = map.jacobian();
    const std::vector<Complex> values = eigenvalues(jacobian);
    const Complex own =
        values.empty() ? 0 : nearestTo(values, [&](Complex value) { return std::abs(value - critical); });
    if (!(std::abs(own - critical) < 1e-3))
        return std::nullopt;
    const ComplexVector right = eigenvector(jacobian, own);
    const ComplexVector left = dualEigenvector(jacobian, own, right);
    const auto growthAt = [&](double radius) {
        const ComplexVector none(right.size());
        Harmonics curve{none, mapped(right, [&](Complex part) { return radius * part; }), none};
        const Harmonics flat = imageOf(map, curve);
        curve[0] = solveShifted(jacobian, 1, flat[0]);
        curve[2] = solveShifted(jacobian, own * own, flat[2]);
        const ComplexVector image = imageOf(map, curve)[1];
        return std::abs(dot(left, image)) / radius;
    };
    for (const double radius : {1e-3, 1e-4}) {
        const double middle = growthAt(2 * radius);
        const double inner = middle - growthAt(radius);
        if (std::abs(inner) > 1e-12 / radius && std::abs((growthAt(4 * radius) - middle) / inner - 4) < 1)
            return criticalityOf(inner);
    }
    return std::nullopt;
}

} // namespace phaselab
