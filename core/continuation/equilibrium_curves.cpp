#include "core/continuation/equilibrium_curves.h"

#include "core/analysis/cycles/second_lyapunov.h"
#include "core/base/number_text.h"
#include "core/continuation/arclength.h"
#include "core/continuation/factor_manifold.h"

namespace phaselab {
namespace {

using enum BifurcationType;

/// Smooth in the Jacobian's entries: the determinant, or for Hopf points the product of all sums of two eigenvalues.
double definingValue(BifurcationType type, const std::vector<Complex>& values, double rate) {
    Complex product = values.empty() ? notANumber : 1;
    for (std::size_t i = 0; i < values.size(); ++i)
        for (std::size_t j = type == Hopf ? 0 : i; j < (type == Hopf ? i : i + 1); ++j)
            product *= (values[i] + values[j]) / rate;
    return product.real();
}

/// Of the two eigenvalues whose sum is real and nearest zero: ω² at a Hopf point, negative at a neutral saddle.
double criticalProduct(const std::vector<Complex>& values) {
    double nearest = infinity;
    double product = 0;
    for (std::size_t i = 0; i < values.size(); ++i)
        for (std::size_t j = 0; j < i; ++j)
            if (const Complex sum = values[i] + values[j]; sum.imag() == 0 && std::abs(sum) < nearest) {
                nearest = std::abs(sum);
                product = (values[i] * values[j]).real();
            }
    return product;
}

Point parametersOf(const State& point) {
    return {point[point.size() - 2], point.back()};
}

/// The curves of one type on one manifold.
class CurveTracer {
public:
    CurveTracer(Family& family, FactorManifold& manifold, BifurcationType type, BifurcationCurves& found)
        : family_(family), manifold_(manifold), type_(type), found_(found),
          arclength_(std::bind_front(&CurveTracer::linearise, this), manifold.scales(), manifold.limits()) {}

    /// The seed was found along that parameter.
    void traceThrough(const State& seed, std::size_t along, const std::stop_token& stop) {
        crossing_ = crossingAt(seed, along);
        if (std::ranges::any_of(
                traced_, [&](const std::vector<State>& points) { return arclength_.passesThrough(points, seed); }))
            return;
        State hint(seed.size(), 1e-3);
        const std::size_t first = seed.size() - 2;
        const Point slope = unit({slopeAlong(seed, first) * manifold_.scales().at(first, seed[first]),
                                  slopeAlong(seed, first + 1) * manifold_.scales().at(first + 1, seed.back())});
        hint[first] = isFinite(slope) ? -slope.y + 1e-3 : 0.6;
        hint.back() = isFinite(slope) ? slope.x + 2e-3 : 0.8;
        auto [points, stuckAt] = arclength_.trace(seed, hint, stop);
        // The equation that was left out must hold by itself, or the branches have come apart.
        if (crossing_ && !std::ranges::all_of(
                             points, [&](const State& point) { return family_.isAtRest(manifold_.inFamily(point)); }))
            points = stuckAt = {seed};
        // A curve in the plane may stand for points on several manifolds.
        const bool isDrawn =
            type_ == Degenerate && std::ranges::any_of(found_.curves, [&](const BifurcationCurves::Curve& curve) {
                return curve.type == Degenerate &&
                       std::ranges::adjacent_find(curve.points, [&](Point from, Point to) {
                           return distanceToSegment(parametersOf(seed), from, to) < 1e-2 * length(to - from);
                       }) != curve.points.end();
            });
        if (isDrawn)
            return;
        if (!stuckAt.empty() && !std::exchange(hasStopped_, true))
            found_.unfinished.push_back(message("a curve of type “%1” stops at (%2, %3)", toText(nameOf(type_)),
                                                parametersOf(stuckAt[0]).x, parametersOf(stuckAt[0]).y));
        if (points.size() > 1 && type_ == Hopf)
            recordHopf(points);
        else if (points.size() > 1)
            record(points);
        traced_.push_back(std::move(points));
    }

private:
    /// Where two branches cross within one manifold, as the roots of (x − m)(K − x) do at m = K, its equations are
    /// singular. One of them then gives way to the condition that a parameter does not part the branches (Moore).
    struct BranchCrossing {
        std::size_t equation = 0;
        std::size_t variable = 0; ///< Whose column the parameter's takes the place of.
        std::size_t parameter = 0;
    };

    /// The manifold's Jacobian by its variables, with one column perhaps taken from a parameter.
    Matrix slopesAt(const State& point, std::optional<BranchCrossing> replacing = std::nullopt) {
        State values(point.size());
        Matrix whole(point.size());
        manifold_.linearise(point, values, whole);
        Matrix own(point.size() - 2);
        for (std::size_t row = 0; row < own.size(); ++row)
            for (std::size_t column = 0; column < own.size(); ++column)
                own(row, column) =
                    whole(row, replacing && column == replacing->variable ? replacing->parameter : column);
        return own;
    }

