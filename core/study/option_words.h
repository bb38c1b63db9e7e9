#pragma once

#include "core/model/model.h"

namespace phaselab {

/// A refusal that names what was at fault: a file, or an option and its word.
struct BadInput : Refusal {
    BadInput(std::string_view where, Diagnostic reason) : Refusal(std::move(reason)), source(where) {}
    BadInput(std::string_view where, Message cause) : BadInput(where, Diagnostic{std::move(cause)}) {}

    std::string source;
};

template <class T>
T orBadInput(Expected<T> outcome, std::string_view source) {
    if (!outcome)
        throw BadInput(source, outcome.error());
    if constexpr (!std::is_void_v<T>)
        return std::move(*outcome);
}

/// An option of a command.
struct Option {
    std::string name;
    std::string sample; ///< Of its word. Without one it is a flag.
    std::string purpose;
    bool repeats = false;
    std::string excludes; ///< The name of another.
};

// These change the study before any command sees it.
inline const Option varyOption{"--vary", "K=0.5:6",
                               "A parameter, with its span or its slider's: one for a diagram, two for a map", true};
inline const Option effortOption{"--effort", "N", "From 2 to 4: follow branches of cycles further"};
inline const Option timeOption{"--time", "T", "Follow orbits for this long"};
inline const Option randomSeedOption{"--seed", "N", "Of a random model, in place of the text's"};
inline const Option jumpsOption{"--jumps", "", "Let the transitions happen one by one, at random"};
inline const Option initOption{"--init", "x=1,y=2", "Start here, not at the model's starts", true};

/// The words that were given for each option, by its name. A flag has one empty word.
struct OptionWords {
    std::map<std::string, std::vector<std::string>> byName;

    [[nodiscard]] std::vector<std::string> all(const Option& option) const {
        const auto found = byName.find(option.name);
        return found == byName.end() ? std::vector<std::string>() : found->second;
    }
    [[nodiscard]] bool has(const Option& option) const { return !all(option).empty(); }
    [[nodiscard]] std::optional<std::string> last(const Option& option) const {
        return has(option) ? std::optional(all(option).back()) : std::nullopt;
    }
};

/// How an error names an option and its word.
std::string placeOf(std::string_view option, std::string_view word);

struct NamedWord {
    std::string name;
    std::string value;
};

// All of these throw BadInput.

/// Reads "x=0,5,y=2". Only the last comma before each "=" separates, so the others can be decimal.
std::vector<NamedWord> assignmentsIn(std::string_view word, const std::string& place);
Rational constantIn(const std::string& text, const std::string& place);
const Variable& variableIn(const Model& model, const std::string& name, const std::string& place);
const Parameter& parameterIn(const Model& model, std::string_view name, std::string_view place);
/// "x=1,y=2"
Coordinates coordinatesIn(const Model& model, const std::string& word, const std::string& place);
/// "LOW:HIGH", for the variable or parameter of that name.
Range rangeIn(const std::string& name, const std::string& value, const std::string& place);
double numberIn(const std::string& word, std::string_view option);
double numberWithin(Range limit, const std::string& word, std::string_view option);
double positiveNumberIn(const std::string& word, std::string_view option);

} // namespace phaselab
