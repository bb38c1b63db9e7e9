#include "core/findings/control_letters_finding.h"
#include "core/findings/json_values.h"
#include "core/findings/model_words.h"
#include "core/study/control_requests.h"

namespace phaselab {
namespace {

using Arc = OptimalControl::Arc;

const std::string& controlName(const Model& model, std::size_t control) {
    return model.parameters[model.controls[control].parameter].name;
}

/// The error falls about sixteen times at each refinement.
int digitsOfCost(const OptimalControl& found) {
    return static_cast<int>(std::fmin(std::fmax(std::log10(30 * std::abs(found.cost) / found.error), 3), 6));
}

/// To the length of a cell.
void addArcs(Sheet& sheet, const Model& model, const OptimalControl& found, std::size_t control) {
    constexpr std::size_t mostArcs = 8;
    const MathText name = mathName(controlName(model, control));
    const double unit = std::pow(10, std::ceil(std::log10(found.times[1] - found.times[0])));
    const auto timeAt = [&](double time) {
        return mathNumber(
            time == found.times.front() || time == found.times.back() ? time : unit * std::round(time / unit), 8);
    };
    if (found.arcs[control].size() > mostArcs)
        return sheet.say(message("%1 has %2 arcs."), {name, words(std::to_string(found.arcs[control].size()))});
    for (const auto& [kind, times] : found.arcs[control]) {
        const MathText bound =
            mathNumber(kind == Arc::Kind::Lower ? found.bounds[control].low : found.bounds[control].high, 5);
        if (found.bounds[control] != Range{-infinity, infinity})
            sheet.say(
                kind == Arc::Kind::Singular   ? message("%1 is on a singular arc from t = %2 to %3.")
                : kind == Arc::Kind::Interior ? message("%1 is between its bounds from t = %2 to %3.")
                                              : message("%1 from t = %2 to %3."),
                {kind <= Arc::Kind::Upper ? name + words(" = ") + bound : name, timeAt(times.low), timeAt(times.high)});
    }
}

Sheet strategiesOf(const Model& model, const OptimalControl& found, const Query& query) {
    Table table;
    table.addColumn(message("Controls in use"));
    table.addColumn(model.objective->maximises ? message("Gain") : message("Cost"), Table::Column::Holds::Numbers);
    table.columns.emplace_back();
    for (const auto& [isOn, cost, isConverged] : found.strategies) {
        std::vector<MathText> names;
        for (std::size_t k = 0; k < isOn.size(); ++k)
            if (isOn[k])
                names.push_back(mathName(controlName(model, k)));
        table.rows.push_back(
            {{names.empty() ? wordsOf(message("no control")) : joined(names, ", ")},
             Table::Cell(std::isfinite(cost) ? 1 : 0, mathNumber(cost, std::min(query.digits(), digitsOfCost(found)))),
             Table::Cell(isConverged ? 0 : 1, wordsOf(message("did not converge")))});
    }
    Sheet sheet;
    for (const std::vector<Table::Cell>& row :
         query.medium == Medium::Panel ? std::exchange(table.rows, {}) : decltype(table.rows)())
        sheet.lines.push_back(
            {.words = filledIn(message("With %1"), row[0]),
             .status = row[2].empty() ? mathName("J") + words(" = ") + row[1].front() : row[2].front()});
    sheet.show(std::move(table));
    return sheet;
}

/// The first variable that turns negative, and when, if it stays positive without control.
std::optional<std::pair<std::size_t, double>> firstNegativeOf(Scene& scene, const OptimalControl& found) {
    if (!scene.study.populations.value_or(arePopulations(scene.model, *scene.solver(scene.instance))))
        return std::nullopt;
    State sizes(scene.model.dimension());
    for (std::size_t node = 0; node < found.states.size(); ++node)
        for (std::size_t i = 0; i < sizes.size(); ++i)
            if (sizes[i] = std::max(sizes[i], found.states[node][i]);
                sizes[i] > 0 && found.states[node][i] < -2e-3 * sizes[i])
                return std::pair(i, found.times[node]);
    return std::nullopt;
}

Sheet controlSheet(Scene& scene, const Query& query) {
    const auto ask = [&] { return optimalControlOf(scene); };
    const auto answer = query.medium == Medium::Panel || query.isReport ? catchRefusal({}, ask) : ask();
    Sheet sheet;
    if (query.medium == Medium::Panel)
        sheet.heading(wordsOf(message("Optimal control")));
    else if (!query.isReport)
        sheet = pontryaginSheet(scene, query);
    if (!answer || !*answer || !(*answer)->isFinished) {
        sheet.state(answer ? message("pending") : answer.error().cause,
                    answer ? SheetLine::Tone::Plain : SheetLine::Tone::Bad);
        return sheet;
    }
    const OptimalControl& found = **answer;
    const MathText value = mathName("J") + words(" = ") + mathNumber(found.cost, digitsOfCost(found));
    if (!found.isConverged)
        sheet.say(message("The search did not converge: the best control that was found gives %1, but it is not shown "
                          "to be optimal."),
                  {value}, SheetLine::Tone::Bad);
    else
        sheet.say(found.isConvex ? message("%1 is the global optimum, since the problem is convex (numerical).")
                                 : message("%1 is a local optimum (numerical)."),
                  {value});
    if (const auto negative = found.isConverged ? firstNegativeOf(scene, found) : std::nullopt)
        sheet.say(message("But %1 turns negative near t = %2, since the state has no bounds. If it is a population "
                          "this has no meaning: make the harvest proportional to it."),
                  {inputName(scene.model, negative->first), mathNumber(negative->second, 2)}, SheetLine::Tone::Bad);
    if (std::isfinite(found.violation))
        sheet.aside(found.violation < 1e-3 ? message("It meets Pontryagin’s conditions, to %1 of the objective.")
                                           : message("It misses Pontryagin’s conditions by %1 of the objective."),
                    {mathNumber(std::max(found.violation, 1e-9), 1)});
    for (std::size_t k = 0; k < found.arcs.size() && found.isConverged; ++k)
        addArcs(sheet, scene.model, found, k);
    sheet.append(strategiesOf(scene.model, found, query));
    return sheet;
}

Sheet strategiesSheet(Scene& scene, const Query& query) {
    const auto found = catchRefusal({}, [&] { return optimalControlOf(scene); }).value_or(nullptr);
    return found ? strategiesOf(scene.model, *found, query) : Sheet();
}

Json controlData(Scene& scene, const Query& /*query*/) {
    const Model& model = scene.model;
    const OptimalControl found = *optimalControlOf(scene);
    Json answer{{"cost", found.cost},
                {"converged", found.isConverged},
                {"global", found.isConverged && found.isConvex},
                {"violation", found.violation},
                {"turnsNegative", firstNegativeOf(scene, found).has_value()},
                {"t", found.times}};
    const auto column = [](const std::vector<State>& rows, std::size_t k) {
        return mapped(rows, [&](const State& row) { return row[k]; });
    };
    for (std::size_t k = 0; k < model.controls.size(); ++k) {
        answer["controls"][controlName(model, k)] = column(found.controls, k);
        answer["arcs"][controlName(model, k)] = mapped(found.arcs[k], [](const Arc& arc) {
            return Json{
                {"kind", std::array{"lower", "upper", "interior", "singular"}.at(static_cast<std::size_t>(arc.kind))},
                {"from", arc.times.low},
                {"to", arc.times.high}};
        });
    }
    for (std::size_t i = 0; i < model.dimension(); ++i) {
        answer["states"][model.variables[i].name] = column(found.states, i);
        answer["adjoints"][model.variables[i].name] = column(found.adjoints, i);
    }
    for (const auto& [isOn, cost, isConverged] : found.strategies) {
        Json names = Json::array();
        for (std::size_t k = 0; k < isOn.size(); ++k)
            if (isOn[k])
                names.push_back(controlName(model, k));
        answer["strategies"].push_back({{"controls", names}, {"cost", cost}, {"converged", isConverged}});
    }
    return answer;
}

} // namespace

Analysis controlAnalysis() {
    return {.title = message("Optimal control"),
            .needs = controlNeeds,
            .sheet = controlSheet,
            .command = {{"control",
                         "Find the optimal controls, and compare strategies",
                         "vaccination",
                         {initOption, timeOption},
                         controlData}},
            .page = FindingsPage::Numbers,
            .excerpts = {{message("Table of Strategies"), strategiesSheet}},
            .methods = {message("The controls are constant on 512 intervals or more, and are optimised by L-BFGS from "
                                "several guesses, with the exact "
                                "gradient of the Runge–Kutta scheme. The Hamiltonian is then compared with its best "
                                "value over the controls at each time.")}};
}

} // namespace phaselab
