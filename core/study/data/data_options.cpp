#include "core/study/data/data_options.h"

#include "core/base/files.h"
#include "core/base/names.h"
#include "core/base/number_text.h"
#include "core/language/lists.h"
#include "core/study/data/fit_requests.h"

namespace phaselab {
namespace {

const Option dataOption{"--data", "FILE.csv", "A table of times and values, in place of the study's"};
const Option observeOption{"--observe", "\"cases = b S I\"",
                           "What a column measures; integral(…) and increase(…) are over each row's interval", true};
const Option errorsOption{"--errors", "LAW", "normal, log or poisson"};
const Option datesOption{"--dates", "ORDER", "day-first or month-first, where the dates do not tell"};
const Option unitOption{"--unit", "UNIT", "In which dates are counted: days, weeks, months or years"};

void applyObserved(DataSet& data, const std::string& word) {
    const std::size_t equals = word.find('=');
    const CutTable table = cutTable(*data.text);
    const auto heading = headingNamed(table, trimmed(std::string_view(word).substr(0, equals)));
    if (equals == std::string::npos || !heading)
        throw BadInput(
            placeOf(observeOption.name, word),
            message("write a column’s heading, = and a formula; the headings are %1", joined(table.headings)));
    data.columns[*heading] = trimmed(std::string_view(word).substr(equals + 1));
}

std::vector<std::string> freeKeysIn(const std::string& word, const Model& model) {
    return mapped(splitFormulas(word), [&](const std::string& name) {
        std::string key = nameKey(name.substr(0, name.find('(')));
        if (!model.variableIndex(key))
            parameterIn(model, name, placeOf(freeOption.name, word));
        return key;
    });
}

} // namespace

std::vector<Option> withDataOptions(std::vector<Option> own) {
    own.insert(own.end(), {dataOption, freeOption, observeOption, errorsOption, datesOption, unitOption});
    return own;
}

void applyDataOptions(Study& study, const OptionWords& words) {
    const std::vector<Option> options = withDataOptions({});
    const auto given = std::ranges::find_if(options, [&](const Option& option) { return words.has(option); });
    if (given == options.end())
        return;
    const auto file = words.last(dataOption);
    if (file) {
        const std::string text = orBadInput(readTextFile(*file, limits::dataBytes), *file);
        orBadInput(catchRefusal(text, [&] { takeTable(study, text); }), *file);
    }
    if (!study.data)
        throw BadInput("phaselab: " + given->name,
                       message("this needs a table of data: drop one on the window, or give --data FILE"));
    for (const std::string& word : words.all(observeOption))
        applyObserved(*study.data, word);
    const auto choose = [&](auto& value, const Option& option, const auto& choices) {
        if (const auto word = words.last(option))
            value = orBadInput(chosenBy(choices, *word), placeOf(option.name, *word));
    };
    choose(study.data->errors, errorsOption, errorLaws());
    choose(study.data->dates, datesOption, dateOrders());
    choose(study.data->unit, unitOption, dateUnits());
    if (const auto word = words.last(freeOption))
        study.data->free = freeKeysIn(*word, *study.model);
    orBadInput(observationsOf(*study.data, *study.model, study.meanings), file.value_or("table"));
    suitToData(study);
}

} // namespace phaselab
