#pragma once

#include "core/base/notation.h"
#include "core/model/model.h"

namespace phaselab {

/// The model's statements as the author arranged them, ready to be typeset.
struct WrittenModel {
    struct Event {
        std::optional<Term> condition;
        std::vector<Term> jumps; ///< The values, in the order of the model's own.
        std::optional<Term> period;
        std::optional<Term> phase;
    };

    std::vector<Term> rates;
    std::map<std::string, Term> orders; ///< Of fractional equations, by the variable's key.
    std::vector<Term> transitions;      ///< Their rates.
    std::vector<Event> events;
    std::vector<Term> definitions;            ///< The functions and named quantities, each as an equation.
    std::vector<std::size_t> definitionOrder; ///< Each comes after those that it uses.
    std::optional<Term> objective;
    std::vector<Term> values; ///< Those that the text gives to the parameters.
};

WrittenModel writtenForm(const Model& model);

/// Of one expression, whose names need not be known. Throws a Refusal if it is malformed.
Term writtenForm(const Scope& scope, std::string_view expression);

} // namespace phaselab
