#include "core/study/scene.h"

#include "core/base/names.h"
#include "core/base/number_text.h"

#include "core/study/formulas.h"
#include "core/study/naming.h"
#include "core/study/threshold_requests.h"
#include "core/study/view_catalogue.h"
#include "core/study/view_settings.h"

namespace phaselab {

std::optional<std::size_t> NamedEquilibria::inFocus() const {
    if (selected || names.empty())
        return selected;
    const auto interest = [&](std::size_t index) {
        const auto& [state, enclosure, evidence, linear] = found->isolated[index];
        return std::tuple(!isMeaningless(index), -std::ranges::count(state, 0.0),
                          linear.type != EquilibriumType::Saddle, index);
    };
    std::size_t best = 0;
    for (std::size_t index = 1; index < names.size(); ++index)
        best = interest(index) > interest(best) ? index : best;
    return best;
}

Scene::Scene(const Study& shown, Solver& answers)
    : study(shown), model(*shown.model), solver(answers), instance{shown.model, shown.values} {}

Scene::Scene(const Scene& other, Solver& answers)
    : study(other.study), model(other.model), solver(answers), instance(other.instance), extent_(other.extent_),
      staysInRange_(other.staysInRange_), range_(other.range_), equilibria_(other.equilibria_), starts_(other.starts_),
      startFaults_(other.startFaults_), future_(other.future_), cycles_(other.cycles_) {}

const Extent& Scene::extent() const {
    if (extent_)
        return *extent_;
    Extent extent = *solver(ExtentRequest{{{study.model, study.fittedTo}, study.populations}});
    for (const Ranges* given : {&study.ranges, &study.frames})
        for (const auto& [key, range] : *given)
            if (const auto index = model.variableIndex(key))
                extent.box[*index] = range;
    extent.duration = study.duration.value_or(extent.duration);
    return extent_.emplace(std::move(extent));
}

Box Scene::seen() const {
    Box box = extent().box;
    box.push_back(rangeOf(model.dimension()));
    const auto include = [&](Chart::Direction direction, Range positions) {
        Range& range = box[direction.input];
        range = range.including(direction.valueAt(positions.low)).including(direction.valueAt(positions.high));
    };
    for (const auto& [kind, zoom, markup, figure] : study.views) {
        if (const auto* plane = std::get_if<PlaneView>(&kind); plane != nullptr && zoom) {
            const Chart chart = axesOf(*plane);
            include(chart.horizontal, zoom->x);
            include(chart.vertical, zoom->y);
        }
        if (zoom && (std::holds_alternative<TimeView>(kind) || std::holds_alternative<RateView>(kind)))
            include({std::holds_alternative<TimeView>(kind) ? model.dimension() : 0}, zoom->x);
    }
    return box;
}

Scene Scene::withinRange() {
    const bool seesMore = equilibriaRequest().box != range();
    Scene narrow(*this, solver);
    narrow.staysInRange_ = true;
    if (seesMore) {
        narrow.equilibria_.reset();
        narrow.cycles_.reset();
    }
    return narrow;
}

Range Scene::rangeOf(std::size_t input) const {
    return input < model.dimension() ? extent().box[input]
                                     : Range{model.firstTime, model.firstTime + std::abs(extent().duration)};
}

Chart Scene::axesOf(const PlaneView& view) const {
    if (model.dimension() == 1)
        return {{1}, {0, view.logVertical}};
    const std::vector<std::size_t> axes = chosenVariables(model, {view.horizontal, view.vertical});
    return {{axes[0], view.logHorizontal}, {axes[1], view.logVertical}};
}

State Scene::slice() {
    State values =
        starts().empty() ? mapped(extent().box, &Range::middle) : model.stateOf(starts().front().coordinates);
    values.push_back(model.firstTime);
    return values;
}

Expected<FormulaRequest> Scene::formula(std::string text) {
    const std::vector<EquilibriumReference> references = equilibriumReferences(model, text);
    for (const EquilibriumReference& one : references) {
        const std::vector<std::string>& names = equilibria().names;
        const auto named = std::ranges::find(names, one.key, nameKey);
        if (named == names.end())
            return refused(message("there is no equilibrium %1 in the range", one.key));
        const double value = equilibria().found->isolated[named - names.begin()].state[one.variable];
        text.replace(one.whole.begin, one.whole.end - one.whole.begin, '(' + exactText(value) + ')');
    }
    for (const Span place : thresholdReferences(model, text)) {
        const auto threshold = thresholdOf(study, solver);
        if (!threshold)
            return refused(threshold.error().cause);
        text.replace(place.begin, place.end - place.begin, '(' + exactText(threshold->r0) + ')');
    }
    FormulaRequest request{instance, std::move(text)};
    if (const auto compiled = solver(request); !*compiled)
        return refused(compiled->error().cause);
    return request;
}

Expected<double> Scene::constant(const std::string& text) {
    return formula(text).and_then([&](const FormulaRequest& request) -> Expected<double> {
        const auto compiled = solver(request);
        const auto& [graph, root, inputCount] = **compiled;
        if (!graph.inputsOf({&root, 1}).empty())
            return refused(message("this must be a constant: it cannot use a variable or t"));
        const double value = constantValue(graph, root);
        if (!std::isfinite(value))
            return refused(message("this is not a finite real number"));
        return value;
    });
}

const std::vector<Start>& Scene::starts() {
    if (starts_)
        return *starts_;
    startFaults_.resize(study.starts.size());
    if (std::ranges::all_of(study.starts, [](const Start& start) { return start.formulas.empty(); })) {
        starts_ = {std::shared_ptr<const Study>(), &study.starts};
        return *starts_;
    }
    std::vector<Start> resolved = study.starts;
    for (std::size_t index = 0; index < resolved.size(); ++index) {
        for (const auto& [key, text] : resolved[index].formulas) {
            if (const auto value = constant(text))
                resolved[index].coordinates[key] = *value;
            else
                startFaults_[index] = value.error().cause;
        }
        // The formulas stay only where they have no value, as the sign that there is no orbit to compute.
        if (!startFaults_[index])
            resolved[index].formulas.clear();
    }
    starts_ = std::make_shared<const std::vector<Start>>(std::move(resolved));
    return *starts_;
}

const std::optional<Message>& Scene::faultOfStart(std::size_t index) {
    starts();
    return startFaults_[index];
}

std::optional<std::size_t> Scene::startInFocus() {
    if (study.selectedStart && *study.selectedStart < starts().size() && !faultOfStart(*study.selectedStart))
        return study.selectedStart;
    for (std::size_t index = 0; index < starts().size(); ++index)
        if (!faultOfStart(index))
            return index;
    return std::nullopt;
}

std::vector<Start> Scene::orSamples(const std::vector<Start>& given) const {
    if (!given.empty() || !study.showsSamples)
        return given;
    return mapped(extent().samples, [&](const State& state) { return Start{model.coordinatesOf(state)}; });
}

std::vector<State> Scene::plainStarts() const {
    std::vector<State> states;
    for (const Start& start : study.starts)
        if (start.formulas.empty() && states.size() < mostStartsToSettle)
            states.push_back(model.stateOf(start.coordinates));
    return states;
}

CensusRequest Scene::censusRequest() {
    CensusRequest request{instance, study.populations};
    if (offers<Flow>(model) && !isLarge() && !solver.isDraft() && hasOwnStarts(study) && !solver(request)->exhaustive)
        request.leads = *solver(LeadsRequest{request, plainStarts()});
    return request;
}

const Box& Scene::range() {
    if (range_)
        return *range_;
    Box box = solver(ExtentRequest{{{study.model, study.fittedTo}, study.populations}})->box;
    std::optional<Box> present;
    for (std::size_t i = 0; i < box.size(); ++i) {
        if (const auto given = study.ranges.find(model.variables[i].key); given != study.ranges.end())
            box[i] = given->second;
        if (!hasChosenRange(i) || !offers<SteadyStates>(model) || isLarge())
            continue;
        if (!present)
            present = solver.isDraft() ? boxHolding(*solver(censusRequest()), box)
                                       : solver(ExtentRequest{censusRequest()})->box;
        box[i] = box[i].including((*present)[i].low).including((*present)[i].high);
    }
    return range_.emplace(std::move(box));
}

EquilibriaRequest Scene::equilibriaRequest() {
    Box box = range();
    const Box shown = staysInRange_ ? box : seen();
    for (std::size_t i = 0; i < box.size(); ++i)
        box[i] = box[i].including(shown[i].low).including(shown[i].high);
    return {instance, std::move(box), study.populations, censusRequest().leads};
}

const NamedEquilibria& Scene::equilibria() {
    if (equilibria_)
        return *equilibria_;
    const EquilibriaRequest request = equilibriaRequest();
    NamedEquilibria named{
        request.box, std::make_shared<Equilibria>(Equilibria{.units = {State(model.dimension(), 1)}}), {}, study.names};
    // Those of the range are named first, so that no name depends on a view.
    if (request.box != range())
        named.remembered = withinRange().equilibria().remembered;
    if (offers<SteadyStates>(model)) {
        const auto found = isLarge() ? solver.eventually(request) : solver(request);
        named.pending = !found;
        named.found = found ? found : named.found;
    }
    named.populations = study.populations ? *study.populations : arePopulations(model, *solver(instance));
    named.names =
        nameEquilibria(named.found->isolated, named.found->units.scales(), named.populations, named.remembered);
    const bool mayConserve = named.found->evidence != Evidence::Proved && !named.pending && offers<Flow>(model);
    if (const auto starts = plainStarts(); mayConserve && !starts.empty() && model.dimension() <= mostVariablesToSelect)
        named.withTotals = *solver(SelectionRequest{instance, starts.front(), named.populations});
    if (const auto selected = std::ranges::find(named.names, study.selected); selected != named.names.end())
        named.selected = static_cast<std::size_t>(selected - named.names.begin());
    return equilibria_.emplace(std::move(named));
}

IntegrationOptions Scene::orbitOptions() const {
    IntegrationOptions options{.method = model.method};
    options.step = model.step.value_or(options.step);

    return options;
}

OrbitsPtr Scene::orbits(const ParameterValues& values, const std::vector<Start>& starts, Towards direction) {
    // All orbits together keep about this many numbers at the most.
    constexpr std::size_t mostNumbers = 12'000'000;
    constexpr std::size_t mostSteps = 300'000;
    const Box shown = seen();
    const Range times = shown.back();
    const double earliest = model.dimension() == 1 ? times.padded(0.05).low : 2 * model.firstTime - times.high;

    OrbitsRequest request{{study.model, values}, {}, orbitOptions()};
    for (const Start& start : starts) {
        const double from = start.timeIn(model);
        const double end = direction == Towards::Future ? std::max(times.high, from) : std::min(earliest, from);
        // Jumps cannot be undone, so an orbit with events has no past.
        const bool exists = start.formulas.empty() && (direction == Towards::Future || hasPast(model));
        request.starts.push_back({model.stateOf(start.coordinates), from, exists ? end : from});
    }
    IntegrationOptions& options = request.options;
    options.mostSteps =
        std::clamp<std::size_t>(mostNumbers / (3 * model.dimension() + 1) / (starts.size() + 1), 2000, mostSteps);
    if (direction == Towards::Past) {
        options.bounds.emplace(shown.begin(), shown.end() - 1);
        for (Range& range : *options.bounds)
            range = range.padded(3);
    }
    return solver(request);
}

OrbitsPtr Scene::orbits(Towards direction) {
    if (direction == Towards::Past)
        return orbits(study.values, starts(), direction);
    if (!future_)
        future_ = orbits(study.values, starts(), direction);
    return future_;
}

CyclesRequest Scene::cyclesRequest() {
    CyclesRequest request{equilibriaRequest()};
    // In the plane a cycle surrounds an equilibrium, so the starts tell nothing where all those are known.
    if (model.dimension() > 2 || !offers<Flow>(model) || !solver(censusRequest())->exhaustive)
        request.leads.starts = plainStarts();
    for (const std::string& key : study.followed) {
        const Parameter* parameter = model.findParameter(key);
        if (model.dimension() < 3 || !offers<Flow>(model) || !diagramNeeds.areMetBy(model))
            continue;
        if (const auto diagram = solver.eventually(DiagramRequest{variationOf({parameter})}))
            std::ranges::move(diagram->cyclesAt(nearestDouble(valueOf(*parameter, study.values))),
                              std::back_inserter(request.leads.followed));
    }
    return request;
}

std::shared_ptr<const Cycles> Scene::cycles() {
    if (!offers<Flow>(model) || model.dimension() > mostVariablesForCycles)
        return std::make_shared<Cycles>(Cycles{.undecided = true});
    if (!cycles_)
        cycles_ = isLarge() ? solver.eventually(cyclesRequest()) : solver(cyclesRequest());
    return cycles_ ? cycles_ : std::make_shared<Cycles>(Cycles{.pending = true});
}

bool Scene::hasChosenRange(std::size_t variable) const {
    return !model.variables[variable].range && !study.ranges.contains(model.variables[variable].key);
}

Variation Scene::variationOf(const std::vector<const Parameter*>& parameters) {
    Variation variation{.model = study.model, .values = study.values, .effort = study.effort};
    for (const Parameter* parameter : parameters) {
        variation.values.erase(parameter->key);
        variation.varied.push_back({parameter->key, spanOf(study, *parameter)});
    }
    // In x' = a − x², x is a population only while a is not negative, so both ends of the spans are asked.
    const auto arePopulationsAt = [&](double fraction) {
        Instance there{study.model, variation.values};
        for (const auto& [key, span] : variation.varied)
            there.values[key] = decimalOf(span.at(fraction));
        return arePopulations(model, *solver(there));
    };
    variation.populations = study.populations ? *study.populations : arePopulationsAt(0.01) && arePopulationsAt(1);
    for (std::size_t i = 0; i < model.dimension(); ++i) {
        const auto own = study.ranges.find(model.variables[i].key);
        const std::optional<Range> given = own != study.ranges.end() ? own->second : model.variables[i].range;
        const Range domain{variation.populations ? 0 : -infinity, infinity};
        variation.box.push_back(variation.populations && parameters.size() > 1 ? domain : given.value_or(domain));
    }
    if (!offers<Flow>(model)) {
        variation.usual = extent().box;
        variation.starts = model.starts.empty() ? extent().samples : startsOf(model);
        return variation;
    }
    // A click must not start a diagram anew, unless it gives the totals their values.
    const bool conserves = *solver(ConservationRequest{{study.model, variation.values}, variation.varied});
    variation.starts = conserves ? plainStarts() : startsOf(model);
    variation.starts.resize(std::min<std::size_t>(variation.starts.size(), 1));
    return variation;
}

} // namespace phaselab
