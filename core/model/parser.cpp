#include "core/model/parser.h"

#include "core/base/names.h"
#include "core/model/builtins.h"
#include "core/model/expression_parser.h"

#include <set>

namespace phaselab {
namespace {

using enum TokenKind;

/// Finds the functions ahead of parsing, since a line may use one that a later line defines.
IsFunction functionsOf(const std::vector<Token>& tokens) {
    std::set<std::string> functions;
    std::set<std::string> otherNames;
    for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
        if (tokens[i].kind != Name)
            continue;
        if (tokens[i + 1].kind == Equals || tokens[i + 1].kind == Prime)
            otherNames.insert(nameKey(tokens[i].text));
        if (tokens[i + 1].kind != Open || (i > 0 && tokens[i - 1].kind == Slash))
            continue;
        std::size_t at = i + 2;
        while (tokens[at].kind == Name && (tokens[at + 1].kind == Comma || tokens[at + 1].kind == Semicolon))
            at += 2;
        if (tokens[at].kind == Name && tokens[at + 1].kind == Close && tokens[at + 2].kind == Equals)
            functions.insert(nameKey(tokens[i].text));
    }
    return [functions, otherNames](const std::string& key) {
        return functions.contains(key) || (findBuiltin(key) != nullptr && !otherNames.contains(key));
    };
}

class ModelParser {
public:
    explicit ModelParser(std::string_view text) : tokens_(text), isFunction_(functionsOf(tokens_.all())) {}

    syntax::Text run() && {
        while (!tokens_.at(End)) {
            if (tokens_.accept(LineEnd) || tokens_.accept(Semicolon))
                continue;
            statement();
            if (!tokens_.accept(Comma) && !atStatementEnd() && !tokens_.at({Name, Equals}))
                tokens_.refuseHere(message("“%1” is out of place", tokens_.peek().text));
        }
        return std::move(text_);
    }

private:
    [[nodiscard]] bool atStatementEnd() const {
        return tokens_.at(LineEnd) || tokens_.at(Semicolon) || tokens_.at(End);
    }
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
        } else if (tokens_.accept(Range) || tokens_.at({Name, In})) {
            list([&] { range(); });
        } else if (tokens_.accept(Init)) {
            start(first.span.begin);
        } else if (tokens_.accept(Time)) {
            if (text_.duration)
                refuseAt(first.span, message("the time is given twice"));
            tokens_.accept(Equals);
            text_.duration = expression();
        } else if (auto variable = derivative()) {
            syntax::Expression rate = valueOf(*variable);
            text_.equations.push_back({std::move(*variable), std::move(rate)});
        } else if (tokens_.at({Name, Open, Number, Close, Equals})) {
            initialValue();
        } else if (tokens_.at({Name, Equals}) || (tokens_.at({Name, Open}) && isFunction_(nameKey(first.text)))) {
            definition(tokens_.takeName());
        } else {
            tokens_.refuseHere(message("a line should be an equation such as x' = -x, a definition such as a = 1, "
                                       "or start with par, range, init, time or title"));
        }
    }

    void skipTimeArgument() {
        if (tokens_.at({Open, Name, Close}) && tokens_.peek(1).text == "t")
            tokens_.skip(3);
    }

    /// Reads x', x'(t), dx/dt or dx(t)/dt, and gives x.
    std::optional<syntax::Name> derivative() {
        if (tokens_.at({Name, Prime})) {
            syntax::Name name = tokens_.takeName();
            tokens_.take();
            if (tokens_.at(Prime))
                tokens_.refuseHere(
                    message("write a second derivative as two equations: %1' = v and v' = …", name.spelling));
            skipTimeArgument();
            return name;
        }
        const bool spaced = tokens_.at({Name, Name}) && tokens_.peek().text == "d";
        const bool leibniz = spaced || tokens_.at({Name, Slash}) || tokens_.at({Name, Open, Name, Close, Slash});
        if (!leibniz || !tokens_.peek().text.starts_with('d') || (!spaced && tokens_.peek().text.size() < 2))
            return std::nullopt;
        tokens_.skip(spaced ? 1 : 0);
        syntax::Name name = tokens_.takeName();
        if (!spaced)
            name = {name.spelling.substr(1), nameKey(name.spelling.substr(1)), {name.span.begin + 1, name.span.end}};
        skipTimeArgument();
        const std::size_t words = tokens_.peek(1).text == "d" && tokens_.peek(2).text == "t" ? 2 : 1;
        if (!tokens_.accept(Slash) || (words == 1 && tokens_.peek().text != "dt"))
            tokens_.refuseHere(message("a derivative is taken in the time t: write d%1/dt", name.spelling));
        tokens_.skip(words);
        return name;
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
        syntax::Name name = tokens_.takeName();
        if (!tokens_.accept(In) && !tokens_.accept(Equals))
            tokens_.refuseHere(message("write a range as %1 in [0, 5]", name.spelling));
        text_.ranges.push_back({std::move(name), parseBounds(tokens_, isFunction_)});
    }

    void start(std::size_t begin) {
        syntax::StartStatement given;
        list([&] {
            syntax::Name name = tokens_.takeName();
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
        syntax::Name name = tokens_.takeName();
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
    std::optional<std::size_t> openStart_;
    std::set<std::string> givenInOpenStart_;
};

} // namespace

syntax::Text parseModel(std::string_view text) {
    return ModelParser(text).run();
}

} // namespace phaselab
