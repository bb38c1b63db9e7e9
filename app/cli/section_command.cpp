#include "app/cli/commands.h"
#include "core/analysis/chaos/section.h"
#include "core/base/number_text.h"
#include "core/dynamics/forcing.h"
#include "core/findings/json_values.h"
#include "core/study/return_requests.h"

#include <ostream>

namespace phaselab {
namespace {

const Option whereOption{"--where", "\"y = 0\"",
                         "The surface, crossed upward; without it, once in each period of the forcing"};

std::function<std::vector<State>(const Trajectory&)> cutterFor(const Invocation& invocation, Scene& scene) {
    if (const auto where = invocation.last(whereOption)) {
        const FormulaRequest surface = orBadInput(surfaceOf(scene, *where), placeOf(whereOption.name, *where));
        return [tape = scene.solver(surface)->value().tape()](const Trajectory& orbit) {
            return crossingsOf(orbit, tape);
        };
    }
    if (!scene.model.usesTime() && !scene.model.isPulsed())
        refuse(message("the model has no forcing, so give a surface, such as --where \"%1 = 0\"",
                       scene.model.variables.front().name));
    return [period = orRefuse(forcingPeriodAt(scene.model, scene.study.values))](const Trajectory& orbit) {
        return strobesOf(orbit, period);
    };
}

ExitCode runSection(const Invocation& invocation, Solver& solver, Console console) {
    constexpr std::size_t mostStoredNumbers = 100'000'000;
    const Study study = studyFor(invocation);
    Scene scene(study, solver);
    if (auto why = whyNot<System>(scene.model))
        refuse(std::move(*why));
    const auto cut = cutterFor(invocation, scene);
    OrbitsRequest request{
        scene.instance,
        sectionRequestOf(scene).starts,
        {.relativeTolerance = 1e-10, .mostSteps = mostStoredNumbers / (3 * scene.model.dimension() + 1)}};
    if (study.starts.empty() || request.starts.empty())
        refuse(message("there is no start; give one with --init %1=1, or with an init line",
                       joined(variableNames(scene.model), "=1,")));
    request.starts.resize(1);
    request.starts[0].to = request.starts[0].from + scene.extent().duration;
    const Trajectory orbit = std::move(request.compute(solver).front());
    Json answer{{"variables", variableNames(scene.model)}, {"t", Json::array()}, {"states", Json::array()}};
    std::string table = "t," + joined(variableNames(scene.model), ",") + '\n';
    for (State& point : cut(orbit)) {
        std::ranges::rotate(point, point.end() - 1);
        table += joined(mapped(point, [](double value) { return exactText(value); }), ",") + '\n';
        answer["t"].push_back(point.front());
        answer["states"].push_back(State(point.begin() + 1, point.end()));
    }
    if (invocation.has(jsonOption))
        printJson(answer, console.out);
    else
        console.out << table;
    const auto why = whyStopped(orbit);
    if (why)
        console.messages << "phaselab: the orbit " << toText(*why) << '\n';
    return why ? ExitCode::Stopped : ExitCode::Answered;
}

} // namespace

Command sectionCommand() {
    return {"section",
            "Print where an orbit crosses a surface, or its state in each period of the forcing",
            "lorenz --where \"z = 27\" --time 20",
            {whereOption, initOption, timeOption},
            runSection};
}

} // namespace phaselab
