#include "app/cli/commands.h"
#include "app/study_files.h"
#include "core/findings/json_values.h"
#include "core/sheet/text_sheet.h"

#include <ostream>

namespace phaselab {
namespace {

ExitCode runModels(const Invocation& invocation, Solver& /*solver*/, Console console) {
    Table table{{{words("Name")}, {words("Variables")}, {words("Title")}}};
    Json models = Json::array();
    for (const auto& [name, study] : library()) {
        std::vector<std::string> presets(study.presets.size());
        std::ranges::transform(study.presets, presets.begin(), &Preset::name);
        table.rows.push_back(
            {{words(name)}, {words(joined(variableNames(*study.model)))}, {words(study.model->title)}});
        models.push_back(
            {{"name", name}, {"title", study.model->title}, {"explanation", study.explanation}, {"presets", presets}});
    }
    if (invocation.has(jsonOption))
        console.out << Json{{"models", models}} << '\n';
    else
        console.out << plainText(Sheet{{{.table = table}}});
    return ExitCode::Answered;
}

} // namespace

Command modelsCommand() {
    return {"models", "List the library's studies, which open by name", "", {}, runModels};
}

} // namespace phaselab
