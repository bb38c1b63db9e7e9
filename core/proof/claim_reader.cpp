#include "core/proof/claim_reader.h"

#include "core/algebra/statements.h"
#include "core/base/names.h"
#include "core/expr/derivative.h"
#include "core/language/lexer.h"
#include "core/language/lists.h"
#include "core/model/written.h"

namespace phaselab {
namespace {

bool isName(const std::string& text) {
    const std::vector<Token> tokens = tokenize(text);
    return tokens.size() == 2 && tokens[0].kind == TokenKind::Name;
}

bool compares(const Statement& statement) {
    const TokenKind kind = tokenize(statement.relation).front().kind;
    return kind >= TokenKind::Less && kind <= TokenKind::GreaterOrEqual;
}

class ClaimReader {
    using enum ClaimKind;

public:
    ClaimReader(const Model& model, ClaimKind kind) : model_(model), scope_(model), claim_{kind} {
        for (const Variable& variable : model.variables) {
            const std::string name = nameAtEquilibrium(variable);
            // A name of the model's own keeps its meaning.
            scope_.add({model.scope.knows(nameKey(name)) ? variable.name + '*' : name});
        }
    }

    StatedClaim read(std::string_view text) && {
        std::vector<Statement> formulas;
        for (const Statement& statement : statementsIn(text))
            if (!statement.relation.empty() || !readRange(statement.left))
                formulas.push_back(statement);
        const bool takesFormula = !entryOf(claim_.kind).example.empty();
        if (takesFormula == formulas.empty())
            refuse(takesFormula ? message("a formula is missing, such as %1", entryOf(claim_.kind).example)
                                : message("this claim takes no formula, only ranges such as x in [0, 5]"));
        for (const Statement& statement : formulas)
            &statement == &formulas.back() ? readChain(linksOf(statement)) : define(statement);
        const std::vector<std::size_t> inputs = scope_.graph().inputsOf(claim_.functions());
        if (std::ranges::count(inputs, model_.scope.timeInput) > 0)
            refuse(message("a claim cannot use t"));
        claim_.usesEquilibrium =
            needsEquilibrium(claim_.kind) || (!inputs.empty() && inputs.back() >= model_.scope.firstExtra);
        claim_.graph = scope_.graph();
        claim_.letters = scope_.letters();
        return std::move(claim_);
    }

private:
    bool readRange(const std::string& item) {
        const std::vector<Token> tokens = tokenize(item);
        if (tokens.size() < 3 || tokens[1].kind != TokenKind::In)
            return false;
        const auto variable = model_.variableIndex(nameKey(tokens[0].text));
        const Token& last = tokens[tokens.size() - 2];
        const bool bracketed = tokens[2].kind == TokenKind::Open && last.kind == TokenKind::Close;
        const std::vector<std::string> ends =
            bracketed ? splitValues(item.substr(tokens[2].span.end, last.span.begin - tokens[2].span.end))
                      : std::vector<std::string>();
        if (!variable || ends.size() != 2)
            refuse(message("%1: write a variable’s range as in x in [0, 5]", item));
        const std::array bounds{scope_.read(ends[0]), scope_.read(ends[1])};
        if (!std::ranges::all_of(scope_.graph().inputsOf(bounds),
                                 [&](Letter input) { return scope_.isParameter(input); }))
            refuse(message("%1: the ends of a range can use only parameters", item));
        claim_.ranges[*variable] = bounds;
        return true;
    }

    /// Reads an expression in which W′ and dW/dt are derivatives along orbits.
    std::pair<Node, Term> expression(std::string text) {
        const std::vector<Token> tokens = tokenize(text);
        std::vector<std::pair<std::string, std::string>> standIns;
        for (std::size_t k = tokens.size() - 1; k-- > 0;) {
            const bool primed = tokens[k + 1].kind == TokenKind::Prime;
            const bool leibniz = k + 2 < tokens.size() && tokens[k].text.starts_with('d') &&
                                 tokens[k].text.size() > 1 && tokens[k + 1].kind == TokenKind::Slash &&
                                 tokens[k + 2].text == "dt";
            if (primed && tokens[k].kind != TokenKind::Name)
                refuse(message("%1: name the expression first, as in W = x + y; W' <= 0", text));
            if (!primed && !leibniz)
                continue;
            const std::string name = tokens[k].text.substr(primed ? 0 : 1);
            const Node function = claim_.differentiated.emplace_back(scope_.read(name));
            const std::string& standIn = standIns.emplace_back(name + "_prime", name + '\'').first;
            scope_.define(standIn, derivativesAlong(scope_.graph(), {&function, 1}, model_.rates).front());
            text.replace(tokens[k].span.begin, tokens[k + (primed ? 1 : 2)].span.end - tokens[k].span.begin,
                         ' ' + standIn + ' ');
        }
        const Node node = scope_.read(text);
        Term term = writtenForm(model_.scope, text);
        for (const auto& [standIn, shown] : standIns)
            term = renamed(std::move(term), standIn, shown);
        return {node, std::move(term)};
    }

