#include "core/study/option_words.h"

#include "core/base/names.h"
#include "core/base/number_text.h"
#include "core/language/first_order.h"
#include "core/model/compile.h"
#include "core/numeric/usable_range.h"

namespace phaselab {
namespace {

template <class Named>
const Named& findAmong(const std::vector<Named>& all, std::string_view name, std::string_view place, Message refusal) {
    const auto found = std::ranges::find(all, nameKey(name), &Named::key);
    if (found != all.end())
        return *found;
    std::vector<std::string> names(all.size());
    std::ranges::transform(all, names.begin(), &Named::name);
    refusal.arguments = {std::string(name), joined(names)};
    throw BadInput(place, all.empty() ? message("the model has no parameters") : std::move(refusal));
}

} // namespace

Rational constantIn(const std::string& text, const std::string& place) {
    const auto value = parseConstant(text);
    if (!value)
        throw BadInput(place, value.error().cause);
    return *value;
}

std::vector<NamedWord> assignmentsIn(std::string_view word, const std::string& place) {
    std::vector<NamedWord> assignments;
    while (!word.empty() || assignments.empty()) {
        const std::size_t equals = word.find('=');
        const std::size_t next = word.find('=', equals + 1);
        const std::size_t end = next == std::string_view::npos ? word.size() : word.find_last_of(",;", next);
        if (equals == std::string_view::npos || end == std::string_view::npos || end < equals)
            throw BadInput(place, message("write NAME=VALUE, with commas between several"));
        assignments.push_back(
            {std::string(trimmed(word.substr(0, equals))), std::string(word.substr(equals + 1, end - equals - 1))});
        word.remove_prefix(std::min(end + 1, word.size()));
    }
    return assignments;
}

const Variable& variableIn(const Model& model, const std::string& name, const std::string& place) {
    const std::size_t letters = std::min(name.find('\''), name.size());
    return findAmong(model.variables, derivativeName({name.substr(0, letters)}, name.size() - letters).spelling, place,
                     message("“%1” is not a variable; the model has %2"));
}

std::string placeOf(std::string_view option, std::string_view word) {
    return "phaselab: " + std::string(option) + ' ' + std::string(word);
}

Range rangeIn(const std::string& name, const std::string& value, const std::string& place) {
    const std::size_t colon = value.find(':');
    if (colon == std::string::npos)
        throw BadInput(place, message("write the range as %1=LOW:HIGH", name));
    const Range range{nearestDouble(constantIn(value.substr(0, colon), place)),
                      nearestDouble(constantIn(value.substr(colon + 1), place))};
    if (auto fault = faultOf(range))
        throw BadInput(place, std::move(*fault));
    return range;
}

Coordinates coordinatesIn(const Model& model, const std::string& word, const std::string& place) {
    Coordinates coordinates;
    for (const auto& [name, value] : assignmentsIn(word, place))
        coordinates[variableIn(model, name, place).key] = nearestDouble(constantIn(value, place));
    return coordinates;
}

const Parameter& parameterIn(const Model& model, std::string_view name, std::string_view place) {
    return findAmong(model.parameters, name, place, message("“%1” is not a parameter; the model has %2"));
}

double numberIn(const std::string& word, std::string_view option) {
    return nearestDouble(constantIn(word, placeOf(option, word)));
}

double numberWithin(Range limit, const std::string& word, std::string_view option) {
    const double value = numberIn(word, option);
    if (!limit.contains(value))
        throw BadInput(placeOf(option, word), message("this must lie between %1 and %2", limit.low, limit.high));
    return value;
}

double positiveNumberIn(const std::string& word, std::string_view option) {
    const double value = numberIn(word, option);
    if (value <= 0)
        throw BadInput(placeOf(option, word), message("this must be positive"));
    return value;
}

} // namespace phaselab
