#include "core/continuation/survey.h"

#include "core/algebra/totals.h"
#include "core/base/mapped.h"
#include "core/base/number_text.h"
#include "core/base/parallel.h"
#include "core/numeric/bracket.h"

namespace phaselab {
namespace {

/// A span that reaches 0 is resolved there a little below the value in the text.
double floorOf(const Parameter& parameter, Range span) {
    if (!span.contains(0))
        return std::min(std::abs(span.low), std::abs(span.high));
    const double written = std::abs(nearestDouble(parameter.value));
    return std::clamp(written > 0 ? written / 4 : infinity, 1e-9 * span.width(), span.width() / 50);
}

double quantileOf(std::vector<double> values, double share) {
    std::ranges::sort(values);
    return values[static_cast<std::size_t>(share * static_cast<double>(values.size() - 1))];
}

Units medianUnits(const std::vector<Census>& censuses) {
    const auto median = [&](const auto& of) {
        return quantileOf(mapped(censuses, [&](const Census& one) { return of(one.units); }), 0.5);
    };
    Units units{.rate = median([](const Units& one) { return one.rate; }),
                .slowRate = median([](const Units& one) { return one.slowRate; })};
    for (std::size_t i = 0; i < censuses.front().units.sizes.size(); ++i) {
        units.sizes.push_back(median([i](const Units& one) { return one.sizes[i]; }));
        units.floors.push_back(median([i](const Units& one) { return one.floors[i]; }));
    }
    return units;
}

/// The parameters' values. Along one parameter the ends of its span come last.
std::vector<State> placesIn(const VariationSurvey& survey, std::size_t parameters, std::size_t samples) {
    const auto value = [&](std::size_t parameter, std::size_t k) {
        return survey.valueAt(parameter, (static_cast<double>(k) + 0.4871) / static_cast<double>(samples));
    };
    std::vector<State> places;
    for (std::size_t k = 0; k < samples; ++k)
        for (std::size_t other = 0; other < (parameters == 1 ? 1 : samples); ++other)
            places.push_back(parameters == 1 ? State{value(0, k)} : State{value(0, k), value(1, other)});
    if (parameters == 1)
        places.insert(places.end(), {{survey.valueAt(0, 1e-3)}, {survey.valueAt(0, 1 - 1e-3)}});
    return places;
}

/// One place in 24 gets all methods in full. The others are spared the algebra if it fails at the first of them, since
/// its cost depends on the form of the rates far more than on their numbers.
std::vector<Census> censusesAt(const VariationSurvey& survey, const std::vector<State>& places,
                               const std::vector<State>& starts, const std::stop_token& stop) {
    std::vector<Census> censuses(places.size());
    const auto take = [&](std::size_t k, CensusEffort effort) {
        censuses[k] = takeCensusOfZeros(survey.systemAt(places[k]), survey.populations, starts, effort, stop);
    };
    std::vector<std::size_t> thorough;
    std::vector<std::size_t> light;
    for (std::size_t k = 0; k < places.size(); ++k)
        (k % 24 == 12 ? thorough : light).push_back(k);
    forEachInParallel(thorough.size() + 1, [&](std::size_t task) {
        if (task < thorough.size())
            return take(thorough[task], {});
        const std::size_t pilot = light[light.size() / 3];
        take(pilot, {Quality::Draft});
        const auto algebra = censuses[pilot].exhaustive ? std::optional(Quality::Draft) : std::nullopt;
        std::erase(light, pilot);
        forEachInParallel(light.size(), [&](std::size_t k) {
            take(light[k], {light[k] % 8 == 4 ? Quality::Final : Quality::Draft, algebra, false});
        });
    });
    return censuses;
}

void fitVariable(VariationSurvey& survey, std::size_t i, Range given) {
    const double size = survey.units.sizes[i];
    Range held{given.clamped(survey.populations ? 0 : -size), given.clamped(size)};
    std::vector<double> sizes{size};
    for (const State& seed : survey.seeds) {
        held = held.including(seed[i]);
        if (seed[i] != 0)
            sizes.push_back(std::abs(seed[i]));
    }
    const auto closed = [&](Range open) {
        return Range{std::isfinite(given.low) ? given.low : open.low,
                     std::isfinite(given.high) ? given.high : open.high};
    };
    const double usual = 4 * quantileOf(sizes, 0.85);
    survey.scales.box[i] = closed(held.padded(0.2));
    survey.scales.floors[i] = std::min(survey.units.floors[i], survey.scales.box[i].width());
    survey.shown.push_back(closed({std::max(held.low, -usual), std::min(held.high, usual)}));
    // Unless algebra has shown otherwise, equilibria may go on without end, as a pendulum's do.
    survey.limits[i] = closed(held.padded(survey.populations || survey.exhaustive ? 1000 : 1));
}

} // namespace

double VariationSurvey::valueAt(std::size_t parameter, double fraction) const {
    const std::size_t input = system.dimension() + parameter;
    const Range span = scales.box[input];
    const auto stretched = [&](double value) { return std::asinh(value / scales.floors[input]); };
    const auto inverse = [&](double wanted) {
        return rootIn(span, [&](double value) {
            const double logarithmic = Range{stretched(span.low), stretched(span.high)}.fractionOf(stretched(value));
            return std::midpoint(span.fractionOf(value), logarithmic) - wanted;
        });
    };
    return simplestBetween(inverse(fraction - 1e-4), inverse(fraction + 1e-4));
}

Flow VariationSurvey::systemAt(std::span<const double> parameters) const {
    Flow fixed;
    std::vector<Node> inputs;
    for (std::size_t i = 0; i < system.dimension(); ++i)
        inputs.push_back(fixed.graph.input(i));
    for (const double value : parameters)
        inputs.push_back(fixed.graph.constant(decimalOf(value)));
    fixed.rates = fixed.graph.substitute(system.graph, system.rates, inputs);
    return fixed;
}

VariationSurvey surveyOf(const Variation& variation, std::size_t samples, const std::stop_token& stop) {
    const std::size_t dimension = variation.model->dimension();
    VariationSurvey survey{.system = withFreeParameters(*variation.model, variation.values, variation.varied),
                           .scales = {variation.box, State(dimension)},
                           .populations = variation.populations};
    for (const auto& [key, span] : variation.varied) {
        survey.scales.box.push_back(span);
        survey.scales.floors.push_back(floorOf(*variation.model->findParameter(key), span));
    }
    survey.limits = survey.scales.box;
    const std::vector<State> places = placesIn(survey, variation.varied.size(), samples);
    if (!variation.starts.empty())
        pinTotals(survey.system, conservedTotals(survey.system.graph, survey.system.rates, stop),
                  variation.starts.front(),
                  naturalUnits(survey.systemAt(places[places.size() / 2]), variation.starts).rate);
    std::vector<Census> censuses = censusesAt(survey, places, variation.starts, stop);
    for (std::size_t k = 0; k < places.size(); ++k) {
        survey.exhaustive = survey.exhaustive && censuses[k].exhaustive;
        for (const Equilibrium& one : censuses[k].isolated)
            if (contains(variation.box, one.state))
                std::ranges::copy(places[k], std::back_inserter(survey.seeds.emplace_back(one.state)));
    }
    survey.units = medianUnits(censuses);
    for (std::size_t k = 0; k < places.size(); ++k)
        survey.samples.push_back({places[k], std::move(censuses[k])});
    std::ranges::sort(survey.samples, {}, &VariationSurvey::Sample::parameters);
    for (std::size_t i = 0; i < dimension; ++i)
        fitVariable(survey, i, variation.box[i]);
    return survey;
}

} // namespace phaselab
