#include "app/cli/commands.h"
#include "app/cli/json_output.h"
#include "app/cli/text_output.h"
#include "app/study_files.h"

#include <ostream>

namespace phaselab {

ExitCode modelsCommand(const Invocation& invocation, Solver& /*solver*/, Console console) {
    std::vector<TextRow> rows{{"name", "variables", "title"}};
    Json models = Json::array();
    for (const auto& [name, study] : library()) {
        std::vector<std::string> presets(study.presets.size());
        std::ranges::transform(study.presets, presets.begin(), &Preset::name);
        rows.push_back({name, joined(variableNames(*study.model)), study.model->title});
        models.push_back(
            {{"name", name}, {"title", study.model->title}, {"explanation", study.explanation}, {"presets", presets}});
    }
    if (invocation.json)
        console.out << Json{{"models", models}} << '\n';
    else
        printTable(console.out, rows);
    return ExitCode::Answered;
}

} // namespace phaselab