    static double determinantOf(const Matrix& matrix) {
        const std::vector<Complex> values = eigenvalues(matrix);
        return std::accumulate(values.begin(), values.end(), Complex(1), std::multiplies()).real();
    }

    std::optional<BranchCrossing> crossingAt(const State& seed, std::size_t along) {
        if (type_ == Fold || type_ == Hopf || seed.size() == 2)
            return std::nullopt;
        const Matrix slopes = slopesAt(seed);
        State beside = seed;
        for (std::size_t i = 0; i < seed.size(); ++i)
            beside[i] += 1e-2 * manifold_.scales().at(i, seed[i]) / std::sqrt(static_cast<double>(i + 2));
        if (!(std::abs(determinantOf(slopes)) < 1e-3 * std::abs(determinantOf(slopesAt(beside)))))
            return std::nullopt;
        const auto largestOf = [](const ComplexVector& vector) {
            return static_cast<std::size_t>(
                std::ranges::max_element(vector, {}, [](Complex part) { return std::abs(part); }) - vector.begin());
        };
        return BranchCrossing{largestOf(eigenvector(slopes.transposed(), 0)), largestOf(eigenvector(slopes, 0)),
                              slopes.size() + along};
    }

    std::vector<Complex> spectrumAt(const State& point) {
        return eigenvalues(family_.jacobianAt(manifold_.inFamily(point)));
    }

    double definingValueAt(const State& point) {
        return definingValue(type_, spectrumAt(point), family_.survey().units.rate);
    }

    template <class Function>
    double slopeAlong(State point, std::size_t unknown, const Function& function) {
        const double step = 1e-6 * manifold_.scales().at(unknown, point[unknown]);
        point[unknown] += step;
        const double above = function(point);
        point[unknown] -= 2 * step;
        return (above - function(point)) / (2 * step);
    }

    double slopeAlong(const State& point, std::size_t unknown) {
        return slopeAlong(point, unknown, std::bind_front(&CurveTracer::definingValueAt, this));
    }

    void linearise(const State& point, State& values, Matrix& jacobian) {
        manifold_.linearise(point, values, jacobian);
        const auto setRow = [&](std::size_t row, const auto& function) {
            values[row] = function(point);
            for (std::size_t column = 0; column < point.size(); ++column)
                jacobian(row, column) = slopeAlong(point, column, function);
        };
        setRow(point.size() - 2, std::bind_front(&CurveTracer::definingValueAt, this));
        if (crossing_)
            setRow(crossing_->equation, [&](const State& at) { return determinantOf(slopesAt(at, crossing_)); });
    }

    void addPoint(BifurcationType type, const State& point, BifurcationCurves::Coefficients coefficients = {}) {
        const State whole = manifold_.inFamily(point);
        const Point scale = parametersOf(manifold_.scales().at(point));
        const Point at = parametersOf(point);
        const auto isSame = [&](const BifurcationCurves::Special& known) {
            const Point gap = known.parameters - at;
            return known.type == type && length({gap.x / scale.x, gap.y / scale.y}) < 1e-6;
        };
        const auto tidied = [](double value, double size) {
            return simplestBetween(value - 1e-9 * size, value + 1e-9 * size);
        };
        if (std::ranges::none_of(found_.points, isSame))
            found_.points.push_back(
                {type, {tidied(at.x, scale.x), tidied(at.y, scale.y)}, {whole.begin(), whole.end() - 2}, coefficients});
    }

    /// At a cusp the curve of folds, smooth in the full space, doubles back in the plane of the parameters.
    void record(const std::vector<State>& points) {
        Path path{parametersOf(points[0])};
        for (std::size_t k = 1; k < points.size(); ++k) {
            const State chord = arclength_.directionOf(points[k - 1], points[k]);
            const auto headingAt = [&](const State& point) { return parametersOf(arclength_.tangentAt(point, chord)); };
            if (const Point before = type_ == Fold ? headingAt(points[k - 1]) : Point();
                type_ == Fold && dot(before, headingAt(points[k])) < 0) {
                const State cusp = arclength_.locate(points[k - 1], points[k],
                                                     [&](const State& point) { return dot(before, headingAt(point)); });
                if (length(headingAt(cusp)) < 1e-4)
                    addPoint(Cusp, cusp);
                path.push_back(parametersOf(cusp));
            }
            path.push_back(parametersOf(points[k]));
        }
        found_.curves.push_back({type_, std::nullopt, std::move(path)});
    }

    /// Less its own error, or a curve along which two eigenvalues stay zero would flicker with Hopf points.
    double frequencySquared(const State& point) {
        const std::vector<Complex> values = spectrumAt(point);
        double largest = 0;
        for (const Complex value : values)
            largest = std::max(largest, std::norm(value));
        return criticalProduct(values) - 1e-10 * largest;
    }

    /// Never rounded to 0, so that its zero can be located.
    double firstLyapunov(const State& point) {
        const State whole = manifold_.inFamily(point);
        return family_.normalForms()
            .atHopf(whole, family_.jacobianAt(whole), {0, std::sqrt(frequencySquared(point))})
            .firstLyapunov;
    }

