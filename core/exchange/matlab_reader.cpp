#include "core/exchange/matlab_reader.h"

#include "core/base/mapped.h"
#include "core/exchange/matlab_script.h"
#include "core/exchange/translation_text.h"

#include <set>

namespace phaselab {
namespace {

using namespace matlab;
using enum TokenKind;

Span spanOf(Tokens tokens) {
    return tokens.empty() ? Span() : Span{tokens.front().span.begin, tokens.back().span.end};
}

struct Lambda {
    std::vector<Tokens> arguments;
    Tokens body;
};

std::optional<Lambda> lambdaIn(Tokens value) {
    const std::size_t close =
        value.size() > 3 && value[0].text == "@" && value[1].kind == Open ? closing(value, 1) : value.size();
    return close + 1 < value.size()
               ? std::optional(Lambda{argumentsIn(value.subspan(1, close)), value.subspan(close + 1)})
               : std::nullopt;
}

/// A name, or one element of it, counted from 1.
using Target = std::pair<std::string, std::size_t>;

class ScriptReader {
public:
    explicit ScriptReader(std::string_view text) : statements_(statementsOf(text)) {}

    ModelPtr run() && {
        for (const std::vector<Token>& statement : statements_)
            read(statement);
        findRates();
        for (const auto& [target, values] : values_)
            if (const auto index = indexAt(values[0].value); index && index->length == values[0].value.size() &&
                                                             values[0].value[0].text == state_ && target.second == 0 &&
                                                             target.first != result_)
                variables_.emplace(index->value, target.first);
        for (std::size_t k = 0; k < rates_.size(); ++k)
            variables_.emplace(k + 1, rates_.size() == 1 ? state_ : state_ + std::to_string(k + 1));
        for (const auto& [index, name] : variables_)
            seen_.insert({name, 0});
        for (std::size_t k = 0; k < rates_.size(); ++k)
            text_.add(variables_[k + 1] + "' = " + plain(throughName(rates_[k])), spanOf(rates_[k]));
        const std::vector<std::string> call = solverLines();
        // A definition can add to those that are needed.
        for (std::size_t next = 0; next < needed_.size();)
            define(Target(needed_[next++]));
        for (const std::string& line : call)
            text_.add(line, spanOf(solver_[1]));
        return text_.compiled();
    }

private:
    struct Assigned {
        Tokens value;
        bool isConditional = false;
    };

    void read(Tokens statement) {
        const std::string& word = statement[0].text;
        const auto equals =
            static_cast<std::size_t>(std::ranges::find(statement, Equals, &Token::kind) - statement.begin());
        const Tokens value = statement.subspan(std::min(equals + 1, statement.size()));
        if (word == "if" || word == "for" || word == "while" || word == "switch") {
            ++blocks_;
        } else if (word.starts_with("end") && statement.size() == 1) {
            blocks_ -= blocks_ > 0 ? 1 : 0;
        } else if (word == "function") {
            const auto arguments =
                value.size() > 3 && value[1].kind == Open ? argumentsIn(value.subspan(1)) : std::vector<Tokens>();
            if (result_.empty() && takesTimeAndState(arguments))
                result_ = statement[equals - 1].kind == Close ? statement[equals - 2].text : statement[equals - 1].text;
        } else if (value.size() > 3 && value[0].text.starts_with("ode") && value[1].kind == Open) {
            solver_ = solver_.empty() ? argumentsIn(value.subspan(1)) : solver_;
        } else if (const auto index = indexAt(statement);
                   statement[0].kind == Name && !value.empty() && equals == (index ? index->length : 1)) {
            if (value[0].text != "zeros" && (value.size() > 1 || value[0].text != word))
                values_[{word, index ? index->value : 0}].push_back({value, blocks_ > 0});
        }
    }

    bool takesTimeAndState(const std::vector<Tokens>& arguments) {
        const bool fits = arguments.size() > 1 && arguments[0].size() < 2 && arguments[1].size() == 1 &&
                          (arguments[0].empty() || arguments[0][0].text.starts_with('t'));
        if (fits) {
            time_ = arguments[0].empty() ? "t" : arguments[0][0].text;
            state_ = arguments[1][0].text;
        }
        return fits;
    }

    /// Empty if it has none. Refuses one that depends on the course of the script.
    [[nodiscard]] Tokens valueOf(const Target& target) const {
        const auto found = values_.find(target);
        if (found == values_.end())
            return {};
        for (const auto& [value, isConditional] : found->second)
            if (isConditional || !std::ranges::equal(value, found->second[0].value, {}, &Token::text, &Token::text))
                refuseAt(
                    spanOf(value),
                    message("“%1” is set twice, or in a loop or a branch; a script is read, not run", target.first));
        return found->second[0].value;
    }

    /// The value of a lone name, else the tokens themselves.
    [[nodiscard]] Tokens throughName(Tokens tokens) const {
        const Tokens value =
            tokens.size() == 1 && !seen_.contains({tokens[0].text, 0}) ? valueOf({tokens[0].text, 0}) : Tokens();
        const bool isParameter = value.size() == 1 && value[0].kind == Number;
        return value.empty() || isParameter ? tokens : value;
    }

