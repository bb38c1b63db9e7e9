#include "core/exchange/matlab/matlab_program.h"

#include "core/base/names.h"

namespace phaselab::matlab {
namespace {

using enum TokenKind;

bool isOneOf(std::initializer_list<std::string_view> words, std::string_view word) {
    return std::ranges::find(words, word) != words.end();
}

bool isSolver(const Token& token) {
    return isOneOf({"ode45", "ode23", "ode78", "ode89", "ode113", "ode15s", "ode23s", "ode23t", "ode23tb"}, token.text);
}

/// Outside brackets and quotes.
std::size_t countOf(std::initializer_list<std::string_view> keywords, Tokens statement) {
    std::size_t count = 0;
    for (std::size_t i = 0; i < statement.size(); i = statement[i].kind == Open ? closing(statement, i) + 1 : i + 1) {
        const bool quoted = i + 1 < statement.size() && isOneOf({"'", "\""}, statement[i + 1].text);
        count += !quoted && isOneOf(keywords, statement[i].text) ? 1 : 0;
    }
    return count;
}

/// The place of the equals sign that assigns, or else the size.
std::size_t equalsIn(Tokens statement) {
    for (std::size_t i = 0; i < statement.size(); ++i) {
        if (statement[i].kind == Equals)
            return i;
        i = statement[i].kind == Open && statement[0].text != "for" ? closing(statement, i) : i;
    }
    return statement.size();
}

/// Options that change the equations are not left to be ignored.
void refuseMassMatrix(Tokens statement) {
    const auto mass = std::ranges::find(statement, "Mass", &Token::text);
    if (mass != statement.end() && std::ranges::count(statement, "odeset", &Token::text) > 0)
        refuseAt(mass->span, message("a mass matrix is not read: solve the equations for their derivatives"));
}

} // namespace

std::string withoutFields(const std::string& name) {
    return name.substr(0, name.find('.'));
}

Program::Program(std::string_view text) : statements_(statementsOf(text)), open_{{&bodies.front()}} {
    for (std::size_t position = 0; position < statements_.size(); ++position) {
        for (const Token& token : statements_[position])
            if (token.kind == Name)
                keys.insert(nameKey(token.text.substr(token.text.rfind('.') + 1)));
        refuseMassMatrix(statements_[position]);
        read(statements_[position], position);
    }
}

const Body* Program::function(const std::string& name) const {
    const auto found =
        std::find_if(bodies.begin() + 1, bodies.end(), [&](const Body& one) { return one.name == name; });
    return found == bodies.end() ? nullptr : &*found;
}

void Program::read(Tokens statement, std::size_t position) {
    const std::string& word = statement[0].text;
    OpenBody& current = open_.back();
    if (word == "function")
        return openFunction(statement.subspan(1));
    if (word == "global")
        for (const Token& name : statement.subspan(1))
            globals.insert(name.text);
    if (word == "persistent")
        noteUnread(statement.subspan(1), statement, position);
    current.blocks += countOf({"if", "for", "parfor", "while", "switch", "try"}, statement);
    current.blocks += word == "do" && statement.size() == 1 ? 1 : 0;
    current.mayHaveReturned = current.mayHaveReturned || countOf({"return"}, statement) > 0;
    for (std::size_t i = 0; !solver && i + 1 < statement.size(); ++i)
        if (isSolver(statement[i]) && statement[i + 1].kind == Open && closing(statement, i + 1) < statement.size())
            solver = {current.body, position, argumentsIn(statement.subspan(i + 1, closing(statement, i + 1) - i))};
    readAssignment(statement, position);
    const std::size_t ends = countOf(
        {"end", "endif", "endfor", "endwhile", "endswitch", "end_try_catch", "endfunction", "until"}, statement);
    if (ends > current.blocks && open_.size() > 1)
        open_.pop_back();
    else
        current.blocks -= std::min(ends, current.blocks);
}

void Program::openFunction(Tokens header) {
    Body& body = bodies.emplace_back();
    open_.push_back({&body});
    if (const std::size_t equals = equalsIn(header); equals < header.size()) {
        const Tokens results = header.first(equals);
        const auto first = std::ranges::find(results, Name, &Token::kind);
        body.result = first == results.end() ? "" : first->text;
        header = header.subspan(equals + 1);
    }
    body.header = spanOf(header);
    body.name = header.empty() ? "" : header[0].text;
    if (header.size() > 3 && header[1].kind == Open)
        body.parameters = argumentsIn(header.subspan(1));
}

void Program::readAssignment(Tokens statement, std::size_t position) {
    const std::size_t equals = equalsIn(statement);
    if (equals == statement.size()) {
        // Octave's k++ and k--.
        if (statement.size() == 3 && isOperator(statement[1].kind) && statement[1].kind == statement[2].kind)
            noteUnread(statement, statement, position);
        return;
    }
    const auto index = indexAt(statement);
    if (statement[0].kind != Name || equals != (index ? index->length : 1) || equals + 1 == statement.size())
        return noteUnread(statement.first(equals), statement, position);
    const auto& [body, blocks, mayHaveReturned] = open_.back();
    body->assignments[withoutFields(statement[0].text)].push_back(
        {statement[0].text, index ? index->value : 0, statement.subspan(equals + 1), position,
         blocks > 0 || mayHaveReturned ? Assignment::Kind::Conditional : Assignment::Kind::Plain});
}

void Program::noteUnread(Tokens names, Tokens statement, std::size_t position) {
    const auto& [body, blocks, mayHaveReturned] = open_.back();
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (names[i].kind == Name)
            body->assignments[withoutFields(names[i].text)].push_back(
                {names[i].text, 0, statement, position,
                 blocks > 0 ? Assignment::Kind::Conditional : Assignment::Kind::Unread});
        // An index is only read, but "for (k = …)" sets what is in its brackets.
        i = names[i].text == "(" && i > 0 && names[i - 1].text != "for" ? closing(names, i) : i;
    }
}

} // namespace phaselab::matlab
