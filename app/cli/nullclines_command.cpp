#include "app/cli/commands.h"
#include "core/base/number_text.h"
#include "core/findings/json_values.h"
#include "core/findings/model_words.h"
#include "core/sheet/text_sheet.h"
#include "core/views/layers/formula_list.h"

#include <ostream>

namespace phaselab {
namespace {

using Curve = std::vector<State>;

struct Nullcline {
    std::string variable;
    std::vector<Curve> curves;
};

/// On a line, the nullcline is the equilibria.
Nullcline onLine(Scene& scene) {
    const Equilibria& found = *scene.equilibria().found;
    Nullcline nullcline{scene.model.variables.front().name};
    for (const Equilibrium& equilibrium : found.isolated)
        nullcline.curves.push_back({equilibrium.state});
    for (const Continuum& continuum : found.continua)
        nullcline.curves.push_back(continuum.points);
    return nullcline;
}

std::vector<Nullcline> inPlane(Scene& scene, const Chart& chart, std::ostream& messages) {
    if (const MathText slice = sliceValues(scene.model, chart); !slice.runs.empty())
        messages << "phaselab: these are the nullclines in the slice " << plainText(slice) << '\n';
    const Rectangle window{scene.rangeOf(chart.horizontal.input), scene.rangeOf(chart.vertical.input)};
    std::vector<Nullcline> nullclines;
    for (std::size_t variable = 0; variable < scene.model.dimension(); ++variable) {
        const auto found = scene.solver(NullclineRequest{scene.instance, chart, window, variable});
        Nullcline& nullcline = nullclines.emplace_back(Nullcline{scene.model.variables[variable].name});
        if (found->fillsRegion)
            messages << "phaselab: " << nullcline.variable
                     << "' = 0 on a whole region, of which only the edge is given\n";
        for (const Path& path : found->curves) {
            Curve& curve = nullcline.curves.emplace_back();
            for (const Point point : path)
                curve.emplace_back(chart.valuesAt(point)).pop_back();
        }
    }
    return nullclines;
}

void printForPeople(std::ostream& out, const std::vector<Nullcline>& nullclines) {
    Table table{{{words("Nullcline")}, {words("From")}, {words("Through")}, {words("To")}, {words("Points")}}};
    for (const auto& [variable, curves] : nullclines) {
        const Table::Cell name{words(variable + "' = 0")};
        if (curves.empty())
            table.rows.push_back({name, {words("no curve in the range")}});
        for (const Curve& curve : curves)
            table.rows.push_back({name,
                                  {mathPoint(curve.front())},
                                  {mathPoint(curve[curve.size() / 2])},
                                  {mathPoint(curve.back())},
                                  {words(std::to_string(curve.size()))}});
    }
    out << plainText(Sheet{{{.table = table}}}) << "\nThe curves are numerical. --json gives all their points.\n";
}

ExitCode runNullclines(const Invocation& invocation, Solver& solver, Console console) {
    Invocation onPlane = invocation;
    onPlane.byName[viewOption.name] = {"plane"};
    const Study study = studyFor(onPlane);
    if (auto why = whyNoField(*study.model))
        refuse(std::move(*why));
    if (study.model->dimension() == 1 && !offers<SteadyStates>(*study.model))
        throw BadInput(invocation.file, message("with one variable and t the nullcline is a curve over time; "
                                                "“phaselab figure” draws it"));
    Scene scene(study, solver);
    const auto& view = std::get<PlaneView>(study.views.front().kind);
    Chart chart = scene.axesOf({view.horizontal, view.vertical});
    std::vector<LegendEntry> faults;
    chart.slice = sliceAt(scene, !invocation.has(initOption) ? view.slice : Formulas(), faults);
    if (!faults.empty())
        throw BadInput(invocation.file, message("%1", plainText(faults.front().text)));
    const auto nullclines =
        scene.model.dimension() == 1 ? std::vector{onLine(scene)} : inPlane(scene, chart, console.messages);
    if (!invocation.has(jsonOption)) {
        printForPeople(console.out, nullclines);
        return ExitCode::Answered;
    }
    Json answer{{"variables", variableNames(scene.model)}, {"range", toJson(scene.range())}};
    for (const auto& [variable, curves] : nullclines)
        answer["nullclines"][variable] = curves;
    console.out << answer << '\n';
    return ExitCode::Answered;
}

} // namespace

Command nullclinesCommand() {
    return {"nullclines",
            "Print the curves on which each rate vanishes",
            "rosenzweig-macarthur --json",
            {axesOption, {initOption.name, "z=2", "With more than two variables, slice at these values", true}},
            runNullclines};
}

} // namespace phaselab
