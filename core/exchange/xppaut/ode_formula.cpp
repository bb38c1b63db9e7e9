#include "core/exchange/xppaut/ode_formula.h"

#include "core/base/number_text.h"
#include "core/base/unicode.h"
#include "core/language/builtins.h"
#include "core/language/limits.h"
#include "core/model/compile.h"

#include <charconv>

namespace phaselab {
namespace {

using Kind = Term::Kind;

Term truthOf(Term term) {
    return term.kind == Kind::Relation ? std::move(term) : relationOf(std::move(term), "≠", {});
}

} // namespace

/// Every level groups to the left, and comparisons bind as tightly as powers.
class OdeFormulas::Parser {
public:
    Parser(OdeFormulas& owner, std::string_view formula, Span span, const Bindings& bindings)
        : owner_(owner), text_(formula.substr(0, formula.find('#'))), span_(span), bindings_(bindings) {
        std::erase_if(text_, [](char character) { return character == ' ' || character == '\t'; });
        lower_ = asciiLowerCase(text_);
    }

    Term run() && {
        Term term = sum();
        if (at_ < text_.size())
            refuseHere();
        return term;
    }

private:
    [[noreturn]] void refuseHere() const {
        refuseAt(span_, at_ < text_.size()
                            ? message("XPPAUT cannot read the formula from “%1” on", shortened(text_.substr(at_), 20))
                            : message("the formula ends too soon"));
    }

    void warn(Message cause) { owner_.warnings_.add(span_, std::move(cause)); }

    void spend(std::size_t work) {
        owner_.work_ += work;
        if (owner_.work_ > limits::operations / 2)
            refuseAt(span_, message("written out, the model is longer than the limit of %1 MB",
                                    limits::modelBytes / 1'000'000));
    }

    void nest() {
        if (++depth_ > limits::nesting)
            refuseAt(span_, message("the expression is nested deeper than the limit of %1", limits::nesting));
    }

    bool accept(std::string_view sign) {
        const bool found = std::string_view(lower_).substr(at_).starts_with(sign);
        at_ += found ? sign.size() : 0;
        return found;
    }

    void expect(std::string_view sign) {
        if (!accept(sign))
            refuseHere();
    }

    Term sum() {
        const std::size_t outer = depth_;
        nest();
        std::vector<Term> terms;
        for (terms.push_back(product());;) {
            if (accept("|")) {
                nest();
                terms.assign(1, callOf("max", both(truthOf(sumOf(std::exchange(terms, {}))), truthOf(product()))));
            } else if (accept("+")) {
                terms.push_back(product());
            } else if (accept("-")) {
                terms.push_back(negated(product()));
            } else {
                depth_ = outer;
                return sumOf(std::move(terms));
            }
        }
    }

    Term product() {
        const std::size_t outer = depth_;
        Term term = signedPower();
        for (;;) {
            if (accept("*")) {
                term = productOf(both(std::move(term), signedPower()));
            } else if (accept("/")) {
                nest();
                term = quotientOf(std::move(term), guarded(signedPower()));
            } else if (accept("&")) {
                nest();
                term = productOf(both(truthOf(std::move(term)), truthOf(signedPower())));
            } else {
                depth_ = outer;
                return term;
            }
        }
    }

    Term guarded(Term divisor) {
        if (!owner_.guardsDivisors || (divisor.kind == Kind::Number && divisor != Term()))
            return divisor;
        return helper(owner_.divisor_, "divisor", {std::move(divisor)});
    }

    Term helper(std::string& name, std::string_view wanted, std::vector<Term> arguments) {
        name = name.empty() ? owner_.names_.claim(wanted) : name;
        return callOf(name, std::move(arguments));
    }

    Term signedPower() {
        accept("+");
        if (!accept("-"))
            return power();
        return negated(power());
    }

