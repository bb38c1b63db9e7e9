#include "core/exchange/scripts/phrase.h"

#include "core/exchange/scripts/expression_reader.h"

#include <algorithm>

namespace phaselab::script {
namespace {

/// MATLAB's and Python's statements.
class StatementReader : private ExpressionReader {
public:
    using ExpressionReader::ExpressionReader;

    Phrase run() && {
        if (tongue != Tongue::Matlab)
            return tongue == Tongue::R ? block() : indented(0);
        Phrase whole = matlabBlock("");
        if (!hasOpenFunction_)
            return whole;
        next = 0;
        functionsEnd_ = false;
        return matlabBlock("");
    }

private:
    using enum Phrase::Kind;
    static constexpr std::string_view blockEnds = " end endif endfor endwhile endswitch endfunction end_try_catch ";

    /// An expression or an assignment.
    Phrase simple() {
        const auto side = [&] { return tongue == Tongue::Python ? listed() : expression(); };
        Phrase left = side();
        const std::size_t begin = left.span.begin;
        if (tongue == Tongue::Python && accept(":"))
            expression();
        if (!at(" = += -= *= /= **= %= "))
            return left;
        const Deeper deeper(*this);
        const std::string sign = take().text;
        Phrase right = sign == "=" ? simple() : side();
        if (const std::string own = sign.substr(0, sign.size() - 1); !own.empty())
            right = made(Operation,
                         own == "**"                              ? "^"
                         : own == "%"                             ? "mod"
                         : tongue == Tongue::Matlab && own == "*" ? "@"
                                                                  : own,
                         begin, partsOf(left, std::move(right)));
        return made(Assign, sign, begin, partsOf(std::move(left), std::move(right)));
    }

    Phrase ended(Phrase statement) {
        if (!atLineEnd() && !(tongue == Tongue::Matlab && at(blockEnds)))
            expect(tongue == Tongue::Matlab ? " ; , " : ";");
        return statement;
    }

    Phrase declaration() {
        const Piece& word = take();
        std::vector<Phrase> names;
        for (; peek().kind == Piece::Kind::Name; accept(","))
            names.push_back({Name, peek().text, take().span});
        return made(word.text == "persistent" ? Unread : Global, word.text, word.span.begin, std::move(names));
    }

    /// A call without brackets, such as clear all.
    Phrase command() {
        const std::size_t begin = peek().span.begin;
        std::vector<Phrase> words;
        while (!atLineEnd() && !at(" ; , "))
            words.push_back({words.empty() ? Name : Text, peek().text, take().span});
        return made(Call, "", begin, std::move(words));
    }

    Phrase matlabBlock(std::string_view closers) {
        const std::size_t begin = peek().span.begin;
        std::vector<Phrase> statements;
        for (skipLineEnds(); peek().kind != Piece::Kind::End && (closers.empty() || !(at(closers) || at(blockEnds)));
             skipLineEnds())
            if (!accept(" ; , "))
                statements.push_back(attempt([&] { return matlabStatement(); }));
        return made(Block, "", begin, std::move(statements));
    }

    Phrase matlabStatement() {
        const Deeper deeper(*this);
        const std::size_t begin = peek().span.begin;
        if (at("function"))
            return matlabFunction();
        if (at(" global persistent "))
            return declaration();
        if (at(" return break continue "))
            return {Leave, peek().text, take().span};
        if (!at(" if for parfor while switch try "))
            return ended(peek().kind == Piece::Kind::Name && peek(1).kind == Piece::Kind::Name && !at(blockEnds, 1) &&
                                 !at(" else elseif ", 1)
                             ? command()
                             : simple());
        const std::string word = take().text;
        Phrase whole = word == "if"    ? matlabChoice()
                       : word == "try" ? matlabBlock("catch")
                                       : attempt([&] { return matlabHeading(word); });
        if (word == "switch")
            whole = matlabCases(whole);
        else if (word == "while")
            whole = made(While, "", begin, partsOf(std::move(whole), matlabBlock("end")));
        else if (word.ends_with("for") && whole.kind == Assign)
            whole =
                made(For, "", begin, partsOf(std::move(whole.parts[0]), std::move(whole.parts[1]), matlabBlock("end")));
        else if (word.ends_with("for"))
            whole =
                made(While, "", begin, partsOf(made(Unread, "", begin, std::move(whole.parts)), matlabBlock("end")));
        else if (accept("catch"))
            matlabBlock("end");
        accept(blockEnds);
        return whole;
    }

