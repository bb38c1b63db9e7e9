#include "core/language/parser.h"

#include "core/base/names.h"
#include "core/base/unicode.h"
#include "core/language/ambiguities.h"
#include "core/language/expression_parser.h"
#include "core/language/first_order.h"

#include "core/language/transitions.h"
#include <set>

namespace phaselab {
namespace {

using enum TokenKind;

class ModelParser {
public:
    explicit ModelParser(std::string_view text)
        : tokens_(text), isFunction_([this](const std::string& key) { return tokens_.declared().isFunction(key); }) {
        refuseAmbiguities(text, tokens_, isFunction_);
    }

    syntax::Text run() && {
        while (!tokens_.at(End)) {
            if (tokens_.accept(LineEnd) || tokens_.accept(Semicolon))
                continue;
            statement();
            if (!tokens_.accept(Comma) && !atStatementEnd() && !tokens_.at({Name, Equals}))
                tokens_.refuseHere(message("“%1” is out of place", tokens_.peek().text));
        }
        defineControls();
        text_.stepIndex = tokens_.stepIndex();
        text_.hasDelays = tokens_.hasDelays;
        for (const Token& noise : tokens_.noises())
            text_.noises.push_back({noise.text, nameKey(noise.text), noise.span});
        return std::move(text_);
    }

private:
    [[nodiscard]] bool atStatementEnd() const { return endsStatement(tokens_.peek().kind); }
    syntax::Expression expression() { return parseExpression(tokens_, isFunction_); }

    syntax::Expression valueOf(const syntax::Name& name) {
        if (!tokens_.accept(Equals))
            tokens_.refuseHere(message("“=” and a value should follow “%1”", name.spelling));
        return expression();
    }

    /// Reads items up to the end of the statement. A line that ends in a comma goes on, if an item opens the next.
    template <class ReadItem>
    void list(const ReadItem& readItem) {
        do {
            readItem();
            const bool goesOn = tokens_.peek(3).kind == Equals || tokens_.peek(3).kind == In;
            if (goesOn && tokens_.at({Comma, LineEnd, Name}))
                tokens_.skip(2);
            else
                tokens_.accept(Comma);
        } while (!atStatementEnd());
    }

    void statement() {
        const Token& first = tokens_.peek();
        if (tokens_.accept(Title)) {
            text_.title = first.text;
        } else if (tokens_.accept(Par)) {
            list([&] { definition(tokens_.takeName()); });
        } else if (tokens_.accept(Range) || tokens_.at({Name, In}) || tokens_.at({Name, Prime, In})) {
            list([&] { range(); });
        } else if (tokens_.accept(Init)) {
            start(first.span.begin);
        } else if (tokens_.accept(Time)) {
            time(first.span);
        } else if (tokens_.accept(Output)) {
            list([&] { output(); });
        } else if (tokens_.accept(When)) {
            event();
        } else if (tokens_.accept(Every)) {
            pulse();
        } else if (tokens_.accept(Period)) {
            text_.period = expression();
        } else if (tokens_.accept(History)) {
            list([&] { history(); });
        } else if (tokens_.accept(Seed)) {
            text_.seed = expression();
        } else if (tokens_.accept(Controls)) {
            list([&] { control(); });
        } else if (tokens_.accept(Minimise) || tokens_.accept(Maximise)) {
            objective(first);
        } else if (tokens_.accept(Order)) {
            fractionalEquation();
        } else if (tokens_.accept(TokenKind::Method)) {
            method(first.span);
        } else if (transitions_.isAtOne()) {
            transitions_.read();
        } else if (atInitialValue()) {
            initialValue();
        } else if (atEquation()) {
            equation();
        } else if (tokens_.at({Name, Equals}) || (tokens_.at({Name, Open}) && isFunction_(nameKey(first.text)))) {
            definition(tokens_.takeName());
        } else if (tokens_.at({Name, Slash, Name}) && first.text.starts_with('d') && first.text.size() > 1) {
            refuseAt(tokens_.peek(2).span, message("a derivative is taken in the time t: write %1/dt", first.text));
        } else {
            tokens_.refuseHere(message("a line should be an equation such as x' = -x, a definition such as a = 1, "
                                       "or start with par, range, init, time, when, output, method or title"));
        }
    }

    [[nodiscard]] bool atInitialValue() const {
        std::size_t open = 1;
        while (tokens_.peek(open).kind == Prime)
            ++open;
        return tokens_.at(Name) && tokens_.peek(open).kind == Open && tokens_.peek(open + 1).kind == Number &&
               tokens_.peek(open + 2).kind == Close && tokens_.peek(open + 3).kind == Equals;
    }

