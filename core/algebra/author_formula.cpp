#include "core/algebra/author_formula.h"

#include "core/base/names.h"
#include "core/base/number_text.h"
#include "core/expr/derivative.h"
#include "core/language/lexer.h"
#include "core/language/lists.h"
#include "core/model/written.h"

namespace phaselab {
namespace {

using FormulaKind = AuthorFormula::Kind;

constexpr std::size_t mostReadings = 16;

/// "<", ">" or "=", however the relation is spelt.
std::string directionOf(const Statement& statement) {
    const TokenKind kind = tokenize(statement.relation).front().kind;
    return kind == TokenKind::Less || kind == TokenKind::LessOrEqual         ? "<"
           : kind == TokenKind::Greater || kind == TokenKind::GreaterOrEqual ? ">"
                                                                             : "=";
}

/// What follows the d or ∂ that the text starts with.
std::optional<std::string> afterDifferential(std::string_view text) {
    for (const std::string_view sign : {"d", "∂"})
        if (text.starts_with(sign) && text.size() > sign.size())
            return std::string(trimmed(text.substr(sign.size())));
    return std::nullopt;
}

/// Without the stars of S* and T*.
std::string withPlainVariables(const Model& model, std::string text) {
    const std::vector<Token> tokens = tokenize(text);
    for (std::size_t k = tokens.size() - 1; k-- > 1;) {
        const TokenKind next = tokens[k + 1].kind;
        const bool noFactorFollows = next != TokenKind::Name && next != TokenKind::Number && next != TokenKind::Open;
        const std::size_t name = tokens[k - 1].kind == TokenKind::Caret && k > 1 ? k - 2 : k - 1;
        if (tokens[k].kind == TokenKind::Times && (noFactorFollows || name + 2 == k) &&
            model.variableIndex(nameKey(tokens[name].text)))
            text.replace(tokens[name].span.end, tokens[k].span.end - tokens[name].span.end, " ");
    }
    return text;
}

class FormulaReader {
public:
    FormulaReader(const Model& model, const std::optional<Term>& r0)
        : model_(model), formula_{.scope = WiderScope(model)} {
        if (r0)
            scope().define("R0", scope().read(plainOf(*r0)));
    }

    AuthorFormula run(std::vector<Statement> statements) && {
        const Statement first = statements.front();
        if (const std::string& last = first.relation.empty() ? first.left : first.right;
            statements.size() == 1 && isPoint(last))
            statements = coordinatesIn(last);
        const auto letter = scope().letterNamed(first.left);
        if (statements.size() == 1 && letter && scope().isParameter(*letter) && !first.relation.empty())
            readThreshold(*letter, first);
        else if (statements.size() == 1 && !letter && first.relation == "=" && nameKey(first.left) == nameKey("R0"))
            readComparison(FormulaKind::Reproduction, first);
        else if (statements.size() == 1 && !letter && !first.relation.empty() && directionOf(first) != "=")
            readComparison(FormulaKind::Inequality, first);
        else if (statements.size() > 1 || !readDerivative(statements.front()))
            readState(statements);
        return std::move(formula_);
    }

private:
    WiderScope& scope() { return formula_.scope; }

    [[nodiscard]] bool isPoint(const std::string& text) const {
        return text.starts_with('(') && text.ends_with(')') &&
               splitValues(text.substr(1, text.size() - 2)).size() > 1 && model_.dimension() > 1;
    }

    [[nodiscard]] std::vector<Statement> coordinatesIn(const std::string& point) const {
        const std::vector<std::string> items = splitValues(point.substr(1, point.size() - 2));
        if (items.size() != model_.dimension())
            refuse(
                message("the point has %1 coordinates, and the model %2 variables", items.size(), model_.dimension()));
        std::vector<Statement> statements;
        for (std::size_t i = 0; i < items.size(); ++i)
            statements.push_back({model_.variables[i].name, "=", items[i]});
        return statements;
    }

    Node readSide(Term left, const Statement& statement) {
        const Node node = scope().read(statement.right);

        formula_.written.push_back(
            relationOf(std::move(left), directionOf(statement), writtenForm(model_.scope, statement.right)));
        return node;
    }

