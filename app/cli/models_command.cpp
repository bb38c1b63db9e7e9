#include "app/cli/commands.h"
#include "app/study_files.h"
#include "core/findings/json_values.h"
#include "core/sheet/text_sheet.h"

#include <ostream>

namespace phaselab {

ExitCode modelsCommand(const Invocation& invocation, Solver& /*solver*/, Console console) {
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
    if (invocation.json)
        console.out << Json{{"models", models}} << '\n';
    else
        console.out << plainText(Sheet{{{.table = table}}});
    return ExitCode::Answered;
}

} // namespace phaselab