    /// Whether a derivative comes before the equals sign, or after it where the left side defines nothing.
    [[nodiscard]] bool atEquation() const {
        const bool defines =
            tokens_.at({Name, Equals}) ||
            (tokens_.at({Name, Open}) && tokens_.declared().functions.contains(nameKey(tokens_.peek().text)));
        for (std::size_t ahead = 0; !endsStatement(tokens_.peek(ahead).kind); ++ahead) {
            if (tokens_.peek(ahead).kind == Prime)
                return true;
            if (defines && tokens_.peek(ahead).kind == Equals)
                break;
        }
        return false;
    }

    void equation() {
        syntax::Expression left = parseLeftSide(tokens_, isFunction_);
        if (!tokens_.accept(Equals) && !tokens_.accept(Same))
            tokens_.refuseHere(message("“=” and a right side should follow"));
        std::ranges::move(firstOrderEquations(std::move(left), expression()), std::back_inserter(text_.equations));
    }

    void fractionalEquation() {
        tokens_.accept(Open);
        syntax::Expression order = expression();
        tokens_.accept(Close);
        equation();
        text_.orders.push_back({text_.equations.back().name, std::move(order)});
    }

    void history() {
        syntax::Name name = tokens_.takeVariable().name;
        if (tokens_.at({Open, Name, Close}))
            tokens_.skip(3);
        text_.histories.push_back({name, valueOf(name)});
    }

    void control() {
        syntax::ControlStatement& given = text_.controls.emplace_back(syntax::ControlStatement{tokens_.takeName()});
        if (tokens_.accept(Equals))
            text_.definitions.push_back({given.name, {}, expression()});
        if (tokens_.accept(In))
            given.bounds = parseBounds(tokens_, isFunction_);
    }

    /// Outside its problem a control is a parameter, which is 0 unless the text gives it a value.
    void defineControls() {
        for (const auto& [name, bounds] : text_.controls)
            if (std::ranges::count(text_.definitions, name.key,
                                   [](const syntax::Definition& one) { return one.name.key; }) == 0)
                text_.definitions.push_back({name, {}, {{Rational(0)}, {name.span.end, name.span.end}}});
    }

    void objective(const Token& keyword) {
        if (text_.objective)
            refuseAt(keyword.span, message("a model has only one objective"));
        if (tokens_.at({Name, Equals}))
            tokens_.skip(2);
        text_.objective = {expression(), keyword.kind == Maximise};
    }

    void time(Span keyword) {
        if (text_.lastTime)
            refuseAt(keyword, message("the time is given twice"));
        if (tokens_.accept(In)) {
            auto [first, last] = parseBounds(tokens_, isFunction_);
            text_.firstTime = std::move(first);
            text_.lastTime = std::move(last);
        } else {
            tokens_.accept(Equals);
            text_.lastTime = expression();
        }
    }

    void output() {
        text_.outputs.push_back(tokens_.takeName());
        if (tokens_.accept(Equals))
            text_.definitions.push_back({text_.outputs.back(), {}, expression()});
    }

    syntax::Condition condition() {
        syntax::Expression left = parseLeftSide(tokens_, isFunction_);
        const TokenKind relation = tokens_.peek().kind;
        if (relation < Less || relation > GreaterOrEqual)
            tokens_.refuseHere(message("an event needs an inequality, which gives its direction: when v > 1: v = 0"));
        tokens_.take();
        syntax::Condition given{std::move(left), parseSum(tokens_, isFunction_),
                                relation == Less || relation == Greater, relation <= LessOrEqual};
        if (given.reversed)
            std::swap(given.greater, given.lesser);
        return given;
    }

    void event() {
        syntax::EventStatement given;
        if (tokens_.at({Name, Colon}) && asciiLowerCase(tokens_.peek().text) == "start")
            tokens_.take();
        else
            given.condition = condition();
        readJumps(std::move(given));
    }

    /// Its condition, sin(2π (t − phase)/period) ≥ 0, is for other programs.
    void pulse() {
        syntax::EventStatement given{.period = expression()};
        if (tokens_.accept(Comma)) {
            if (!tokens_.at(Name) || tokens_.peek().text != "at")
                tokens_.refuseHere(message("write a pulse as every T: x = x/2, or as every T, at = 0.5: x = x/2"));
            given.phase = valueOf(tokens_.takeName());
        }
        const Span span = given.period->span;
        const auto named = [&](const char* name) { return syntax::Name{name, name, span}; };
        syntax::Expression wave{
            {Rational(2), syntax::Reference{named("pi")}, Op::Multiply, syntax::Reference{named("t")}}, span};
        if (given.phase) {
            std::ranges::copy(given.phase->terms, std::back_inserter(wave.terms));
            wave.terms.emplace_back(Op::Subtract);
        }
        wave.terms.emplace_back(Op::Multiply);
        std::ranges::copy(given.period->terms, std::back_inserter(wave.terms));
        wave.terms.insert(wave.terms.end(), {Op::Divide, syntax::Call{named("sin"), 1}});
        given.condition = {std::move(wave), {{Rational(0)}, span}};
        readJumps(std::move(given));
    }

