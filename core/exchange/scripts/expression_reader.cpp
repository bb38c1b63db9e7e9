#include "core/exchange/scripts/expression_reader.h"

#include <algorithm>
#include <array>
#include <utility>

namespace phaselab::script {
namespace {

using Form = Phrase::Kind;

enum Strength : int {
    Assigning = 1,
    Choosing,
    Either,
    Both,
    Denying,
    Comparing,
    Bitwise,
    MatlabRange,
    Adding,
    Multiplying,
    Special,
    RRange,
    Signing,
    Raising
};

std::string plainSignOf(const std::string& sign, Tongue tongue) {
    constexpr auto renamed = std::to_array<std::array<const char*, 2>>({{" .* ", "*"},
                                                                        {" ./ ", "/"},
                                                                        {" .^ ** ", "^"},
                                                                        {" ~= ", "!="},
                                                                        {" & && ", "and"},
                                                                        {" | || ", "or"},
                                                                        {" % %% ", "mod"},
                                                                        {" %/% ", "//"},
                                                                        {" %*% ", "@"}});
    if (tongue == Tongue::Matlab && isAmong(" * / ^ ** ", sign))
        return sign == "*" ? "@" : sign == "/" ? "m/" : "m^";
    if (tongue == Tongue::Python && sign == "^")
        return "xor";
    const auto* found = std::ranges::find_if(renamed, [&](const auto& pair) { return isAmong(pair[0], sign); });
    return found == renamed.end() ? sign : (*found)[1];
}

} // namespace

ExpressionReader::Deeper::Deeper(ExpressionReader& owner) : reader(owner), before(owner.depth_++) {
    constexpr std::size_t deepest = 400;
    if (before >= deepest) {
        reader.depth_ = before;
        refuseAt(reader.peek().span, message("brackets are nested deeper than the limit of %1", deepest));
    }
}

bool ExpressionReader::at(std::string_view words, std::size_t ahead) const {
    const Piece& piece = peek(ahead);
    return (piece.kind == Piece::Kind::Sign || piece.kind == Piece::Kind::Name) &&
           (piece.text == words || isAmong(words, piece.text));
}

const Piece& ExpressionReader::take() {
    return pieces[next + 1 < pieces.size() ? next++ : next];
}

bool ExpressionReader::accept(std::string_view word) {
    return at(word) && take().kind != Piece::Kind::End;
}

void ExpressionReader::expect(std::string_view word) {
    if (!accept(word))
        refuseAt(peek().span, message("“%1” is out of place", peek().text));
}

void ExpressionReader::skipLineEnds() {
    while (peek().kind == Piece::Kind::LineEnd)
        take();
}

Phrase ExpressionReader::made(Form kind, std::string text, std::size_t begin, std::vector<Phrase> parts) const {
    return {kind,
            std::move(text),
            {begin, std::max(begin, pieces[std::max<std::size_t>(next, 1) - 1].span.end)},
            std::move(parts)};
}

Phrase ExpressionReader::attempt(const std::function<Phrase()>& read) {
    const std::size_t first = next;
    try {
        return read();
    } catch (const Refusal&) {
        inRow_ = false;
    }
    const std::size_t failed = std::exchange(next, first);
    std::vector<Phrase> names;
    std::size_t set = 0;
    for (int open = 0; peek().kind != Piece::Kind::End && (next <= failed || open > 0 || !(atLineEnd() || at(";")));) {
        if (next > first && open <= 0 && (atLineEnd() || at(" } ; ")))
            break;
        open += at(" ( [ { ") ? 1 : at(" ) ] } ") ? -1 : 0;
        set = at(" = <- <<- += -= *= /= ++ %<>% ") && (open <= 0 || tongue == Tongue::R) ? names.size() : set;
        if (const Piece& piece = take(); piece.kind == Piece::Kind::Name)
            names.push_back({Form::Name, piece.text, piece.span});
    }
    const bool leaves = std::ranges::count(names, "return", &Phrase::text) > 0;
    names.resize(set);
    Phrase unread = made(Form::Unread, "", pieces[first].span.begin, std::move(names));
    return leaves ? made(Form::Leave, "return", unread.span.begin, partsOf(unread)) : unread;
}

int ExpressionReader::strengthHere() const {
    const bool isR = tongue == Tongue::R;
    if (inRow_ && at(" + - ") && peek().afterBlank && !peek(1).afterBlank)
        return 0;
    if (tongue == Tongue::Python && at(" if or and in is not | & ^ "))
        return at("if") ? Choosing : at("or") ? Either : at("and") ? Both : at(" in is not ") ? Comparing : Bitwise;
    if (isR && (at(" <- <<- -> = ~ |> ") || peek().text.starts_with('%')) && peek().kind == Piece::Kind::Sign)
        return at(" <- <<- -> = ~ ") ? Assigning : Special;
    if (at(":"))
        return isR ? RRange : tongue == Tongue::Matlab && !at(" ) , ", 1) ? MatlabRange : 0;
    return at(" | || ")                                                         ? Either
           : at(" & && ")                                                       ? Both
           : at(" < <= > >= == != ~= ")                                         ? Comparing
           : at(" + - ")                                                        ? Adding
           : at(" * / .* ./ \\ // % ") || (at("@") && tongue == Tongue::Python) ? Multiplying
           : at(" ^ .^ ** ")                                                    ? Raising
                                                                                : 0;
}

Phrase ExpressionReader::infix(Phrase left, int strength) {
    const std::size_t begin = left.span.begin;
    if (at("%<>%"))
        expect("<-");
    std::string sign = take().text;
    if (tongue == Tongue::R)
        skipLineEnds();
    if (strength == Assigning && sign != "~") {
        Phrase right = expression(sign == "->" ? Choosing : Assigning);
        return made(Form::Assign, sign, begin,
                    sign == "->" ? partsOf(std::move(right), std::move(left))
                                 : partsOf(std::move(left), std::move(right)));
    }
    if (strength == Choosing) {
        Phrase condition = expression(Either);
        expect("else");
        Phrase otherwise = expression(Choosing);
        return made(Form::If, "", begin, partsOf(std::move(condition), std::move(left), std::move(otherwise)));
    }
    if (isAmong(" is not ", sign) && at(" not in "))
        sign += take().text;
    // MATLAB reads a^b^c and a^-b^c from the left.
    const bool goesLeft = strength != Raising || tongue == Tongue::Matlab;
    const bool isNegated = strength == Raising && goesLeft && accept("-");
    Phrase right = expression(goesLeft ? strength + 1 : Signing);
    if (isNegated)
        right = made(Form::Operation, "-", begin, partsOf(std::move(right)));
    if (strength == MatlabRange && accept(":")) {
        Phrase last = expression(strength + 1);
        return made(Form::Slice, "", begin, partsOf(std::move(left), std::move(last), std::move(right)));
    }
    if (sign == ":")
        return made(Form::Slice, "", begin, partsOf(std::move(left), std::move(right), Phrase()));
    if (tongue == Tongue::Python && strength == Comparing && strengthHere() == Comparing) {
        Phrase rest = infix(right, strength);
        return made(
            Form::Operation, "and", begin,
            partsOf(made(Form::Operation, sign, begin, partsOf(std::move(left), std::move(right))), std::move(rest)));
    }
    return made(Form::Operation, plainSignOf(sign, tongue), begin, partsOf(std::move(left), std::move(right)));
}

Phrase ExpressionReader::expression(int weakest) {
    const Deeper deeper(*this);
    Phrase left = operand();
    for (int strength = 0; (strength = strengthHere()) >= std::max(weakest, 1); ++depth_) {
        const Deeper further(*this);
        left = infix(std::move(left), strength);
    }
    return left;
}

Phrase ExpressionReader::operand() {
    const std::size_t begin = peek().span.begin;
    if (!at(" - + ~ ! ") && !(tongue == Tongue::Python && at("not")))
        return postfix(primary());
    const std::string sign = take().text;
    const bool denies = sign != "-" && sign != "+";
    if (tongue == Tongue::Matlab && sign == "~" && at(" , ) ] "))
        return made(Form::Name, "~", begin);
    Phrase inner = expression(denies && tongue != Tongue::Matlab && sign != "~" ? Denying : Signing);
    return sign == "+" ? inner : made(Form::Operation, denies ? "not" : "-", begin, partsOf(std::move(inner)));
}

Phrase ExpressionReader::postfix(Phrase base) {
    const std::size_t begin = base.span.begin;
    for (; !(inRow_ && peek().afterBlank); ++depth_) {
        const Deeper deeper(*this);
        if (tongue == Tongue::Matlab && accept(" ' .' ")) {
            base = made(Form::Operation, "'", begin, partsOf(std::move(base)));
        } else if (at(tongue == Tongue::R ? " $ :: " : ".") &&
                   (peek(1).kind == Piece::Kind::Name || peek(1).kind == Piece::Kind::Text)) {
            const bool isPackage = take().text == "::";
            const std::string name = take().text;
            base = isPackage ? made(Form::Name, name, begin) : made(Form::Field, name, begin, partsOf(std::move(base)));
        } else if (at(tongue == Tongue::Matlab ? " ( { " : " ( [ ")) {
            const std::string open = take().text;
            const bool isDouble = tongue == Tongue::R && open == "[" && accept("[");
            std::vector<Phrase> parts = arguments(open == "(" ? ")" : open == "[" ? "]" : "}");
            if (isDouble)
                expect("]");
            parts.insert(parts.begin(), std::move(base));
            base = made(open == "(" ? Form::Call : Form::Index, isDouble || open == "{" ? "[[" : "", begin,
                        std::move(parts));
        } else {
            break;
        }
    }
    return base;
}

Phrase ExpressionReader::argument() {
    const std::size_t begin = peek().span.begin;
    const bool isSpread = tongue == Tongue::Python && at(" * ** ");
    if (isSpread || (peek().kind != Piece::Kind::Sign && at("=", 1)) ||
        (tongue == Tongue::Python && peek().kind == Piece::Kind::Text && at(":", 1))) {
        const std::string name = take().text;
        next += isSpread ? 0 : 1;
        Phrase value = at(" , ) ] ") ? Phrase() : expression();
        return made(Form::Keyword, name, begin, partsOf(std::move(value)));
    }
    std::vector<Phrase> ends;
    do
        ends.push_back(at(" : , ] ) } ") ? Phrase() : expression());
    while (ends.size() < 3 && accept(":"));
    if (ends.size() > 1 || ends.front().kind == Form::Nothing) {
        ends.resize(3);
        return made(Form::Slice, "", begin, std::move(ends));
    }
    if (tongue != Tongue::Python || !accept("for"))
        return std::move(ends.front());
    ends.push_back(listed(Bitwise));
    expect("in");
    ends.push_back(expression(Either));
    return made(Form::Comprehension, "", begin, std::move(ends));
}

std::vector<Phrase> ExpressionReader::arguments(std::string_view closing) {
    const bool wasInRow = std::exchange(inRow_, false);
    std::vector<Phrase> all;
    while (!at(closing)) {
        all.push_back(argument());
        if (!accept(","))
            break;
        if (tongue == Tongue::R && at("]"))
            all.push_back(argument());
    }
    expect(closing);
    inRow_ = wasInRow;
    return all;
}

Phrase ExpressionReader::listed(int weakest) {
    Phrase first = expression(weakest);
    if (!at(","))
        return first;
    std::vector<Phrase> items = partsOf(std::move(first));
    while (accept(",") && !atLineEnd() && !at(" = : ; in "))
        items.push_back(expression(weakest));
    const std::size_t begin = items.front().span.begin;
    return made(Form::List, "", begin, std::move(items));
}

Phrase ExpressionReader::rows(std::string_view closing) {
    const std::size_t begin = take().span.begin;
    const bool wasInRow = std::exchange(inRow_, true);
    std::vector<Phrase> all(1, {Form::List});
    while (!accept(closing)) {
        if (at(";") || peek().kind == Piece::Kind::LineEnd)
            all.push_back({Form::List, "", take().span});
        else if (!accept(","))
            all.back().parts.push_back(expression());
    }
    inRow_ = wasInRow;
    std::erase_if(all, [](const Phrase& row) { return row.parts.empty(); });
    if (closing == "]")
        return made(Form::Rows, "", begin, std::move(all));
    return all.size() == 1 ? made(Form::List, "{", begin, std::move(all.front().parts)) : made(Form::Unread, "", begin);
}

Phrase ExpressionReader::bracketed() {
    if (tongue == Tongue::Matlab && at(" [ { "))
        return rows(at("[") ? "]" : "}");
    const Piece& open = take();
    if (tongue == Tongue::R && open.text == "{") {
        Phrase inner = block();
        expect("}");
        return inner;
    }
    if (tongue == Tongue::R && open.text == "(") {
        Phrase inner = expression();
        expect(")");
        return inner;
    }
    std::vector<Phrase> items = arguments(open.text == "(" ? ")" : open.text == "[" ? "]" : "}");
    if (items.size() == 1 && items.front().kind != Form::Keyword && pieces[next - 2].text != "," &&
        (open.text == "(" || items.front().kind == Form::Comprehension))
        return std::move(items.front());
    return made(Form::List, open.text == "{" ? "{" : "", open.span.begin, std::move(items));
}

Phrase ExpressionReader::function() {
    const std::size_t begin = take().span.begin;
    if (tongue == Tongue::Matlab && !at("("))
        return made(Form::Operation, "handle", begin, partsOf(primary()));
    std::vector<Phrase> parameters;
    while (tongue == Tongue::Python && !accept(":")) {
        parameters.push_back(at("=", 1) ? argument() : primary());
        accept(",");
    }
    if (tongue != Tongue::Python) {
        expect("(");
        parameters = arguments(")");
    }
    skipLineEnds();
    Phrase body = expression(Choosing - (tongue == Tongue::R ? 1 : 0));
    return made(Form::Function, "@", begin,
                partsOf(made(Form::List, "", begin, std::move(parameters)), std::move(body), Phrase()));
}

Phrase ExpressionReader::control() {
    const Piece& word = take();
    std::vector<Phrase> parts;
    expect("(");
    if (word.text == "for") {
        parts.push_back(primary());
        expect("in");
    }
    parts.push_back(expression());
    expect(")");
    skipLineEnds();
    parts.push_back(expression());
    if (word.text != "if")
        return made(word.text == "for" ? Form::For : Form::While, "", word.span.begin, std::move(parts));
    const std::size_t after = next;
    skipLineEnds();
    const bool hasElse = accept("else");
    skipLineEnds();
    next = hasElse ? next : after;
    parts.push_back(hasElse ? expression() : Phrase());
    return made(Form::If, "", word.span.begin, std::move(parts));
}

Phrase ExpressionReader::primary() {
    if (at(" ( [ { "))
        return bracketed();
    if (at(tongue == Tongue::Matlab ? "@" : tongue == Tongue::Python ? "lambda" : " function \\ "))
        return function();
    if (tongue == Tongue::R && at(" if for while "))
        return control();
    if (peek().kind > Piece::Kind::Text)
        expect("");
    const Piece& piece = take();
    if (tongue == Tongue::R && piece.kind == Piece::Kind::Name && isAmong(" break next ", piece.text))
        return {Form::Leave, piece.text == "next" ? "continue" : "break", piece.span};
    return {piece.kind == Piece::Kind::Name     ? Form::Name
            : piece.kind == Piece::Kind::Number ? Form::Number
                                                : Form::Text,
            piece.text, piece.span};
}

Phrase ExpressionReader::block() {
    const std::size_t begin = peek().span.begin;
    std::vector<Phrase> statements;
    for (skipLineEnds(); peek().kind != Piece::Kind::End && !(at("}") && depth_ > 0); skipLineEnds())
        if (!accept(";"))
            statements.push_back(attempt([&] {
                Phrase statement = expression();
                if (!atLineEnd() && !at("}"))
                    expect(";");
                return statement;
            }));
    return made(Form::Block, "", begin, std::move(statements));
}

} // namespace phaselab::script