    std::optional<std::string> comparison() {
        for (const auto& [sign, ours] :
             {std::pair{"<=", "≤"}, {">=", "≥"}, {"==", "=="}, {"!=", "≠"}, {"<", "<"}, {">", ">"}})
            if (accept(sign))
                return ours;
        return std::nullopt;
    }

    Term power() {
        constexpr std::string_view arithmetic = "+-*/^";
        const bool followsArithmetic = at_ > 0 && arithmetic.find(text_[at_ - 1]) != std::string_view::npos;
        const std::size_t outer = depth_;
        Term term = operand();
        for (bool isPower = false;; nest()) {
            const auto signedOperand = [&] { return accept("-") ? negated(operand()) : operand(); };
            if (accept("^") || accept("**")) {
                if (std::exchange(isPower, true))
                    warn(message("XPPAUT reads a^b^c as (a^b)^c"));
                term = powerOf(std::move(term), signedOperand());
            } else if (const auto relation = comparison()) {
                term = relationOf(std::move(term), *relation, signedOperand());
                if (followsArithmetic || (at_ < text_.size() && arithmetic.find(text_[at_]) != std::string_view::npos))
                    warn(message("XPPAUT compares before it adds or multiplies, so t-5>0 is t-(5>0)"));
            } else {
                depth_ = outer;
                return term;
            }
        }
    }

    Term bracketed() {
        expect("(");
        Term term = sum();
        expect(")");
        return term;
    }

    Term operand() {
        spend(1);
        if (at_ < text_.size() && text_[at_] == '(')
            return bracketed();
        if (!indices_.empty() && accept("i'"))
            return numberTerm(exactText(indices_.back()));
        const std::size_t begin = at_;
        while (at_ < text_.size() && isOdeNameCharacter(text_[at_]))
            ++at_;
        const std::string name = lower_.substr(begin, at_ - begin);
        if (const auto bound = bindings_.find(name); bound != bindings_.end()) {
            spend(sizeOf(bound->second));
            return bound->second;
        }
        if (const OdeNames::Entry* entry = owner_.names_.find(name))
            return entry->kind == OdeNames::Kind::Function ? callOf(entry->spelling, arguments()) : termOf(*entry);
        if (!name.empty() && !isDigit(name[0]) && name[0] != '.')
            return name == "t" || name == "pi" ? nameTerm(name) : builtin(name, text_.substr(begin, name.size()));
        double value = 0;
        at_ = begin;
        const auto [end, error] = std::from_chars(text_.data() + at_, text_.data() + text_.size(), value);
        if (name.empty() || error != std::errc())
            refuseHere();
        at_ = static_cast<std::size_t>(end - text_.data());
        return numberTerm(exactText(value));
    }

    Term termOf(const OdeNames::Entry& entry) {
        const OdeNames::Entry*& latest = owner_.latestQuantity;
        if (entry.kind == OdeNames::Kind::Quantity && (latest == nullptr || entry.position > latest->position))
            latest = &entry;
        return nameTerm(entry.spelling);
    }

    std::vector<Term> arguments() {
        std::vector<Term> terms;
        expect("(");
        do
            terms.push_back(sum());
        while (accept(","));
        expect(")");
        return terms;
    }

    Term builtin(const std::string& name, const std::string& spelling) {
        if (name == "if") {
            std::vector<Term> parts;
            for (const char* word : {"", "then", "else"}) {
                expect(word);
                parts.push_back(bracketed());
            }
            return callOf("if", std::move(parts));
        }
        if (name == "delay") {
            std::vector<Term> parts = arguments();
            if (parts.size() != 2 || parts[0].kind != Kind::Name)
                refuseAt(span_, message("write a delay as delay(x, tau)"));
            return callOf(parts[0].text, {sumOf(both(nameTerm("t"), negated(std::move(parts[1]))))});
        }
        if (name == "not")
            return relationOf(bracketed(), "==", {});
        if (name == "sum" || name == "shift")
            return name == "sum" ? summed() : shifted();
        if ((name != "flr" && findBuiltin(name) == nullptr) || at_ == text_.size() || text_[at_] != '(')
            refuseAt(span_, message("unknown name “%1”", spelling));
        std::vector<Term> terms = arguments();
        // The two remainders agree where the divisor is positive.
        if (name == "mod" && terms.size() == 2 && valueOf(terms[1]).value_or(0) <= 0)
            return helper(owner_.remainder_, "remainder", std::move(terms));
        return callOf(name == "flr" ? "floor" : name, std::move(terms));
    }