    void readJumps(syntax::EventStatement given) {
        if (!tokens_.accept(Colon))
            tokens_.refuseHere(message("a colon and what happens should follow: when v > 1: v = 0"));
        list([&] {
            syntax::Name name = tokens_.takeVariable().name;
            if (given.condition && asciiLowerCase(name.spelling) == "stop" && !tokens_.at(Equals))
                given.stops = true;
            else
                given.jumps.push_back({name, valueOf(name)});
        });
        text_.events.push_back(std::move(given));
    }

    void method(Span keyword) {
        if (tokens_.peek().text == "jumps") {
            text_.jumps = tokens_.take().span;
            return;
        }
        if (text_.method)
            refuseAt(keyword, message("the method is given twice"));
        syntax::Name name = tokens_.takeName();
        if (tokens_.accept(Minus))
            name.spelling += '-' + tokens_.takeName().spelling;
        const auto known = methodNamed(asciiLowerCase(name.spelling));
        if (!known)
            refuseAt(name.span, message("there is no such method; choose among %1", allMethodNames()));
        text_.method = {*known};
        if (!hasFixedStep(*known))
            return;
        tokens_.accept(Comma);
        if (!tokens_.at(Name) || asciiLowerCase(tokens_.peek().text) != "step")
            tokens_.refuseHere(message("a fixed-step scheme needs its step: method %1, step = 0.05", name.spelling));
        text_.method->step = valueOf(tokens_.takeName());
    }

    void definition(syntax::Name name) {
        syntax::Definition defined{std::move(name)};
        if (tokens_.accept(Open)) {
            do
                defined.arguments.push_back(tokens_.takeName());
            while (tokens_.accept(Comma) || tokens_.accept(Semicolon));
            tokens_.accept(Close);
        }
        defined.value = valueOf(defined.name);
        if (tokens_.accept(In))
            defined.slider = parseBounds(tokens_, isFunction_);
        text_.definitions.push_back(std::move(defined));
    }

    void range() {
        syntax::Name name = tokens_.takeVariable().name;
        if (!tokens_.accept(In) && !tokens_.accept(Equals))
            tokens_.refuseHere(message("write a range as %1 in [0, 5]", name.spelling));
        text_.ranges.push_back({std::move(name), parseBounds(tokens_, isFunction_)});
    }

    void start(std::size_t begin) {
        syntax::StartStatement given;
        list([&] {
            syntax::Name name = tokens_.takeVariable().name;
            if (tokens_.at({Open, Number, Close}) && tokens_.peek(1).text == "0")
                tokens_.skip(3);
            syntax::Expression value = valueOf(name);
            given.values.push_back({std::move(name), std::move(value)});
        });
        given.spans.push_back({begin, tokens_.previous().span.end});
        text_.starts.push_back(std::move(given));
    }

    /// Statements such as x(0) = 1 fill one start, until a variable comes again.
    void initialValue() {
        syntax::Name name = tokens_.takeVariable().name;
        if (parseDecimal(tokens_.peek(1).text) != 0)
            refuseAt(tokens_.peek(1).span, message("a start is given at the time 0: write %1(0)", name.spelling));
        tokens_.skip(3);
        if (!openStart_ || !givenInOpenStart_.insert(name.key).second) {
            openStart_ = text_.starts.size();
            text_.starts.emplace_back();
            givenInOpenStart_ = {name.key};
        }
        syntax::Expression value = valueOf(name);
        syntax::StartStatement& given = text_.starts[*openStart_];
        given.spans.push_back({name.span.begin, tokens_.at(Comma) ? tokens_.peek().span.end : value.span.end});
        given.values.push_back({std::move(name), std::move(value)});
    }

    TokenStream tokens_;
    IsFunction isFunction_;
    syntax::Text text_;
    TransitionReader transitions_{tokens_, isFunction_, text_};
    std::optional<std::size_t> openStart_;
    std::set<std::string> givenInOpenStart_;
};

} // namespace

syntax::Text parseModel(std::string_view text) {
    return ModelParser(text).run();
}

} // namespace phaselab
