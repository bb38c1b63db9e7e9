#include "core/algebra/statements.h"

#include "core/base/names.h"
#include "core/base/number_text.h"
#include "core/language/lexer.h"
#include "core/language/lists.h"
#include "core/model/compile.h"

namespace phaselab {

namespace {

Statement cutAtRelation(const std::string& item) {
    int depth = 0;
    for (const auto& [kind, span, spelling, looseBytes] : tokenize(item)) {
        depth += kind == TokenKind::Open ? 1 : kind == TokenKind::Close ? -1 : 0;
        if (depth == 0 && (kind == TokenKind::Equals || (kind >= TokenKind::Less && kind <= TokenKind::Different))) {
            Statement statement{std::string(trimmed(item.substr(0, span.begin))), spelling,
                                std::string(trimmed(item.substr(span.end)))};
            if (statement.left.empty() || statement.right.empty())
                refuse(message("one side of “%1” is empty", item));
            return statement;
        }
    }
    return {item};
}

} // namespace

std::vector<Statement> statementsIn(std::string_view text) {
    std::string line(text);
    std::ranges::replace(line, '\n', ';');
    return mapped(splitFormulas(line), cutAtRelation);
}

std::vector<Statement> linksOf(const Statement& chain) {
    std::vector links{chain};
    while (!links.back().relation.empty()) {
        if (tokenize(links.back().relation).front().kind == TokenKind::Different)
            refuse(message("“%1” cannot be checked: write =, < or >", links.back().relation));
        Statement next = cutAtRelation(links.back().right);
        if (next.relation.empty())
            break;
        links.back().right = next.left;
        links.push_back(std::move(next));
    }
    return links;
}

std::vector<std::string> WiderScope::newNamesIn(std::string_view text) const {
    std::vector<std::string> names;
    for (const Token& token : tokenize(text))
        if (const std::string key = nameKey(token.text); token.kind == TokenKind::Name && !scope_.knows(key) &&
                                                         !scope_.isFunction(key) &&
                                                         std::ranges::count(names, key, nameKey) == 0)
            names.push_back(token.text);
    return names;
}

Letter WiderScope::add(LetterName name) {
    define(name.spelling, scope_.graph.input(letters_.size()));
    letters_.push_back(std::move(name));
    return letters_.size() - 1;
}

void WiderScope::define(const std::string& name, Node node) {
    scope_.symbols[nameKey(name)] = {Symbol::Kind::Quantity, name, node};
}

Node WiderScope::read(std::string_view text) {
    const auto node = compileExpression(scope_, text);
    if (!node)
        refuse(message("%1: %2", text, toText(node.error().cause)));
    return *node;
}

std::optional<Letter> WiderScope::letterNamed(std::string_view text) const {
    const auto found = std::ranges::find(letters_, nameKey(trimmed(text)),
                                         [](const LetterName& one) { return nameKey(one.spelling); });
    return found == letters_.end() ? std::nullopt : std::optional(static_cast<Letter>(found - letters_.begin()));
}

std::vector<Node> WiderScope::with(std::span<const Node> roots, const std::map<Letter, Node>& values) {
    std::vector<Node> inputs;
    for (Letter letter = 0; letter < letters_.size(); ++letter)
        inputs.push_back(values.contains(letter) ? values.at(letter) : scope_.graph.input(letter));
    return scope_.graph.substitute(scope_.graph, roots, inputs);
}

} // namespace phaselab
