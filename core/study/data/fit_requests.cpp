#include "core/study/data/fit_requests.h"

#include "core/base/names.h"
#include "core/base/number_text.h"
#include "core/model/compile.h"
#include "core/study/threshold_requests.h"
#include "core/study/view_catalogue.h"

namespace phaselab {
namespace {

constexpr int digitsKept = 9;

/// The first value of a column that is the variable itself.
std::optional<double> firstValueOf(std::size_t variable, const Graph& graph, const std::vector<Observed>& observed) {
    for (const Observed& one : observed)
        if (one.kind == Observed::Kind::Value && graph[one.quantity].op == Op::Input &&
            graph[one.quantity].number == variable)
            return one.rows.front().value;
    return std::nullopt;
}

/// The ends that the text gives its slider bound it. Without them, one that the text makes positive stays so.
Unknown unknownParameter(const Model& model, const Parameter& parameter, const ParameterValues& values) {
    const double present = nearestDouble(valueOf(parameter, values));
    const double written = nearestDouble(parameter.value);
    const Range limits = parameter.slider ? parameter.slider->including(present)
                                          : Range{written > 0 && present >= 0 ? 0 : -infinity, infinity};
    const bool hasRunOff = present == 0 || (written != 0 && std::abs(std::log10(std::abs(present / written))) > 10);
    const double usual = !hasRunOff ? present : written != 0 ? written : parameter.slider ? limits.at(0.3) : 1;
    return {model.inputOf(parameter), present, usual != 0 ? usual : limits.high, limits};
}

Unknown unknownStart(std::size_t variable, const FitProblem& problem, const State& start, bool isPopulation) {
    const double present = start[variable];
    const double seen = firstValueOf(variable, problem.graph, problem.observed).value_or(0);
    const bool isPositive = isPopulation && present >= 0;
    const double largest = std::ranges::max(mapped(start, [](double value) { return std::abs(value); }));
    const double usual = seen > 0 || (seen < 0 && !isPositive) ? seen
                         : present != 0                        ? present
                         : largest > 0                         ? 0.01 * largest
                                                               : 1;
    return {variable, present, usual, {isPositive ? 0 : -infinity, infinity}};
}

void putFit(Study& study, const FitGround& ground, const Predictor& predictor, State values) {
    const Model& model = *study.model;
    for (std::size_t k = 0; k < values.size(); ++k) {
        const Unknown& unknown = predictor.problem.unknowns[k];
        values[k] = unknown.limits.clamped(rounded(values[k], digitsKept));
        if (const Parameter* parameter = model.findParameter(ground.free[k]))
            enterValue(study, *parameter, decimalOf(values[k]));
    }
    study.starts.resize(std::max<std::size_t>(study.starts.size(), 1));
    Start& start = study.starts.front();
    start.coordinates = model.coordinatesOf(predictor.startAt(values));
    start.formulas.clear();
    for (std::size_t i = 0; i < ground.start.size(); ++i)
        if (const auto used = predictor.problem.graph.inputsOf({&predictor.problem.start[i], 1});
            !used.empty() && used.back() > model.dimension())
            start.formulas[model.variables[i].key] = ground.start[i];
    study.data->free = ground.free;
    study.selectedStart.reset();
    study.fittedTo = study.values;
}

} // namespace

std::optional<Message> whyNoFit(const Model& model) {
    return model.isRandom() ? whyNot<System>(model) : std::nullopt;
}

Results::AnswerPtr<ObservationsRequest> observationsIn(const Study& study, Solver& solver) {
    return study.data ? solver.final()(ObservationsRequest{study.model, *study.data, study.meanings}) : nullptr;
}

std::vector<std::string> freeKeysOf(const Study& study, const std::vector<std::string>& formulasOfColumns) {
    constexpr std::size_t mostUnasked = 6;
    const Model& model = *study.model;
    std::vector<std::string> keys;
    for (const Parameter& parameter : model.parameters)
        if (study.data->free ? std::ranges::count(*study.data->free, parameter.key) > 0
                             : model.parameters.size() <= mostUnasked &&
                                   std::ranges::count(model.controls, &parameter - model.parameters.data(),
                                                      &Control::parameter) == 0)
            keys.push_back(parameter.key);
    for (const Variable& variable : model.variables)
        if (study.data->free ? std::ranges::count(*study.data->free, variable.key) > 0
                             : std::ranges::count(formulasOfColumns, variable.key, nameKey) > 0)
            keys.push_back(variable.key);
    return keys;
}

FitGround fitGroundOf(const Study& study, Solver& solver) {
    const auto observations = observationsIn(study, solver);
    if (!observations)
        refuse(message("this needs a table of data: drop one on the window, or give --data FILE"));
    if (!*observations)
        throw Refusal(observations->error());
    return {{study.model, *study.data, study.meanings},
            study.values,
            formulasOfFirstStart(study),
            freeKeysOf(study, mapped((*observations)->observed, &Observed::formula))};
}

FitProblem FitGround::problem(Solver& solver) const {
    const Model& model = *observations.model;
    const Observations read = orRefuse(*solver.final()(observations));
    if (start.empty())
        refuse(
            message("a fit needs a start, since the table does not give every variable: write one such as init %1 = 1",
                    model.variables.front().name));
    Scope scope = model.scope;
    scope.graph = read.graph;
    FitProblem posed{observations.model,
                     values,
                     {},
                     mapped(start, [&](const std::string& text) { return orRefuse(compileExpression(scope, text)); }),
                     model.firstTime,
                     read.observed,
                     {},
                     observations.data.errors};
    posed.graph = std::move(scope.graph);
    Evaluator<double> evaluate(posed.graph, posed.start, model.scope.firstExtra);
    const auto present = evaluate(inputValues(model, values));
    const bool populations = arePopulations(model, *solver(Instance{observations.model, values}));
    for (const std::string& key : free)
        if (const auto variable = model.variableIndex(key)) {
            posed.unknowns.push_back(unknownStart(*variable, posed, {present.begin(), present.end()}, populations));
            posed.start[*variable] = posed.graph.input(*variable);
        } else {
            posed.unknowns.push_back(unknownParameter(model, *model.findParameter(key), values));
        }
    return posed;
}

namespace {

FitProblem solvableProblemOf(const FitGround& ground, Solver& solver) {
    FitProblem problem = ground.problem(solver);
    if (problem.unknowns.empty() || problem.unknowns.size() > limits::unknowns)
        refuse(message("choose from 1 to %1 parameters and starts to be free", limits::unknowns));
    if (const std::size_t count = probesOf(problem).size(); count <= problem.unknowns.size())
        refuse(message("%1 values cannot determine %2 unknowns: free fewer", count, problem.unknowns.size()));
    return problem;
}

} // namespace

AppraisalRequest::Answer AppraisalRequest::compute(Solver& solver) const {
    return catchRefusal({}, [&] {
        const FitProblem problem = solvableProblemOf(ground, solver);
        return appraise(Predictor(problem, solver.stop()), mapped(problem.unknowns, &Unknown::present));
    });
}

FittedStudy fitted(Study study, Solver& solver, const OnProgress& onProgress) {
    if (auto why = fitNeeds.unmetBy(*study.model))
        refuse(std::move(*why));
    const FitGround ground = fitGroundOf(study, solver);
    const FitProblem problem = solvableProblemOf(ground, solver);
    const Predictor predictor(problem, solver.stop());
    auto search = catchRefusal({}, [&] { return searchForFit(predictor, onProgress); });
    if (solver.stop().stop_requested())
        throw Cancelled();
    FittedStudy result{std::move(study), orRefuse(std::move(search))};
    // A profile can lead to a lower valley.
    State values = result.search.best.values;
    for (int round = 0; round < 6; ++round) {
        putFit(result.study, ground, predictor, values);
        const auto appraisal = solver(AppraisalRequest{fitGroundOf(result.study, solver)});
        if (!*appraisal || !(*appraisal)->better)
            break;
        values = Misfit(predictor, {}).descentFrom((*appraisal)->better->values, 1e-12, 300).values;
    }
    return result;
}

void takeTable(Study& study, std::string text) {
    const auto headings = orRefuse(catchRefusal(text, [&] { return cutTable(text).headings; }));
    DataSet data = study.data.value_or(DataSet());
    data.text = std::make_shared<const std::string>(std::move(text));
    data.dates = DateOrder::Unknown;
    std::erase_if(data.columns, [&](const auto& entry) { return std::ranges::count(headings, entry.first) == 0; });
    study.data = std::move(data);
    suitToData(study);
}

void removeData(Study& study) {
    study.data.reset();
    std::erase_if(study.views, [](const ViewSpec& view) { return std::holds_alternative<FitView>(view.kind); });
    if (study.views.empty())
        study.views = defaultViews(*study.model);
}

void suitToData(Study& study) {
    const auto read = study.model ? observationsOf(*study.data, *study.model, study.meanings) : refused({});
    if (!read)
        return;
    const Model& model = *study.model;
    const double needed = read->times.high - model.firstTime;
    if (const auto given = study.duration ? study.duration : model.duration;
        !given || *given < needed || *given > 3 * needed)
        study.duration = needed;
    Start start;
    for (std::size_t i = 0; i < model.dimension(); ++i)
        if (const auto value = firstValueOf(i, read->graph, read->observed))
            start.coordinates[model.variables[i].key] = *value;
    if (study.starts.empty() && start.coordinates.size() == model.dimension())
        study.starts.push_back(std::move(start));
    // No other view can show what is about intervals.
    if (std::ranges::any_of(read->observed, [](const Observed& one) { return one.kind != Observed::Kind::Value; }))
        showFit(study);
}

} // namespace phaselab
