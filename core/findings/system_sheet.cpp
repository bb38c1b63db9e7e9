#include "core/findings/system_sheet.h"
#include "core/findings/model_words.h"

namespace phaselab {
namespace {

constexpr std::size_t mostLines = 60;

Term shown(const Term& term) {
    constexpr std::size_t mostNames = 300;
    return sizeOf(term) <= mostNames ? term : Term{Term::Kind::Words, "…"};
}

} // namespace

void addEvents(Sheet& sheet, const Model& model, const WrittenModel& written) {
    for (std::size_t index = 0; index < model.events.size(); ++index) {
        const auto& [condition, values] = written.events[index];
        if (condition)
            sheet.aside(message("When %1:"),
                        {mathFormula(model, plainOf(condition->parts[0])) + words(' ' + condition->text + ' ') +
                         mathFormula(model, plainOf(condition->parts[1]))});
        else
            sheet.aside(message("At the start:"));
        for (std::size_t k = 0; k < values.size(); ++k)
            sheet.show(relationOf(nameTerm(model.variables[model.events[index].jumps[k].variable].name), "←",
                                  shown(values[k])));
        if (model.events[index].stops)
            sheet.aside(message("the orbit stops."));
    }
}

Sheet SystemSheetRequest::compute(Solver& /*solver*/) const {
    const WrittenModel written = writtenForm(*model);
    Sheet sheet;
    for (std::size_t i = 0; i < written.rates.size(); ++i)
        sheet.show(relationOf(nameTerm(model->variables[i].name + '\''), "=", shown(written.rates[i])));
    for (const Term& definition : written.definitions)
        sheet.show(relationOf(definition.parts[0], "=", shown(definition.parts[1])));
    addEvents(sheet, *model, written);
    if (const std::size_t count = sheet.lines.size(); count > mostLines) {
        sheet.lines.resize(mostLines);
        sheet.aside(message("and %1 more lines", count - mostLines));
    }
    return sheet;
}

} // namespace phaselab
