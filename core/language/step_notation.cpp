#include "core/language/step_notation.h"

#include "core/base/names.h"
#include "core/base/number_text.h"
#include "core/base/unicode.h"
#include "core/language/limits.h"

#include <map>
#include <set>

namespace phaselab {
namespace {

using enum TokenKind;

/// A name at some step, such as x(n − 1).
struct Indexed {
    std::string stem;
    std::string index;
    long offset = 0;
    std::size_t length = 1; ///< In tokens.
};

std::optional<long> smallWhole(std::string_view digits) {
    const auto value = digits.size() < 4 ? parseDecimal(digits) : std::nullopt;
    return value && isInteger(*value) ? std::optional(value->get_num().get_si()) : std::nullopt;
}

/// The lexer has spelt x_{n+1} as x_np1, and x_{n-1} as x_nm1.
std::optional<Indexed> subscripted(const std::string& name) {
    const std::size_t bar = name.rfind('_');
    if (bar == std::string::npos || bar == 0 || bar + 1 == name.size() || !isAsciiLetter(name[bar + 1]))
        return std::nullopt;
    const std::string rest = name.substr(bar + 2);
    const auto steps = rest.empty() ? 0 : rest[0] == 'p' || rest[0] == 'm' ? smallWhole(rest.substr(1)) : std::nullopt;
    if (!steps)
        return std::nullopt;
    return Indexed{name.substr(0, bar), name.substr(bar + 1, 1), rest.starts_with('m') ? -*steps : *steps};
}

std::optional<Indexed> bracketed(std::span<const Token> at) {
    if (at.size() < 4 || at[1].kind != Open || at[2].kind != Name)
        return std::nullopt;
    if (at[3].kind == Close)
        return Indexed{at[0].text, at[2].text, 0, 4};
    const bool isShifted =
        at.size() > 5 && (at[3].kind == Plus || at[3].kind == Minus) && at[4].kind == Number && at[5].kind == Close;
    const auto steps = isShifted ? smallWhole(at[4].text) : std::nullopt;
    return steps ? std::optional(Indexed{at[0].text, at[2].text, at[3].kind == Plus ? *steps : -*steps, 6})
                 : std::nullopt;
}

class StepRewriter {
public:
    explicit StepRewriter(const std::vector<Token>& tokens) : in_(tokens) {
        int depth = 0;
        for (std::size_t i = 0, first = 0; i < in_.size(); ++i) {
            depth += in_[i].kind == Open ? 1 : in_[i].kind == Close ? -1 : 0;
            const bool isBeforeStep = in_[i].kind == Comma && leftSideAt(i + 1);
            if (in_[i].kind == End || (depth == 0 && (endsStatement(in_[i].kind) || isBeforeStep))) {
                statements_.push_back({in_.subspan(first, i + 1 - first), leftSideAt(first)});
                first = i + 1;
            }
        }
    }

    std::optional<std::string> run(std::vector<Token>& result) && {
        if (!findEquations())
            return std::nullopt;
        for (const Statement& one : statements_)
            if (!one.isEquation && one.left && one.left->index == index_ && mentions(one, variables_, 1))
                quantities_.insert(one.left->stem);
        for (const Statement& one : statements_)
            rewrite(one);
        addFurtherEquations();
        result = std::move(out_);
        return index_;
    }

private:
    struct Statement {
        std::span<const Token> tokens; ///< With the one that ends it.
        std::optional<Indexed> left;
        bool isEquation = false;
    };

    [[nodiscard]] std::optional<Indexed> leftSideAt(std::size_t i) const {
        if (in_[i].kind != Name)
            return std::nullopt;
        auto left = bracketed(in_.subspan(i));
        left = left ? left : subscripted(in_[i].text);
        // x_n+1 = …
        if (left && left->length == 1 && i + 3 < in_.size() && in_[i + 1].kind == Plus && in_[i + 2].text == "1")
            left = {left->stem, left->index, 1, 3};
        return left && in_[i + left->length].kind == Equals ? left : std::nullopt;
    }

    /// In LaTeX a coefficient may be run together with the name, as in rx_n.
    [[nodiscard]] std::optional<Indexed> referenceAt(std::span<const Token> at,
                                                     const std::set<std::string>& names) const {
        for (auto one : {bracketed(at), subscripted(at[0].text)})
            for (const std::string& name : names)
                if (at[0].kind == Name && one && one->index == index_ &&
                    (nameKey(one->stem) == nameKey(name) || (at[0].looseBytes > 1 && one->stem.ends_with(name))))
                    return one;
        return std::nullopt;
    }

    /// Whether its right side has one of the names at a step before that one.
    [[nodiscard]] bool mentions(const Statement& one, const std::set<std::string>& names, long before) const {
        for (std::size_t i = one.left->length; i < one.tokens.size(); ++i)
            if (const auto found = referenceAt(one.tokens.subspan(i), names); found && found->offset < before)
                return true;
        return false;
    }

    bool findEquations() {
        const auto rate =
            std::ranges::find_if(in_, [](const Token& one) { return one.kind == Prime || one.kind == Arrow; });
        std::set<std::string> candidates;
        for (Statement& one : statements_) {
            one.isEquation = one.left && one.left->offset > 0 && (rate == in_.end() || one.left->length > 1);
            if (one.isEquation && rate != in_.end())
                refuseAt(one.tokens[0].span,
                         message("a model has either steps such as x(n+1) or derivatives, not both"));
            if (one.left)
                candidates.insert(one.left->stem);
        }
        // N(t) = r N(t − 1)
        const bool looksBack = rate == in_.end() && std::ranges::none_of(statements_, &Statement::isEquation);
        for (Statement& one : statements_)
            if (looksBack && one.left && one.left->offset == 0) {
                index_ = one.left->index;
                one.isEquation = mentions(one, candidates, 0);
            }
        for (const Statement& one : statements_) {
            if (!one.isEquation)
                continue;
            if (!variables_.empty() && one.left->index != index_)
                refuseAt(one.tokens[0].span, message("the other equations count their steps with %1", index_));
            if (variables_.size() == limits::mapVariables)
                refuseAt(one.tokens[0].span,
                         message("there are more variables than the limit of %1", limits::mapVariables));
            index_ = one.left->index;
            variables_.insert(one.left->stem);
        }
        return !variables_.empty();
    }

