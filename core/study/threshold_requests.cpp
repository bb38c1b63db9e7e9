#include "core/study/threshold_requests.h"

#include "core/analysis/compartments/passages.h"
#include "core/analysis/curves/grid_levels.h"
#include "core/base/names.h"
#include "core/base/number_text.h"
#include "core/continuation/bifurcations.h"
#include "core/language/lexer.h"
#include "core/language/parser.h"
#include "core/model/compile.h"
#include <set>

namespace phaselab {
namespace {

/// What the requests that follow a threshold begin with.
struct AtThreshold {
    AtThreshold(const ThresholdRequest& request, Solver& solver)
        : model(*request.structure.model), found(solver(request)->value()), reproduction(*found.next),
          inputs(inputsAt(model, found.free, request.values)) {}

    const Model& model;
    Threshold found;
    Reproduction reproduction;
    State inputs;
};

/// What the text writes for a start of its own, as far as that still gives the start at the present values.
std::map<std::string, std::string> writtenFormulasOf(const Start& start, const Study& study) {
    const Model& model = *study.model;
    const auto own = std::ranges::find(model.starts, start.coordinates);
    if (own == model.starts.end())
        return {};
    std::map<std::string, std::string> formulas;
    const State inputs = inputsAt(model, State(model.dimension()), study.values);
    Scope scope = model.scope;
    std::vector<syntax::StartStatement> written = parseModel(model.text).starts;
    // A history can stand for the only start.
    written.resize(model.starts.size());
    for (const auto& [name, value] : written[own - model.starts.begin()].values) {
        const std::string key = nameKey(name.spelling);
        const std::string text = model.text.substr(value.span.begin, value.span.end - value.span.begin);
        const auto node = compileExpression(scope, text);
        const double present =
            node ? Evaluator<double>(scope.graph, {&*node, 1}, inputs.size())(inputs).front() : notANumber;
        if (own->contains(key) && std::abs(present - own->at(key)) <= 1e-14 * std::abs(present))
            formulas[key] = text;
    }
    return formulas;
}

} // namespace

NextGenerationRequest::Answer NextGenerationRequest::compute(Solver& /*solver*/) const {
    return catchRefusal(
        {}, [&] { return std::make_shared<const NextGeneration>(nextGenerationOf(*model, infected, start)); });
}

ThresholdRequest::Answer ThresholdRequest::compute(Solver& solver) const {
    return catchRefusal({}, [&] {
        const Model& model = *structure.model;
        Threshold found{orRefuse(*solver.final()(structure))};
        const FreeState free = freeStateOf(*found.next, model, values, start, solver.quality(), solver.stop());
        found.free = free.state;
        found.isEffective = free.isOfStart;
        Reproduction reproduction(*found.next);
        const State inputs = inputsAt(model, found.free, values);
        found.r0 = orRefuse(reproduction.at(inputs));
        for (const Parameter& parameter : model.parameters)
            found.elasticities.push_back(reproduction.elasticity(inputs, model.inputOf(parameter)));
        return found;
    });
}

ThresholdFormsRequest::Answer ThresholdFormsRequest::compute(Solver& solver) const {
    return findThresholdForms(*solver(structure)->value(), *structure.model, solver.stop());
}

OnsetRequest::Answer OnsetRequest::compute(Solver& solver) const {
    AtThreshold at(threshold, solver);
    // Without births or a loss of immunity there is no endemic branch.
    if (at.found.isEffective)
        return std::nullopt;
    return at.reproduction.onsetAlong(at.inputs, at.model.inputOf(*at.model.findParameter(key)));
}

FoldThresholdRequest::Answer FoldThresholdRequest::compute(Solver& solver) const {
    AtThreshold at(onset.threshold, solver);
    const Onset critical = solver(onset)->value();
    const double below = critical.parameter * ((critical.b > 0) == (critical.parameter > 0) ? 1e-3 : 1e3);
    Variation variation{.model = onset.threshold.structure.model,
                        .values = onset.threshold.values,
                        .varied = {{onset.key, Range{below, below}.including(critical.parameter)}},
                        .box = Box(at.model.dimension(), {0, infinity}),
                        .populations = true};
    variation.values.erase(onset.key);
    if (onset.threshold.start)
        variation.starts = {*onset.threshold.start};
    std::optional<double> least;
    for (const SpecialPoint& point : findEquilibriumBranches(variation, solver.stop()).points) {
        State there = at.inputs;
        there[at.model.inputOf(*at.model.findParameter(onset.key))] = point.parameter;
        const bool isEndemic =
            std::ranges::any_of(at.found.next->infected, [&](std::size_t i) { return point.state[i] > 0; });
        if (const double r0 = at.reproduction.after(at.inputs, there);
            point.type == BifurcationType::Fold && isEndemic && r0 < least.value_or(1))
            least = r0;
    }
    return least;
}

GlobalAttractionRequest::Answer GlobalAttractionRequest::compute(Solver& solver) const {
    AtThreshold at(threshold, solver);
    const auto flow = solver(As<Flow>{{threshold.structure.model, threshold.values}});
    return at.found.r0 < 1
               ? proveExtinction(*flow, at.found.next->infected, at.reproduction.weightsAt(at.inputs), solver.stop())
               : proveEndemicity(*flow, solver.stop());
}

FeasibilityRequest::Answer FeasibilityRequest::compute(Solver& solver) const {
    const ModelPtr& model = threshold.structure.model;
    const auto passages = catchRefusal({}, [&] { return passagesOf(*model, solver.stop()); });
    return proveFeasibility(*solver(As<Flow>{{model, threshold.values}}), solver(threshold)->value().next->infected,
                            joinedBy(passages.value_or(std::vector<Passage>()), model->dimension(), false),
                            solver.stop());
}

PerronFunctionRequest::Answer PerronFunctionRequest::compute(Solver& solver) const {
    const auto proof = solver(GlobalAttractionRequest{threshold});
    Solver patient = solver.final();
    const auto [forms, form] = presentFormOf(threshold, patient);
    if (!*proof || (*proof)->function != GlobalAttraction::Function::Linear || form == nullptr || form->weights.empty())
        return false;
    const ModelPtr& model = threshold.structure.model;
    const Compartments& infected = solver(threshold)->value().next->infected;
    PrintedValues values(forms->printed, *model, threshold.values);
    RationalVector weights(model->dimension());
    for (std::size_t k = 0; k < infected.size(); ++k)
        weights[infected[k]] = values.exactValue(form->weights[k]).value_or(-1);
    return std::ranges::min(weights) >= 0 &&
           neverRisesWithinBounds(*solver(As<Flow>{{model, threshold.values}}), **proof, weights, solver.stop());
}

PresentForm presentFormOf(const ThresholdRequest& request, Solver& solver) {
    PresentForm present{solver.eventually(ThresholdFormsRequest{request.structure})};
    const Threshold found = solver(request)->value();
    if (present.forms)
        present.form = present.forms->agreeingWith(
            *request.structure.model, request.values,
            mapped(found.next->uninfected, [&](std::size_t i) { return found.free[i]; }), found.r0);
    return present;
}

ThresholdLevelsRequest::Answer ThresholdLevelsRequest::compute(Solver& solver) const {
    const auto r0 = thresholdAlong(threshold, keys, solver);
    const GridLevels grid(
        [&](Point at) {
            return solver.stop().stop_requested() ? notANumber : r0({at.x, at.y});
        },
        window, 48);
    const State values = grid.sortedValues();
    std::set<double> levels{1};
    const auto quantile = [&](double share) {
        return values[static_cast<std::size_t>(share * static_cast<double>(values.size() - 1))];
    };
    for (const double share : {0.2, 0.33, 0.46, 0.59, 0.72, 0.85})
        if (!values.empty() && quantile(share - 0.05) < quantile(share + 0.05))
            levels.insert(simplestBetween(quantile(share - 0.05), quantile(share + 0.05)));
    return mapped(levels, [&](double level) { return ThresholdLevel{level, grid.curvesAt(level)}; });
}

std::function<double(const State&)> thresholdAlong(const ThresholdRequest& request,
                                                   const std::vector<std::string>& keys, Solver& solver) {
    return [at = std::make_shared<AtThreshold>(request, solver), keys](const State& values) {
        State there = at->inputs;
        for (std::size_t k = 0; k < keys.size(); ++k)
            there[at->model.inputOf(*at->model.findParameter(keys[k]))] = values[k];
        return at->reproduction.after(at->inputs, there);
    };
}

std::vector<std::string> formulasOfFirstStart(const Study& study) {
    if (study.starts.empty())
        return {};
    const Start& start = study.starts.front();
    std::vector<std::string> texts =
        mapped(study.model->stateOf(start.coordinates), [](double value) { return exactText(value); });
    for (const auto& [key, text] : start.formulas.empty() ? writtenFormulasOf(start, study) : start.formulas) {
        Scope scope = study.model->scope;
        const auto node = compileExpression(scope, text);
        if (const auto index = study.model->variableIndex(key); index && node && !scope.varies(*node))
            texts[*index] = text;
    }
    return texts;
}

ThresholdRequest thresholdRequestOf(const Study& study, Solver& solver) {
    ThresholdRequest request{{study.model}, study.values};
    for (std::size_t i = 0; i < study.model->dimension(); ++i)
        if (std::ranges::count(study.infected, study.model->variables[i].key) > 0)
            request.structure.infected.push_back(i);
    if (const auto next = solver.final()(request.structure); *next && (**next)->totals != NextGeneration::Totals::None)
        request.structure.start = formulasOfFirstStart(study);
    if (!study.starts.empty())
        request.start = study.model->stateOf(study.starts.front().coordinates);
    return request;
}

Expected<Threshold> thresholdOf(const Study& study, Solver& solver) {
    if (auto why = thresholdNeeds.unmetBy(*study.model))
        return refused(std::move(*why));
    return *solver(thresholdRequestOf(study, solver));
}

bool isEpidemic(const Study& study, Solver& solver) {
    if (!thresholdNeeds.areMetBy(*study.model) || !study.infected.empty())
        return thresholdNeeds.areMetBy(*study.model);
    const auto next = solver.final()(NextGenerationRequest{study.model});
    return *next && ((**next)->recruitment == Recruitment::Transfer || study.model->scope.knows(nameKey("R0"))) &&
           thresholdOf(study, solver);
}

std::vector<Span> thresholdReferences(const Model& model, std::string_view text) {
    std::vector<Span> places;
    for (const Token& token : tokenize(text))
        if (token.kind == TokenKind::Name && nameKey(token.text) == nameKey("R0") && !model.scope.knows(nameKey("R0")))
            places.insert(places.begin(), token.span);
    return places;
}

} // namespace phaselab