    Phrase matlabHeading(const std::string& word) {
        const bool isBracketed = word.ends_with("for") && accept("(");
        Phrase heading = simple();
        if (isBracketed)
            expect(")");
        return heading;
    }

    Phrase matlabChoice() {
        const Deeper deeper(*this);
        Phrase condition = attempt([&] { return expression(); });
        const std::size_t begin = condition.span.begin;
        Phrase chosen = matlabBlock(" elseif else ");
        Phrase otherwise = accept("elseif") ? matlabChoice() : accept("else") ? matlabBlock("end") : Phrase();
        return made(If, "", begin, partsOf(std::move(condition), std::move(chosen), std::move(otherwise)));
    }

    Phrase matlabCases(const Phrase& subject) {
        const Deeper deeper(*this);
        matlabBlock(" case otherwise ");
        if (!accept("case"))
            return accept("otherwise") ? matlabBlock("end") : Phrase();
        Phrase condition =
            made(Operation, "==", subject.span.begin, partsOf(subject, attempt([&] { return expression(); })));
        Phrase chosen = matlabBlock(" case otherwise ");
        Phrase otherwise = matlabCases(subject);
        return made(If, "", subject.span.begin, partsOf(std::move(condition), std::move(chosen), std::move(otherwise)));
    }

    Phrase matlabFunction() {
        const std::size_t begin = take().span.begin;
        Phrase heading = simple();
        Phrase results = heading.kind != Assign ? Phrase()
                         : heading.parts[0].kind == Rows && !heading.parts[0].parts.empty()
                             ? heading.parts[0].parts[0]
                             : made(List, "", begin, partsOf(heading.parts[0]));
        Phrase call = heading.kind == Assign ? std::move(heading.parts[1]) : std::move(heading);
        Phrase name = call.kind == Call ? call.parts.front() : call;
        call.parts.erase(call.parts.begin(), call.parts.begin() + (call.parts.empty() ? 0 : 1));
        Phrase body = matlabBlock(functionsEnd_ ? "end" : "function");
        hasOpenFunction_ = !accept(blockEnds) || hasOpenFunction_;
        Phrase whole = made(Function, "", begin, partsOf(std::move(call), std::move(body), std::move(results)));
        return made(Assign, "function", begin, partsOf(std::move(name), std::move(whole)));
    }

    /// The lines that begin in that column or beyond.
    Phrase indented(std::size_t column) {
        const std::size_t begin = peek().span.begin;
        std::vector<Phrase> statements;
        for (skipLineEnds(); peek().kind != Piece::Kind::End && peek().column >= column; skipLineEnds())
            statements.push_back(attempt([&] { return pythonStatement(); }));
        return made(Block, "", begin, std::move(statements));
    }

    /// After the colon of a heading that begins in that column. The rest of the heading is skipped.
    Phrase suite(std::size_t column) {
        while (!atLineEnd() && !accept(":"))
            take();
        return indented(column + 1);
    }

    Phrase pythonChoice(std::size_t column) {
        const Deeper deeper(*this);
        Phrase condition = attempt([&] { return expression(); });
        const std::size_t begin = condition.span.begin;
        Phrase chosen = suite(column);
        Phrase otherwise = peek().column != column ? Phrase()
                           : accept("elif")        ? pythonChoice(column)
                           : accept("else")        ? suite(column)
                                                   : Phrase();
        return made(If, "", begin, partsOf(std::move(condition), std::move(chosen), std::move(otherwise)));
    }

