#pragma once

#include "core/algebra/writer.h"

// What users write about a model: lists of equations in its names, and perhaps in new ones.
namespace phaselab {

struct Statement {
    std::string left;
    std::string relation; ///< Empty if the text has none; it is then all in `left`.
    std::string right;
};

/// The items of a list, cut at line ends, semicolons and commas, each at its first =, < or >.
/// An empty side is thrown as a Refusal.
std::vector<Statement> statementsIn(std::string_view text);

/// A chain such as 0 ≤ N ≤ 2 asserts each of its links: 0 ≤ N and N ≤ 2. Any other statement is its own one link.
/// An empty side, or a ≠, is thrown as a Refusal.
std::vector<Statement> linksOf(const Statement& chain);

/// The model's names, to which those of a text are added as further inputs. Errors are thrown as a Refusal.
class WiderScope {
public:
    explicit WiderScope(const Model& model) : model_(model), scope_(model.scope), letters_(lettersOf(model)) {}

    /// The names in the text that are not known yet, each once.
    [[nodiscard]] std::vector<std::string> newNamesIn(std::string_view text) const;
    Letter add(LetterName name);
    /// Gives a name to an expression.
    void define(const std::string& name, Node node);
    Node read(std::string_view text);

    /// The input that the text names, if it is just the name of one.
    [[nodiscard]] std::optional<Letter> letterNamed(std::string_view text) const;
    [[nodiscard]] bool isParameter(Letter letter) const {
        return letter > model_.dimension() && letter < model_.scope.firstExtra;
    }
    [[nodiscard]] const std::vector<LetterName>& letters() const { return letters_; }
    Graph& graph() { return scope_.graph; }
    /// The expressions with some inputs replaced, all at once.
    std::vector<Node> with(std::span<const Node> roots, const std::map<Letter, Node>& values);

private:
    const Model& model_;
    Scope scope_;
    std::vector<LetterName> letters_;
};

} // namespace phaselab