    void emit(TokenKind kind, Span span, std::string text = {}) { out_.push_back({kind, span, std::move(text)}); }

    [[nodiscard]] bool isDefined(const std::string& name) const {
        return std::ranges::adjacent_find(in_, [&](const Token& one, const Token& next) {
                   return one.text == name && next.kind == Equals;
               }) != in_.end();
    }

    void addReference(std::span<const Token> at, const Indexed& one, long step, bool isVariable) {
        const Span span{at[0].span.begin, at[one.length - 1].span.end};
        if (step > 1 || (step != 0 && !isVariable) || -step > static_cast<long>(limits::lag))
            refuseAt(
                span,
                message(
                    "a map can use its variables from %1 steps ago up to the next one, and a named quantity only now",
                    limits::lag));
        const std::string& own =
            *std::ranges::find_if(isVariable ? variables_ : quantities_, [&](const std::string& name) {
                return nameKey(one.stem) == nameKey(name) || one.stem.ends_with(name);
            });
        const bool isWhole =
            std::ranges::count(variables_, nameKey(one.stem), nameKey) + quantities_.count(one.stem) > 0;
        const std::string name = isWhole ? one.stem : own;
        if (!isWhole)
            out_.push_back(
                {Name, span, one.stem.substr(0, one.stem.size() - own.size()), one.stem.size() - own.size()});
        emit(Name, span, step == 0 ? name : step > 0 ? name + "_next" : lagName(name, -step));
        if (step > 0)
            wantedNext_.insert(nameKey(name));
        for (long steps = 1; steps <= -step; ++steps)
            lags_.try_emplace({name, steps}, span);
    }

    void addIndex(Span span, long shift) {
        emit(Open, span, "(");
        emit(Name, span, "t");
        emit(shift > 0 ? Minus : Plus, span);
        emit(Number, span, std::to_string(std::abs(shift)));
        emit(Close, span, ")");
    }

    /// x_0 = 1 is a start, unless a formula uses x_0.
    bool addStart(std::span<const Token> at) {
        const std::string& name = at[0].text;
        const std::string stem = name.substr(0, name.size() - std::min<std::size_t>(name.size(), 2));
        if (!name.ends_with("_0") || !variables_.contains(stem) || at[1].kind != Equals ||
            std::ranges::count(in_, name, &Token::text) > 1)
            return false;
        emit(Name, at[0].span, stem);
        for (const auto& [kind, text] : {std::pair{Open, "("}, {Number, "0"}, {Close, ")"}})
            emit(kind, {at[0].span.end, at[0].span.end}, text);
        return true;
    }

    void rewrite(const Statement& one) {
        const long shift = one.isEquation ? one.left->offset - 1 : 0;
        const std::size_t first = one.isEquation ? one.left->length : 0;
        if (one.isEquation) {
            const Span span{one.tokens[0].span.begin, one.tokens[first - 1].span.end};
            emit(Name, span, one.left->stem);
            emit(Prime, span, "'");
        }
        for (std::size_t i = first; i < one.tokens.size(); ++i) {
            const auto at = one.tokens.subspan(i);
            const auto variable = referenceAt(at, variables_);
            if (const auto found = variable ? variable : referenceAt(at, quantities_)) {
                addReference(at, *found, found->offset - shift, variable.has_value());
                i += found->length - 1;
            } else if (at[0].kind == Name && at[0].text == index_ && !isDefined(index_)) {
                shift == 0 ? emit(Name, at[0].span, "t") : addIndex(at[0].span, shift);
            } else if (!addStart(at)) {
                out_.push_back(at[0]);
            }
        }
    }

    /// A next value that another equation uses becomes a named quantity.
    void addFurtherEquations() {
        const Token end = out_.back();
        std::vector<Token> written = std::exchange(out_, {});
        written.pop_back();
        for (std::size_t i = 0; i < written.size(); ++i) {
            out_.push_back(written[i]);
            if (i < 2 || written[i - 1].kind != Prime || !wantedNext_.contains(nameKey(written[i - 2].text)))
                continue;
            const Token next{Name, written[i - 2].span, written[i - 2].text + "_next"};
            out_.insert(out_.end(), {next, {LineEnd, next.span}, next, written[i]});
        }
        for (const auto& [lag, span] : lags_) {
            const auto& [name, steps] = lag;
            out_.insert(out_.end(), {{LineEnd, span},
                                     {Name, span, lagName(name, steps)},
                                     {Prime, span, "'"},
                                     {Equals, span, "="},
                                     {Name, span, lagName(name, steps - 1)}});
        }
        out_.push_back(end);
    }

    std::span<const Token> in_;
    std::vector<Statement> statements_;
    std::string index_;
    std::set<std::string> variables_;
    std::set<std::string> quantities_;
    std::set<std::string> wantedNext_;
    std::map<std::pair<std::string, long>, Span> lags_;
    std::vector<Token> out_;
};

} // namespace

std::string lagName(const std::string& variable, long steps) {
    return steps == 0 ? variable : variable + "_lag" + std::to_string(steps);
}

std::optional<std::string> rewriteSteps(std::vector<Token>& tokens) {
    return StepRewriter(tokens).run(tokens);
}

} // namespace phaselab
