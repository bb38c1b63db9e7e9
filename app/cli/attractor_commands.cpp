#include "app/cli/commands.h"
#include "app/cli/json_output.h"
#include "app/cli/text_output.h"
#include "core/base/number_text.h"
#include "core/findings/sentences.h"

#include <ostream>

namespace phaselab {

ExitCode cyclesCommand(const Invocation& invocation, Solver& solver, Console console) {
    const Study study = autonomousStudyFor(invocation);
    Scene scene(study, solver);
    const auto found = scene.cycles();
    Json answer{{"variables", variableNames(*study.model)},
                {"cycles", Json::array()},
                {"families", found->families},
                {"unconfirmed", found->unconfirmed},
                {"undecided", found->undecided}};
    std::vector<TextRow> rows{{"period", "stability", "multipliers", "extent"}};
    for (const Cycle& cycle : found->isolated) {
        const Box extent = cycle.extent();
        const std::string stability = toText(nameOf(cycle.stability()));
        const bool meaningful = isMeaningful(endsOf(extent, &Range::low), scene.equilibria().populations);
        answer["cycles"].push_back({{"period", cycle.period()},
                                    {"meaningful", meaningful},
                                    {"stability", stability},
                                    {"min", endsOf(extent, &Range::low)},
                                    {"max", endsOf(extent, &Range::high)},
                                    {"multipliers", toJson(cycle.multipliers)},
                                    {"state", cycle.at(0)}});
        rows.push_back({roundedText(cycle.period(), 7), stability, eigenvaluesText(cycle.multipliers, 5),
                        boxText(*study.model, extent), meaningful ? "" : "(no biological meaning)"});
    }
    for (const Message& sentence : describe(*found, study.model->dimension()))
        if (!invocation.json || !found->searched)
            (invocation.json ? console.messages : console.out) << toText(sentence) << '\n';
    if (invocation.json)
        console.out << answer << '\n';
    else if (rows.size() > 1)
        printTable(console.out << '\n', rows);
    return ExitCode::Answered;
}

ExitCode basinsCommand(const Invocation& invocation, Solver& solver, Console console) {
    constexpr Range grids{2, 2048};
    const Study study = autonomousStudyFor(invocation);
    const double grid = numberIn(invocation.grid, "--grid");
    if (!grids.contains(grid) || grid != std::floor(grid))
        throw BadInput("phaselab: --grid", message("give a whole number from %1 to %2", grids.low, grids.high));
    Scene scene(study, solver);
    BasinsRequest request{.cycles = scene.cyclesRequest(), .grid = static_cast<std::size_t>(grid)};
    if (const Box box = partInDomain(scene.range(), scene.equilibria().populations); box.size() == 2) {
        request.chart = Chart{{0}, {1}, State(3)};
        request.window = {box[0], box[1]};
    }
    const auto basins = solver(request);
    Json answer{{"variables", variableNames(scene.model)},
                {"attractors", Json::array()},
                {"elsewhere", basins->shareOf(Basins::none)}};
    std::vector<TextRow> rows{{"attractor", "at or through", "share (numerical)"}};
    for (std::size_t k = 0; k < basins->attractors.size(); ++k) {
        const Attractor& attractor = basins->attractors[k];
        const char* kind = attractor.isCycle()                           ? "cycle"
                           : attractor.kind == Attractor::Kind::Singular ? "singular"
                                                                         : "equilibrium";
        answer["attractors"].push_back(
            {{"kind", kind}, {"state", attractor.outline.front()}, {"share", basins->shareOf(k)}});
        rows.push_back({kind, roundedText(attractor.outline.front(), 6), roundedText(basins->shareOf(k), 3)});
    }
    rows.push_back({"leaves or undecided", "", roundedText(basins->shareOf(Basins::none), 3)});
    if (invocation.json)
        console.out << answer << '\n';
    else
        printTable(console.out, rows);
    return ExitCode::Answered;
}

} // namespace phaselab
