#include "core/findings/model_words.h"

#include "core/base/mapped.h"
#include "core/base/names.h"
#include "core/base/readable_numbers.h"
#include "core/base/unicode.h"
#include "core/language/builtins.h"
#include "core/language/lexer.h"

namespace phaselab {

MathText inputName(const Model& model, std::size_t input) {
    return mathName(input < model.dimension() ? model.variables[input].name
                    : model.is<Iterated>()    ? std::get<Iterated>(model.law).index
                                              : "t");
}

MathText namedValues(const std::vector<std::pair<MathText, double>>& values) {
    constexpr std::size_t mostValuesListed = 4;
    MathText text;
    for (std::size_t k = 0; k < std::min(values.size(), mostValuesListed); ++k)
        text =
            text + words(k == 0 ? "" : listSeparator()) + values[k].first + words(" = ") + mathNumber(values[k].second);
    return values.size() > mostValuesListed ? text + words(", …") : values.empty() ? MathText() : text;
}

MathText heldValues(const Model& model, const std::vector<std::size_t>& inputs, const State& values) {
    std::vector<std::pair<MathText, double>> held;
    held.reserve(inputs.size());
    for (const std::size_t input : inputs)
        held.emplace_back(inputName(model, input), values[input]);
    return namedValues(held);
}

MathText sliceValues(const Model& model, const Chart& chart) {
    std::vector<std::size_t> inputs;
    for (std::size_t input = 0; input < model.dimension() + (model.usesTime() ? 1 : 0); ++input)
        if (input != chart.horizontal.input && input != chart.vertical.input)
            inputs.push_back(input);
    return heldValues(model, inputs, chart.slice);
}

Table::Cell mathBox(const Model& model, const Box& box) {
    constexpr std::size_t mostListed = 8;
    Table::Cell sides;
    for (std::size_t i = 0; i < std::min(box.size(), mostListed); ++i) {
        const double size = std::max(std::abs(box[i].low), std::abs(box[i].high));
        const int digits = 4 + static_cast<int>(std::fmin(std::fmax(std::log10(size / box[i].width()), 0.0), 12.0));
        // Outward rounding leaves the least of all doubles where 0 is meant.
        const auto end = [&](double value) {
            return mathNumber(std::fpclassify(value) == FP_SUBNORMAL ? 0 : value, digits);
        };
        sides.push_back(end(box[i].low) + words(" ≤ ") + inputName(model, i) + words(" ≤ ") + end(box[i].high));
    }
    if (box.size() > mostListed)
        sides.push_back(words("…"));
    return sides;
}

Table::Cell mathSpectrum(const std::vector<std::complex<double>>& values, int digits) {
    Table::Cell parts;
    for (const std::complex<double> value : values) {
        const MathText real = mathNumber(value.real(), digits);
        if (value.imag() == 0)
            parts.push_back(real);
        else if (value.imag() > 0)
            parts.push_back((value.real() == 0 ? words("±") : real + words(" ± ")) + mathNumber(value.imag(), digits) +
                            mathName("i"));
    }
    return parts;
}

Table::Column stateColumn(const Model& model) {
    const MathText names =
        joined(mapped(model.variables, [](const Variable& one) { return mathName(one.name); }), listSeparator());
    return {model.dimension() > 3    ? wordsOf(message("State"))
            : model.dimension() == 1 ? names
                                     : words("(") + names + words(")"),
            Table::Column::Holds::Values};
}

Table::Cell stateCell(const Model& model, const State& state, int digits) {
    if (state.size() <= 3)
        return {mathPoint(state, digits)};
    Table::Cell values;
    for (std::size_t i = 0; i < state.size(); ++i)
        values.push_back(inputName(model, i) + words(" = ") + mathNumber(state[i], digits));
    return values;
}

Table::Cell meaningCell(bool meaningful) {
    return meaningful ? Table::Cell() : Table::Cell{wordsOf(message("no biological meaning"))};
}

std::string finalTimeNameOf(const Model& model) {
    const Parameter* own = model.findParameter("T");
    return !model.scope.knows("T") ||
                   (own != nullptr && nearestDouble(own->value) == model.firstTime + model.duration.value_or(0))
               ? "T"
               : "t_f";
}

MathText mathFormula(const Model& model, std::string_view text) {
    using enum TokenKind;
    constexpr std::size_t longest = 70;
    const std::string shown = shortened(text, longest);
    const std::vector<Token> tokens = tokenize(shown);
    MathText set;
    for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
        const auto& [kind, span, spelling, looseBytes] = tokens[i];
        const TokenKind before = i == 0 ? Open : tokens[i - 1].kind;
        const bool binary = before == Name || before == Number || before == Close;
        const bool isStar = spelling == "*" && (tokens[i + 1].kind >= Close || tokens[i + 1].kind == Plus);
        if (kind == Name && findBuiltin(spelling) != nullptr && model.scope.find(nameKey(spelling)) == nullptr)
            set = set + words((binary ? " " : "") + spelling + (tokens[i + 1].kind == Open ? "" : " "));
        else if (kind == Name)
            set = set + mathName(spelling);
        else if (isStar || (kind == Caret && (tokens[i + 1].kind == Number || tokens[i + 1].kind == Name)))
            set.runs.push_back({isStar ? "∗" : tokens[++i].text, tokens[i].kind == Name, MathText::Level::Superscript});
        else if (kind == Plus || kind == Minus || kind == Equals || kind == Less || kind == Greater)
            set = set + words((binary ? " " : "") + (kind == Minus ? "−" : spelling) + (binary ? " " : ""));
        else if (kind == Times || kind == Comma)
            set = set + words(kind == Comma && !(before == Number && tokens[i + 1].kind == Number &&
                                                 tokens[i + 1].span.begin == span.end)
                                  ? ", "
                              : kind == Comma ? ","
                                              : "·");
        else
            set = set + words(kind == Number && binary ? "·" + spelling : spelling);
    }
    return set;
}

} // namespace phaselab