    void define(const Statement& statement) {
        if (statement.relation != "=" || !isName(statement.left) || linksOf(statement).size() > 1)
            refuse(message("%1: a claim has one formula, after any definitions such as W = x + y", statement.left));
        if (scope_.letterNamed(statement.left))
            refuse(message("the name “%1” is taken", statement.left));
        auto [node, term] = expression(statement.right);
        scope_.define(statement.left, claim_.subject = node);
        claim_.written.push_back(relationOf(nameTerm(claim_.name = statement.left), "=", std::move(term)));
    }

    void readChain(std::vector<Statement> chain) {
        const auto comparison = std::ranges::find_if(chain, compares);
        const bool isFunction = claim_.kind != Inequality && claim_.kind != Trapping;
        if (isFunction && (comparison != chain.end() || chain.size() > 1))
            refuse(message("give the function alone, without %1",
                           (comparison != chain.end() ? *comparison : chain.back()).relation));
        if (isFunction)
            return chain.front().relation.empty() ? nameFunction(chain.front().left) : define(chain.front());
        if (claim_.kind == Inequality && comparison == chain.end())
            refuse(message("write an inequality, such as %1", entryOf(Inequality).example));
        // W = x + y <= 5 names the sum on its way.
        if (const Statement first = chain.front();
            chain.size() > 1 && first.relation == "=" && isName(first.left) && !scope_.newNamesIn(first.left).empty()) {
            define(first);
            chain.erase(chain.begin());
            chain.front().left = first.left;
        }
        for (const Statement& link : chain)
            readLink(link);
        joinLinks();
    }

    void readLink(const Statement& link) {
        if (compares(link))
            return addLink(link);
        if (link.relation.empty())
            return addLink({link.left, "<=", "0"});
        if (claim_.kind == Trapping)
            refuse(message("write the region as an inequality, such as %1", entryOf(Trapping).example));
        addLink({link.left, "<=", link.right});
        addLink({link.left, ">=", link.right});
    }

    void addLink(const Statement& link) {
        const TokenKind kind = tokenize(link.relation).front().kind;
        const bool below = kind == TokenKind::Less || kind == TokenKind::LessOrEqual;
        const bool strict = claim_.kind == Inequality && (kind == TokenKind::Less || kind == TokenKind::Greater);
        auto [left, leftTerm] = expression(link.left);
        auto [right, rightTerm] = expression(link.right);
        Graph& graph = scope_.graph();
        claim_.links.push_back(
            {.subject = below == (claim_.kind == Trapping) ? graph.subtract(left, right) : graph.subtract(right, left),
             .strict = strict,
             .written = relationOf(std::move(leftTerm), strict ? (below ? "<" : ">") : (below ? "≤" : "≥"),
                                   std::move(rightTerm))});
    }

    /// The subject of a chain is that of the link that comes nearest to failing.
    void joinLinks() {
        claim_.name = freeName("G");
        claim_.subject = claim_.links.front().subject;
        claim_.strict = claim_.links.front().strict;
        for (std::size_t k = 0; k < claim_.links.size(); ++k) {
            StatedClaim::Link& link = claim_.links[k];
            link.name = freeName(claim_.name + std::to_string(k + 1));
            claim_.written.push_back(link.written);
            if (k > 0)
                claim_.subject =
                    scope_.graph().make(claim_.kind == Trapping ? Op::Max : Op::Min, claim_.subject, link.subject);
        }
        if (claim_.links.size() == 1)
            claim_.links.clear();
    }

    [[nodiscard]] std::string freeName(const std::string& stem) const {
        std::string name = stem;
        for (int index = 1; scope_.newNamesIn(name).empty(); ++index)
            name = stem + std::to_string(index);
        return name;
    }

    void nameFunction(const std::string& text) {
        auto [function, term] = expression(text);
        claim_.subject = function;
        if (const Symbol* symbol = model_.scope.find(nameKey(text));
            isName(text) && (symbol == nullptr || symbol->kind == Symbol::Kind::Quantity)) {
            claim_.name = text;
            for (Term& definition : symbol != nullptr ? writtenForm(model_).definitions : std::vector<Term>())
                if (definition.parts[0] == nameTerm(symbol->spelling))
                    claim_.written.push_back(std::move(definition));
            return;
        }
        claim_.name = freeName(claim_.kind == Integral ? "H" : claim_.kind == Dulac ? "B" : "V");
        claim_.written.push_back(relationOf(nameTerm(claim_.name), "=", std::move(term)));
    }

    const Model& model_;
    WiderScope scope_;
    StatedClaim claim_;
};

} // namespace

std::string nameAtEquilibrium(const Variable& variable) {
    return variable.name + "_eq";
}

Expected<StatedClaim> readClaim(const Model& model, ClaimKind kind, std::string_view text) {
    if (auto why = claimNeeds.unmetBy(model))
        return refused(std::move(*why));
    return catchRefusal({}, [&] { return ClaimReader(model, kind).read(text); });
}

std::vector<StatedClaim> linksOf(const StatedClaim& chain) {
    using enum ClaimKind;
    return mapped(chain.links, [&](const StatedClaim::Link& link) {
        StatedClaim own = chain;
        own.links.clear();
        own.subject = link.subject;
        own.strict = link.strict;
        own.name = link.name;
        own.written = {link.written};
        for (const StatedClaim::Link& other : chain.links)
            if (chain.kind == Trapping && other.subject != link.subject)
                own.otherBounds.push_back(other.subject);
        return own;
    });
}

} // namespace phaselab