    /// At the file's values of the parameters.
    std::optional<double> valueOf(Term term) {
        const std::function<void(Term&)> fill = [&](Term& part) {
            const OdeNames::Entry* entry = part.kind == Kind::Name ? owner_.names_.find(part.text) : nullptr;
            std::ranges::for_each(part.parts, fill);
            if (entry != nullptr && entry->value)
                part = numberTerm(exactText(*entry->value));
        };
        fill(term);
        if (term.kind == Kind::Number)
            return leadingNumber(term.text).value;
        spend(10 + sizeOf(term));
        const auto value = parseConstant(plainOf(term));
        return value ? std::optional(nearestDouble(*value)) : std::nullopt;
    }

    double wholeNumber() {
        const Term term = sum();
        const auto value = valueOf(term);
        if (!value || std::abs(*value) > 1e9)
            refuseAt(span_, message("the ends of a sum and the places of a shift must be constants"));
        if (std::ranges::any_of(plainOf(term), [](char one) { return one > '^'; }) && !parseConstant(plainOf(term)))
            warn(message("this sum or shift is written out at the file’s values, so it does not follow a slider"));
        return std::trunc(*value);
    }

    Term summed() {
        expect("(");
        const double first = wholeNumber();
        expect(",");
        const double last = wholeNumber();
        expect(")of");
        const std::size_t body = at_;
        std::vector<Term> terms;
        for (indices_.push_back(first); indices_.back() <= last; ++indices_.back()) {
            at_ = body;
            terms.push_back(bracketed());
            spend((at_ - body) / 8);
        }
        indices_.pop_back();
        for (int open = 0; terms.empty() && at_ < text_.size() && (open > 0 || at_ == body); ++at_)
            open += text_[at_] == '(' ? 1 : text_[at_] == ')' ? -1 : 0;
        return sumOf(std::move(terms));
    }

    Term shifted() {
        expect("(");
        const std::size_t comma = std::min(text_.find(',', at_), text_.size());
        const std::string name = text_.substr(at_, comma - at_);
        const OdeNames::Entry* from = owner_.names_.find(name);
        if (from == nullptr)
            refuseAt(span_, message("unknown name “%1”", name));
        at_ = comma;
        expect(",");
        const double places = wholeNumber();
        expect(")");
        const OdeNames::Entry* entry = owner_.names_.shifted(*from, places);
        if (entry == nullptr)
            refuseAt(span_, message("nothing is declared %1 places after “%2”", places, name));
        return termOf(*entry);
    }

    OdeFormulas& owner_;
    std::string text_;
    std::string lower_;
    Span span_;
    const Bindings& bindings_;
    std::size_t at_ = 0;
    std::size_t depth_ = 0;
    std::vector<double> indices_; ///< The values of i' in the sums that are open.
};

Term OdeFormulas::read(std::string_view formula, Span span, const Bindings& bindings) {
    latestQuantity = nullptr;
    return Parser(*this, formula, span, bindings).run();
}

std::vector<std::string> OdeFormulas::helperLines() const {
    std::vector<std::string> lines;
    if (!divisor_.empty())
        lines.push_back(divisor_ + "(u) = if(u == 0, 2.23e-15, u)");
    if (!remainder_.empty())
        lines.push_back(remainder_ + "(u, v) = if(u < 0, v*(mod(-u, abs(v)) > 0) - mod(-u, abs(v)), mod(u, abs(v)))");
    return lines;
}

} // namespace phaselab