    void readThreshold(Letter parameter, const Statement& statement) {
        formula_.kind = FormulaKind::Threshold;
        const Node value = formula_.values[parameter] = readSide(nameTerm(statement.left), statement);
        formula_.claimed = scope().graph().input(parameter);
        formula_.bound = value;
        for (const Letter letter : scope().graph().inputsOf({&value, 1}))
            if (!scope().isParameter(letter) || letter == parameter)
                refuse(message("a threshold of %1 can use only the other parameters", statement.left));
    }

    void readComparison(FormulaKind kind, const Statement& statement) {
        formula_.kind = kind;
        if (kind == FormulaKind::Inequality)
            formula_.claimed = scope().read(statement.left);
        (kind == FormulaKind::Inequality ? formula_.bound : formula_.claimed) =
            readSide(writtenForm(model_.scope, statement.left), statement);
        for (const Letter letter : scope().graph().inputsOf(std::array{formula_.claimed, formula_.bound}))
            if (!scope().isParameter(letter))
                refuse(message(
                    "a threshold can use only parameters; an inequality in the variables is checked as a claim"));
    }

    /// In it, S' stands for the rate of S.
    Node readWithRates(std::string text) {
        const std::vector<Token> tokens = tokenize(text);
        for (std::size_t k = tokens.size() - 1; k-- > 1;)
            if (const auto variable = model_.variableIndex(nameKey(tokens[k - 1].text));
                variable && tokens[k].kind == TokenKind::Prime) {
                const std::string name = "rate_of_" + std::to_string(*variable);
                scope().define(name, model_.rates[*variable]);
                text.replace(tokens[k - 1].span.begin, tokens[k].span.end - tokens[k - 1].span.begin, ' ' + name + ' ');
            }
        return scope().read(text);
    }

    /// What is differentiated, and by what.
    [[nodiscard]] std::optional<std::pair<std::string, std::string>> partsOf(const std::string& left) const {
        if (const std::size_t bar = left.rfind('/'); bar != std::string::npos) {
            const auto above = afterDifferential(std::string_view(left).substr(0, bar));
            const auto below = afterDifferential(trimmed(std::string_view(left).substr(bar + 1)));
            if (above && below)
                return {{*above, *below}};
        }
        for (const std::string_view prime : {"'", "′", "’"})
            if (left.ends_with(prime) && left.size() > prime.size())
                return {{left.substr(0, left.size() - prime.size()), "t"}};
        std::string entry = left;
        std::erase_if(entry, [](char one) { return std::string_view("_(){}, ").find(one) != std::string_view::npos; });
        const auto isIndex = [&](char digit) {
            return digit >= '1' && digit <= '9' && std::cmp_less_equal(digit - '0', model_.dimension());
        };
        if (entry.size() != 3 || entry[0] != 'J' || !isIndex(entry[1]) || !isIndex(entry[2]))
            return std::nullopt;
        const auto nameAt = [&](char digit) { return model_.variables[static_cast<std::size_t>(digit - '1')].name; };
        return {{nameAt(entry[1]) + '\'', nameAt(entry[2])}};
    }

    bool readDerivative(const Statement& statement) {
        const auto parts = partsOf(statement.left);
        if (!parts || statement.relation != "=")
            return false;
        const auto by = scope().letterNamed(parts->second);
        if (!by)
            refuse(message("“%1” is no variable or parameter", parts->second));
        formula_.kind = FormulaKind::Derivative;
        std::vector<Node> direction = *by == model_.scope.timeInput ? model_.rates : std::vector<Node>();
        direction.resize(*by + 1, Graph::zero);
        direction[*by] = Graph::one;
        formula_.derivative =
            derivativesAlong(scope().graph(), std::array{readWithRates(parts->first)}, direction).front();
        formula_.claimed = readSide({Term::Kind::Words, statement.left}, statement);
        return true;
    }