    void addDoubleZero(const State& point) {
        const State whole = manifold_.inFamily(point);
        if (const auto form =
                family_.normalForms().atDoubleZero(whole, family_.jacobianAt(whole), family_.scales().at(whole)))
            addPoint(BogdanovTakens, point, {.doubleZero = form});
    }

    void addBautin(const State& point) {
        const State whole = manifold_.inFamily(point);
        addPoint(Bautin, point,
                 {.secondLyapunov = secondLyapunovAt(family_.survey().system, whole, family_.jacobianAt(whole),
                                                     std::sqrt(frequencySquared(point)))});
    }

    /// The eigenvalues at a Hopf point, without its own pair.
    std::vector<Complex> otherEigenvalues(const State& point) {
        std::vector<Complex> values = spectrumAt(point);
        const Complex own{0, std::sqrt(std::max(criticalProduct(values), 0.0))};
        for (const Complex one : {own, -own})
            if (!values.empty())
                values.erase(
                    std::ranges::min_element(values, {}, [&](Complex value) { return std::abs(value - one); }));
        return values;
    }

    /// Between two Hopf points, where a further eigenvalue or pair crosses the axis.
    void seekSecondCrossing(const State& from, const State& to) {
        for (const BifurcationType second : {Fold, Hopf}) {
            const auto test = [&](const State& point) {
                return definingValue(second, otherEigenvalues(point), family_.survey().units.rate);
            };
            if (!(test(from) * test(to) < 0))
                continue;
            const State point = arclength_.locate(from, to, test);
            if (std::abs(test(point)) < 1e-3 * std::abs(test(from) - test(to)) && frequencySquared(point) > 0 &&
                (second == Fold || criticalProduct(otherEigenvalues(point)) > 0))
                addPoint(second == Fold ? ZeroHopf : HopfHopf, point);
        }
    }

    /// Past a Bogdanov–Takens point the same equations give neutral saddles, which are left out.
    void recordHopf(const std::vector<State>& points) {
        BifurcationCurves::Curve stretch{Hopf};
        const auto closeAt = [&](const State& point) {
            stretch.points.push_back(parametersOf(point));
            if (stretch.criticality)
                found_.curves.push_back(stretch);
            stretch = {Hopf, std::nullopt, {parametersOf(point)}};
        };
        double lastCoefficient = 0;
        for (std::size_t k = 0; k < points.size(); ++k) {
            const bool isHopf = frequencySquared(points[k]) > 0;
            if (k > 0 && isHopf != (frequencySquared(points[k - 1]) > 0)) {
                const State end = arclength_.locate(points[k - 1], points[k],
                                                    [&](const State& point) { return frequencySquared(point); });
                addDoubleZero(end);
                closeAt(end);
            } else if (k > 0 && isHopf) {
                seekSecondCrossing(points[k - 1], points[k]);
            }
            const double coefficient =
                isHopf ? family_.firstLyapunovAt(manifold_.inFamily(points[k]), std::sqrt(frequencySquared(points[k])))
                       : 0;
            if (coefficient * lastCoefficient < 0) {
                const State change = arclength_.locate(points[k - 1], points[k],
                                                       [&](const State& point) { return firstLyapunov(point); });
                // Beside a zero eigenvalue the coefficient changes sign through infinity.
                if (std::abs(firstLyapunov(change)) < 1e-3 * std::max(std::abs(coefficient), std::abs(lastCoefficient)))
                    addBautin(change);
                closeAt(change);
            }
            lastCoefficient = coefficient;
            if (!isHopf)
                continue;
            stretch.points.push_back(parametersOf(points[k]));
            if (!stretch.criticality || coefficient != 0)
                stretch.criticality = criticalityOf(coefficient);
        }
        if (stretch.criticality)
            found_.curves.push_back(std::move(stretch));
    }

    Family& family_;
    FactorManifold& manifold_;
    BifurcationType type_;
    BifurcationCurves& found_;
    Arclength arclength_;
    std::vector<std::vector<State>> traced_;
    std::optional<BranchCrossing> crossing_;
    bool hasStopped_ = false; ///< Only the first time is told.
};

} // namespace

BifurcationCurves traceEquilibriumCurves(Family& family, std::span<const CurveSeed> seeds,
                                         const std::stop_token& stop) {
    std::vector<FactorManifold> manifolds = manifoldsOf(family);
    BifurcationCurves found;
    std::map<std::pair<FactorManifold*, BifurcationType>, CurveTracer> tracers;
    for (const auto& [type, point, along] : seeds)
        for (FactorManifold& manifold : manifolds)
            if (const auto seed = manifold.onManifold(point)) {
                tracers.try_emplace({&manifold, type}, family, manifold, type, found)
                    .first->second.traceThrough(*seed, along, stop);
                break;
            }
    return found;
}

} // namespace phaselab