    Phrase pythonParameters() {
        std::vector<Phrase> parameters;
        for (expect("("); !accept(")"); accept(",")) {
            const std::string stars = at(" * ** ") ? take().text : "";
            Phrase name = at(",") ? Phrase() : expression(100);
            if (accept(":"))
                expression();
            if (accept("="))
                name = made(Keyword, name.text, name.span.begin, partsOf(expression()));
            parameters.push_back(stars.empty() ? std::move(name)
                                               : made(Keyword, stars, name.span.begin, partsOf(name)));
        }
        return {List, "", {}, std::move(parameters)};
    }

    Phrase pythonCompound() {
        const auto& [kind, word, span, afterBlank, column] = take();
        if (word == "if")
            return pythonChoice(column);
        if (word == "def" || word == "class") {
            Phrase name{Name, peek().text, take().span};
            Phrase parameters = word == "def" ? attempt([&] { return pythonParameters(); }) : Phrase();
            Phrase body = suite(column);
            return made(Assign, "=", span.begin,
                        partsOf(std::move(name), made(word == "def" ? Function : Class, "", span.begin,
                                                      partsOf(std::move(parameters), std::move(body), Phrase()))));
        }
        if (word != "for" && word != "while") {
            Phrase body = suite(column);
            return isAmong(" with try finally ", word)
                       ? body
                       : made(If, "", span.begin,
                              partsOf(made(Unread, "", span.begin), word == "except" ? Phrase() : std::move(body),
                                      Phrase()));
        }
        std::vector<Phrase> parts;
        if (word == "for")
            parts.push_back(attempt([&] { return listed(100); }));
        accept("in");
        parts.push_back(attempt([&] { return listed(); }));
        parts.push_back(suite(column));
        return made(word == "for" ? For : While, "", span.begin, std::move(parts));
    }

    /// Only the names that it gives with `as` matter, and the constants that a star brings back.
    Phrase pythonImport() {
        std::vector<Phrase> aliases;
        for (; !atLineEnd() && !at(";"); take())
            if (at("*"))
                aliases.push_back(
                    {Call, "", peek().span, partsOf(Phrase{Name, "import *"}, Phrase{Text, "e"}, Phrase{Text, "pi"})});
            else if (at("as", 1))
                aliases.push_back(
                    {Assign, "=", peek().span,
                     partsOf(Phrase{Name, peek(2).text, peek(2).span}, Phrase{Name, peek().text, peek().span})});
        return ended({Block, "", {}, std::move(aliases)});
    }

    /// A decorator may do anything to its function, but Numba's only compile it.
    Phrase pythonDecorated() {
        const std::size_t begin = peek().span.begin;
        bool compiles = false;
        while (!atLineEnd())
            compiles = isAmong(" jit njit ", take().text) || compiles;
        Phrase unread = made(Unread, "", begin);
        skipLineEnds();
        Phrase definition = pythonStatement();
        if (!compiles && definition.kind == Assign)
            definition.parts[1] = std::move(unread);
        return definition;
    }

    Phrase pythonStatement() {
        const Deeper deeper(*this);
        if (at(" if def class for while with try finally except else "))
            return pythonCompound();
        if (at("@"))
            return pythonDecorated();
        if (at(" import from "))
            return pythonImport();
        if (at(" global nonlocal "))
            return ended(declaration());
        if (!at(" return break continue raise "))
            return ended(simple());
        const Piece& word = take();
        Phrase value = atLineEnd() || at(";") ? Phrase() : listed();
        return ended(made(Leave, word.text, word.span.begin, partsOf(std::move(value))));
    }

    bool functionsEnd_ = true; ///< Either all the functions of a MATLAB file have an end, or none.
    bool hasOpenFunction_ = false;
};

} // namespace

Phrase phrasesOf(std::string_view text, Tongue tongue) {
    return StatementReader(text, tongue).run();
}

} // namespace phaselab::script
