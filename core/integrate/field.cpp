#include "core/integrate/field.h"

#include "core/base/mapped.h"
#include "core/expr/derivative.h"
#include "core/numeric/linear_algebra.h"

namespace phaselab {
namespace {

// Above this logarithm, a term that underflows is negligible beside the variable.
constexpr double lowestPlainLogarithm = -230;

std::vector<Node> speedsOf(SwitchedSystem& system) {
    std::vector<Node> direction = system.rates;
    direction.push_back(Graph::one);
    const auto levels =
        mapped(system.switches, [](const Switch& one) { return one.mayHold ? one.level : Graph::zero; });
    return derivativesAlong(system.graph, levels, direction);
}

double narrow(double value) {
    return value;
}

double narrow(Wide value) {
    return value.narrow();
}

bool isUpper(std::size_t corner, std::size_t surface) {
    return (corner >> surface & 1U) != 0;
}

/// A corner's weight in the multilinear blend, or its derivative by one of the shares.
double weightOf(std::size_t corner, std::span<const double> shares, std::optional<std::size_t> by = {}) {
    double weight = 1;
    for (std::size_t k = 0; k < shares.size(); ++k)
        weight *= k == by ? (isUpper(corner, k) ? 1 : -1) : isUpper(corner, k) ? shares[k] : 1 - shares[k];
    return weight;
}

/// The shares of the upper sides at which no level changes, by Newton's method. The speeds come corner by corner.
State balancingShares(std::span<const double> speeds, std::size_t surfaces) {
    if (surfaces == 1)
        return {speeds[0] == speeds[1] ? 0.5 : speeds[0] / (speeds[0] - speeds[1])};
    State shares(surfaces, 0.5);
    for (int iteration = 0; iteration < 12; ++iteration) {
        Matrix slopes(surfaces);
        State residuals(surfaces);
        for (std::size_t entry = 0; entry < speeds.size(); ++entry) {
            residuals[entry % surfaces] += weightOf(entry / surfaces, shares) * speeds[entry];
            for (std::size_t by = 0; by < surfaces; ++by)
                slopes(entry % surfaces, by) += weightOf(entry / surfaces, shares, by) * speeds[entry];
        }
        const auto exact = solve(slopes, residuals);
        const State change = exact ? *exact : leastSquares(slopes, residuals, 1e-12);
        std::ranges::transform(shares, change, shares.begin(), std::minus());
        if (std::ranges::all_of(change, [](double part) { return std::abs(part) < 1e-9; }))
            break;
    }
    return shares;
}

} // namespace

Field::Field(const System& system)
    : encodings(system.dimension()), dimension_(system.dimension()), switched_(withModes(system)),
      speedNodes_(speedsOf(switched_)), rates_(switched_.tapeOf(switched_.rates)),
      typedRates_(compileTape(system.graph, system.rates, rates_.tape().inputCount)),
      speeds_(switched_.tapeOf(speedNodes_)), wideRates_(rates_.tape()), wideTypedRates_(typedRates_.tape()) {
    modes.resize(switched_.switches.size());
    plain_.inputs.resize(rates_.tape().inputCount);
    wide_.inputs.resize(rates_.tape().inputCount);
}

bool Field::enter(double time, std::span<const double> stored) {
    bool deep = false;
    for (std::size_t i = 0; i < dimension_; ++i) {
        plain_.inputs[i] = decode(stored[i], encodings[i]);
        deep = deep || (encodings[i] != Encoding::Plain && stored[i] < lowestPlainLogarithm);
    }
    plain_.inputs[dimension_] = time;
    std::ranges::copy(modes, plain_.inputs.begin() + dimension_ + 1);
    for (std::size_t i = 0; deep && i < wide_.inputs.size(); ++i)
        wide_.inputs[i] = i < dimension_ ? decodeWide(stored[i], encodings[i]) : Wide(plain_.inputs[i]);
    return deep;
}

template <class Number>
void Field::enterCorner(std::vector<Number>& inputs, std::size_t corner) const {
    for (std::size_t k = 0; k < sliding.size(); ++k) {
        const double lower = modes[sliding[k]];
        inputs[dimension_ + 1 + sliding[k]] =
            Number(isUpper(corner, k) ? switched_.switches[sliding[k]].beyond(lower, 1) : lower);
    }
}

void Field::weighCorners() {
    weights_.assign(std::size_t{1} << sliding.size(), 1);
    if (sliding.empty())
        return;
    State speeds;
    for (std::size_t corner = 0; corner < weights_.size(); ++corner) {
        enterCorner(plain_.inputs, corner);
        const auto all = speeds_(plain_.inputs);
        for (const std::size_t index : sliding)
            speeds.push_back(all[index]);
    }
    const State shares = balancingShares(speeds, sliding.size());
    for (std::size_t corner = 0; corner < weights_.size(); ++corner)
        weights_[corner] = weightOf(corner, shares);
}

template <class Number, class Evaluate>
void Field::blend(Blend<Number>& work, Evaluate& atFixedModes, Evaluate& asTyped) {
    const auto atCorner = [&](std::size_t corner) {
        enterCorner(work.inputs, corner);
        const auto rates = atFixedModes(work.inputs);
        // A formula may have no value beyond its own side of a switch, as in sqrt(max(x, 0)).
        const bool defined = std::ranges::none_of(rates, [](Number rate) { return std::isnan(narrow(rate)); });
        if (defined || modes.empty())
            return rates;
        borrowedRates = true;
        return asTyped(work.inputs);
    };
    const auto first = atCorner(0);
    work.rates.assign(first.begin(), first.end());
    if (sliding.empty())
        return;
    // Differences from the first corner leave alone a rate that does not switch.
    weighCorners();
    const std::vector<Number> base = work.rates;
    work.sizes.assign(dimension_, Number(0));
    for (std::size_t corner = 1; corner < weights_.size(); ++corner) {
        const auto rates = atCorner(corner);
        for (std::size_t i = 0; i < dimension_; ++i) {
            const Number change = Number(weights_[corner]) * (rates[i] - base[i]);
            work.rates[i] = work.rates[i] + change;
            work.sizes[i] = work.sizes[i] + Number(std::abs(narrow(change)));
        }
    }
    // A variable that a surface holds still must not creep by rounding error.
    for (std::size_t i = 0; i < dimension_; ++i)
        if (std::abs(narrow(work.rates[i] / work.sizes[i])) < 32 * epsilon)
            work.rates[i] = Number(0);
}

bool Field::rates(double time, std::span<const double> stored, std::span<double> result) {
    const bool deep = enter(time, stored);
    if (deep)
        blend(wide_, wideRates_, wideTypedRates_);
    else
        blend(plain_, rates_, typedRates_);
    for (std::size_t i = 0; i < dimension_; ++i) {
        const bool isPlain = encodings[i] == Encoding::Plain;
        result[i] = deep ? (isPlain ? wide_.rates[i] : wide_.rates[i] / wide_.inputs[i]).narrow()
                         : (isPlain ? plain_.rates[i] : plain_.rates[i] / plain_.inputs[i]);
    }
    return std::ranges::all_of(result, [](double rate) { return std::isfinite(rate); });
}

std::vector<Wide> Field::rates(double time, std::span<const Wide> state) {
    std::ranges::transform(state, plain_.inputs.begin(), &Wide::narrow);
    plain_.inputs[dimension_] = time;
    std::ranges::copy(modes, plain_.inputs.begin() + dimension_ + 1);
    for (std::size_t i = 0; i < wide_.inputs.size(); ++i)
        wide_.inputs[i] = i < dimension_ ? state[i] : Wide(plain_.inputs[i]);
    blend(wide_, wideRates_, wideTypedRates_);
    return wide_.rates;
}

const std::vector<SparseJacobian::Place>& Field::jacobianPlaces() {
    if (!jacobian_) {
        SparseJacobian slopes = sparseJacobian(switched_.graph, switched_.rates);
        jacobian_.emplace(switched_.tapeOf(slopes.entries));
        places_ = std::move(slopes.places);
    }
    return places_;
}

void Field::jacobian(double time, std::span<const double> stored, std::span<double> result) {
    const auto fill = [&]<class Number>(std::span<const Number> entries, const std::vector<Number>& state) {
        for (std::size_t k = 0; k < entries.size(); ++k) {
            const auto [column, row] = places_[k];
            const Number byStored = encodings[column] == Encoding::Plain ? entries[k] : entries[k] * state[column];
            result[k] = narrow(encodings[row] == Encoding::Plain ? byStored : byStored / state[row]);
        }
    };
    jacobianPlaces();
    if (enter(time, stored)) {
        if (!wideJacobian_)
            wideJacobian_.emplace(jacobian_->tape());
        fill((*wideJacobian_)(wide_.inputs), wide_.inputs);
    } else {
        fill((*jacobian_)(plain_.inputs), plain_.inputs);
    }
    State growth(dimension_);
    rates(time, stored, growth);
    for (std::size_t k = 0; const auto [column, row] : places_)
        result[k++] -= column != row || encodings[row] == Encoding::Plain ? 0 : growth[row];
}

double Field::speedOf(std::size_t index, double mode, double time, std::span<const double> stored) {
    const std::vector<std::size_t> all = sliding;
    std::erase(sliding, index);
    enter(time, stored);
    plain_.inputs[dimension_ + 1 + index] = mode;
    weighCorners();
    double speed = 0;
    for (std::size_t corner = 0; corner < weights_.size(); ++corner) {
        enterCorner(plain_.inputs, corner);
        speed += weights_[corner] * speeds_(plain_.inputs)[index];
    }
    sliding = all;
    return speed;
}

} // namespace phaselab