    void readState(std::vector<Statement> statements) {
        for (Statement& statement : statements) {
            const bool ofTime = statement.left.ends_with("(t)");
            statement.left.resize(statement.left.size() - (ofTime ? 3 : 0));
            if (ofTime || std::ranges::count(tokenize(statement.right), "t", &Token::text) > 0)
                formula_.kind = FormulaKind::Solution;
        }
        for (const Statement& statement : statements) {
            const auto variable = model_.variableIndex(nameKey(trimmed(statement.left)));
            if (!variable || statement.relation != "=" || formula_.values.contains(*variable))
                refuse(message("write variables with their values, a parameter with its threshold, or a derivative "
                               "such as dV/dt = …"));
            for (const std::string& name : formula_.kind == FormulaKind::Solution ? scope().newNamesIn(statement.right)
                                                                                  : std::vector<std::string>())
                if (name != "e")
                    scope().add({name});
            formula_.values[*variable] = readSide(nameTerm(model_.variables[*variable].name), statement);
        }
        // One coordinate may be given through another.
        for (std::size_t round = 1; round < formula_.values.size(); ++round)
            for (auto& [variable, node] : formula_.values)
                node = scope().with({&node, 1}, formula_.values).front();
        for (const auto& [variable, node] : formula_.values)
            if (const auto used = scope().graph().inputsOf({&node, 1});
                !used.empty() && used.front() < model_.dimension())
                refuse(message("%1 is given through %2, which has no value of its own here",
                               model_.variables[variable].name, model_.variables[used.front()].name));
        if (formula_.kind == FormulaKind::Solution && formula_.values.size() < model_.dimension())
            refuse(message("a solution needs a formula for each variable"));
    }

    const Model& model_;
    AuthorFormula formula_;
};

Statement turnedRound(const Statement& link) {
    return {link.right, directionOf(link) == "<" ? ">" : "<", link.left};
}

/// The lists of statements that a text asserts together. None of them is a chain.
std::vector<std::vector<Statement>> readingsOf(const Model& model, std::string_view text) {
    const WiderScope scope(model);
    const auto isVariable = [&](const std::string& side) {
        return model.variableIndex(nameKey(side.ends_with("(t)") ? side.substr(0, side.size() - 3) : side)).has_value();
    };
    std::vector<std::vector<Statement>> readings(1);
    for (const Statement& statement : statementsIn(withPlainVariables(model, std::string(text)))) {
        std::vector<Statement> links = linksOf(statement);
        const auto isEquation = [](const Statement& link) { return directionOf(link) == "="; };
        if (links.size() == 2 && std::ranges::none_of(links, isEquation) && scope.letterNamed(links[0].right))
            links[0] = turnedRound(links[0]);
        else if (!std::all_of(links.begin() + 1, links.end(), isEquation))
            refuse(message("write a < K < b for two thresholds of K; other inequalities are checked as claims"));
        // In S = I = 0 each variable gets the value. In K < A = B, both A and B are said to be the threshold.
        std::size_t subjects = 1;
        while (subjects < links.size() && isVariable(links[0].left) && isVariable(links[subjects].left))
            ++subjects;
        std::vector<std::vector<Statement>> longer;
        for (const std::vector<Statement>& reading : readings)
            for (const Statement& value : std::span(links).subspan(subjects - 1)) {
                std::vector<Statement>& own = longer.emplace_back(reading);
                for (const Statement& subject : std::span(links).first(subjects))
                    own.push_back({subject.left, isEquation(value) ? subject.relation : value.relation, value.right});
            }
        if (readings = std::move(longer); readings.size() > mostReadings)
            refuse(message("these chains make more than %1 formulas: check them apart", mostReadings));
    }
    if (readings.front().empty())
        refuse(message("write a formula, such as x = a/b"));
    return readings;
}

} // namespace

Expected<std::vector<AuthorFormula>> readAuthorFormulas(const Model& model, std::string_view text,
                                                        const std::optional<Term>& r0) {
    return catchRefusal({}, [&] {
        return mapped(readingsOf(model, text), [&](const std::vector<Statement>& statements) {
            return FormulaReader(model, r0).run(statements);
        });
    });
}

} // namespace phaselab