    void findRates() {
        for (Tokens rate; !result_.empty() && !(rate = valueOf({result_, rates_.size() + 1})).empty();)
            rates_.push_back(rate);
        if (const Tokens whole = valueOf({result_, 0}); rates_.empty() && !whole.empty())
            rates_ = elementsOf(whole);
        std::vector<Tokens> candidates = {solver_.empty() ? Tokens() : throughName(solver_[0])};
        for (const auto& [target, values] : values_)
            candidates.push_back(values[0].value);
        for (const Tokens value : candidates)
            if (const auto lambda = rates_.empty() ? lambdaIn(value) : std::nullopt;
                lambda && takesTimeAndState(lambda->arguments))
                rates_ = elementsOf(lambda->body);
        if (rates_.empty())
            refuseAt({}, message("no system was found: it should be function dydt = f(t, y), or @(t, y) […]"));
    }

    void need(const Target& target) {
        if (seen_.insert(target).second)
            needed_.push_back(target);
    }

    std::string plain(Tokens tokens) {
        std::string text;
        for (std::size_t i = 0; i < tokens.size(); ++i) {
            const Token& token = tokens[i];
            text += i > 0 && tokens[i - 1].span.end < token.span.begin ? " " : "";
            if (token.kind == Caret && i > 1 && tokens[i - 2].kind == Caret)
                refuseAt(token.span, message("MATLAB reads a^b^c as (a^b)^c: add the brackets"));
            const auto index = indexAt(tokens.subspan(i));
            const Tokens whole =
                index && values_.contains({token.text, 0}) ? values_.at({token.text, 0})[0].value : Tokens();
            if (index && token.text == state_ && variables_.contains(index->value)) {
                text += variables_[index->value];
            } else if (index &&
                       (values_.contains({token.text, index->value}) || (!whole.empty() && whole[0].text == "["))) {
                need({token.text, index->value});
                text += token.text + std::to_string(index->value);
            } else if (token.kind == Name && token.text != time_) {
                need({token.text, 0});
                text += token.text;
                continue;
            } else {
                text += token.kind == Name ? "t"
                        : token.kind == Comma
                            ? ", "
                            : token.text.substr(isOperator(token.kind) && token.text[0] == '.' ? 1 : 0);
                continue;
            }
            i += index->length - 1;
        }
        return text;
    }

    void define(const Target& target) {
        const auto& [name, index] = target;
        Tokens value = valueOf(target);
        if (value.empty() && index > 0) {
            const std::vector<Tokens>& elements = elements_.try_emplace(name).first->second.empty()
                                                      ? elements_[name] = elementsOf(valueOf({name, 0}))
                                                      : elements_[name];
            value = index <= elements.size() ? elements[index - 1] : Tokens();
        }
        const auto lambda = lambdaIn(value);
        const std::string arguments =
            lambda ? '(' + joined(mapped(lambda->arguments, [&](Tokens one) { return plain(one); })) + ')' : "";
        if (!value.empty())
            text_.add(name + (index > 0 ? std::to_string(index) : "") + arguments + " = " +
                          plain(lambda ? lambda->body : value),
                      spanOf(value));
    }

    std::vector<std::string> solverLines() {
        if (solver_.size() < 3)
            return {};
        std::vector<std::string> lines;
        std::vector<Tokens> times = elementsOf(throughName(solver_[1]));
        if (const Tokens all = times.empty() ? Tokens() : times[0];
            times.size() == 1 && all.size() > 3 && all[0].text == "linspace")
            times = argumentsIn(all.subspan(1)).size() > 1
                        ? std::vector{argumentsIn(all.subspan(1))[0], argumentsIn(all.subspan(1))[1]}
                        : times;
        else if (times.size() == 1 && std::ranges::count(all, Colon, &Token::kind) > 0)
            times = {
                Tokens(all.begin(), std::ranges::find(all, Colon, &Token::kind)),
                Tokens(
                    std::find_if(all.rbegin(), all.rend(), [](const Token& one) { return one.kind == Colon; }).base(),
                    all.end())};
        if (const std::string first = times.size() > 1 ? plain(times.front()) : ""; !first.empty())
            lines.push_back(first == "0" ? "time " + plain(times.back())
                                         : "time in [" + first + ", " + plain(times.back()) + ']');
        const std::vector<Tokens> start = elementsOf(throughName(solver_[2]));
        std::vector<std::string> values;
        for (std::size_t k = 0; start.size() == rates_.size() && k < start.size(); ++k)
            values.push_back(variables_[k + 1] + " = " + plain(start[k]));
        if (!values.empty())
            lines.push_back("init " + joined(values));
        return lines;
    }

    std::vector<std::vector<Token>> statements_;
    std::map<Target, std::vector<Assigned>> values_;
    std::map<std::string, std::vector<Tokens>> elements_;
    std::size_t blocks_ = 0;
    std::string result_;
    std::string time_;
    std::string state_;
    std::vector<Tokens> solver_; ///< The arguments of its call.
    std::vector<Tokens> rates_;
    std::map<std::size_t, std::string> variables_;
    std::set<Target> seen_;
    std::vector<Target> needed_;
    TranslatedText text_;
};

} // namespace

Expected<ModelPtr> readMatlab(std::string_view text) {
    return catchRefusal(text, [&] { return ScriptReader(text).run(); });
}

bool looksLikeMatlab(std::string_view text) {
    return text.starts_with("function ") || text.find("\nfunction ") != std::string_view::npos ||
           text.find("@(") != std::string_view::npos;
}

} // namespace phaselab
