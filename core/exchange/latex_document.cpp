#include "core/exchange/latex_document.h"

#include "core/base/mapped.h"
#include "core/base/names.h"
#include "core/base/number_text.h"
#include "core/base/unicode.h"
#include "core/exchange/latex_formulas.h"
#include "core/language/characters.h"
#include "core/language/lexer.h"
#include "core/language/parser.h"

#include <map>
#include <set>

namespace phaselab {
namespace {

using NameKeys = std::set<std::string>;

/// What a piece of model text defines, and what it needs.
struct Vocabulary {
    std::vector<syntax::Name> variables;
    NameKeys defined;
    NameKeys needed;
    NameKeys applied; ///< Needed, and written as a function.
    bool hasFunction = false;
    bool isConstant = true;    ///< No formula holds a name.
    bool isDerivation = false; ///< It has an inequality, or the derivative of something else.

    [[nodiscard]] NameKeys variableKeys() const {
        const auto keys = mapped(variables, &syntax::Name::key);
        return {keys.begin(), keys.end()};
    }

    void add(const Vocabulary& more) {
        variables.insert(variables.end(), more.variables.begin(), more.variables.end());
        defined.insert(more.defined.begin(), more.defined.end());
        needed.insert(more.needed.begin(), more.needed.end());
        std::erase_if(needed, [&](const std::string& key) { return defined.contains(key); });
    }
};

/// In LaTeX a few letters may be names run together, as rN.
std::vector<std::string> keysWithin(const syntax::Name& name) {
    std::vector<std::string> keys{name.key};
    if (name.spelling.size() <= 3 && !greekLetter(name.spelling) && std::ranges::all_of(name.spelling, isAsciiLetter))
        for (const char letter : name.spelling)
            keys.emplace_back(1, letter);
    return keys;
}

void noteNames(Vocabulary& words, const syntax::Expression& formula, std::span<const syntax::Name> arguments) {
    const auto* last = std::get_if<Op>(&formula.terms.back());
    words.isDerivation = words.isDerivation || (last != nullptr && (*last == Op::Less || *last == Op::LessOrEqual));
    for (const auto& term : formula.terms) {
        const auto* reference = std::get_if<syntax::Reference>(&term);
        if (reference == nullptr)
            continue;
        words.isConstant = false;
        words.isDerivation =
            words.isDerivation || (reference->order > 0 && !words.defined.contains(reference->name.key));
        for (const std::string& key : keysWithin(reference->name)) {
            if (words.defined.contains(key) || std::ranges::count(arguments, key, &syntax::Name::key) > 0)
                continue;
            words.needed.insert(key);
            if (reference->resembles == syntax::Resembles::Function)
                words.applied.insert(key);
        }
    }
}

std::optional<Vocabulary> vocabularyOf(const std::string& text) {
    const auto parsed = catchRefusal(text, [&] { return parseModel(text); });
    if (!parsed)
        return std::nullopt;
    Vocabulary words{.variables = mapped(parsed->equations, &syntax::Assignment::name)};
    words.defined = words.variableKeys();
    if (words.defined.size() < words.variables.size())
        return std::nullopt;
    for (const syntax::Definition& definition : parsed->definitions) {
        if (!words.defined.insert(definition.name.key).second)
            return std::nullopt;
        words.hasFunction = words.hasFunction || !definition.arguments.empty();
    }
    for (const syntax::Assignment& equation : parsed->equations)
        noteNames(words, equation.value, {});
    for (const syntax::Definition& definition : parsed->definitions)
        noteNames(words, definition.value, definition.arguments);
    for (const char* known : {"t", "pi"}) {
        words.needed.erase(known);
        words.applied.erase(known);
    }
    return words;
}

std::optional<Vocabulary> vocabularyOfFormula(const std::string& text) {
    if (text.find('=') == std::string::npos)
        return std::nullopt;
    std::optional<Vocabulary> words = vocabularyOf(text);
    if (words || text.find('[') == std::string::npos)
        return words;
    // Brackets are concentrations only beside an equation for one.
    words = vocabularyOf("[unnamed]' = 0\n" + text);
    if (words) {
        words->variables.erase(words->variables.begin());
        words->defined.erase("unnamed");
    }
    return words;
}

bool mentionsAny(const NameKeys& words, const NameKeys& keys) {
    return std::ranges::any_of(keys, [&](const std::string& key) { return words.contains(key); });
}

std::size_t occurrences(std::string_view text, std::string_view word) {
    std::size_t count = 0;
    for (std::size_t at = text.find(word); at != std::string_view::npos; at = text.find(word, at + 1))
        ++count;
    return count;
}

/// Whether it has several equations in time, whatever else is wrong with it.
bool looksLikeSystem(std::string text) {
    constexpr std::size_t longestName = 12;
    std::erase_if(text, [](char one) { return one == ' ' || one == '&' || one == '\n'; });
    std::size_t count = occurrences(text, "dt}=") + occurrences(text, "d}t}=") + occurrences(text, "'(t)=");
    for (std::size_t at = text.find("\\dot"); at != std::string::npos; at = text.find("\\dot", at + 1))
        count += text[at + 4] != 's' && text.substr(at, longestName).find('=') != std::string::npos ? 1 : 0;
    return count >= 2;
}

/// As a partial equation is, or y'(x) = ….
bool isInSpace(std::string_view text) {
    using enum TokenKind;
    const std::vector<Token> tokens = tokenize(text);
    for (std::size_t i = 0; i + 3 < tokens.size(); ++i)
        if (tokens[i].kind == Prime && tokens[i + 1].kind == Open && tokens[i + 2].kind == Name &&
            tokens[i + 2].text != "t")
            return true;
    const std::size_t partials = occurrences(text, "\\partial");
    return occurrences(text, "\\nabla") > 0 ||
           (partials > 0 && (partials > 2 * occurrences(text, "=") || occurrences(text, "\\Delta") > 0));
}

/// Without indentation or empty lines.
std::string tidiedLines(std::string_view text) {
    std::string lines;
    for (std::size_t at = 0, end = 0; at < text.size(); at = end + 1) {
        end = std::min(text.find('\n', at), text.size());
        if (const std::string_view line = trimmed(text.substr(at, end - at)); !line.empty())
            lines.append(line) += '\n';
    }
    return lines;
}

/// Six words in a row outside braces, which no formula has, and no line of parameters.
bool isProse(std::string_view text) {
    using enum TokenKind;
    const std::vector<Token> tokens = tokenize(text);
    int words = 0;
    int depth = 0;
    return std::ranges::count(tokens, Par, &Token::kind) == 0 && std::ranges::any_of(tokens, [&](const Token& token) {
               depth += token.kind == OpenBrace ? 1 : token.kind == CloseBrace ? -1 : 0;
               words = token.kind == Name && token.text.size() > 1 && depth <= 0 ? words + 1 : 0;
               return words == 6;
           });
}

class SystemFinder {
public:
    explicit SystemFinder(std::string_view document) : formulas_(formulasOfDocument(document)) {
        for (DocumentFormula& formula : formulas_) {
            formula.text = tidiedLines(formula.isDisplayed ? formula.text : '$' + formula.text + '$');
            words_.push_back(vocabularyOfFormula(formula.text));
            if (words_.back() && words_.back()->variables.empty())
                for (const std::string& key : words_.back()->defined)
                    definitions_[key].push_back(words_.size() - 1);
        }
    }

    std::vector<DocumentSystem> run() {
        constexpr std::size_t mostSystems = 40;
        std::vector<DocumentSystem> systems;
        std::set<std::string> seen;
        for (std::size_t at = 0; at < formulas_.size() && systems.size() < 10 * mostSystems; ++at) {
            const std::size_t begin = at;
            const DocumentFormula& first = formulas_[at];
            DocumentSystem system{.line = first.line, .text = first.text};
            const std::optional<Vocabulary> words = holdsEquations(at) ? gather(system.text, at) : std::nullopt;
            if ((!words && !(first.isDisplayed && looksLikeSystem(first.text))) || isInSpace(system.text) ||
                !seen.insert(system.text).second)
                continue;
            if (words) {
                system.variables = mapped(words->variables, [](const auto& name) { return prettyName(name.spelling); });
                addDefinitions(system.text, begin, at);
            }
            systems.push_back(std::move(system));
        }
        // A long text has many lone equations, most of them steps of a derivation.
        for (std::size_t k = systems.size(); k-- > 0 && systems.size() > mostSystems;)
            if (systems[k].variables.size() < 2)
                systems.erase(systems.begin() + static_cast<std::ptrdiff_t>(k));
        systems.resize(std::min(systems.size(), mostSystems));
        return systems;
    }

private:
    [[nodiscard]] bool holdsEquations(std::size_t at) const {
        return formulas_[at].isDisplayed && words_[at] && !words_[at]->variables.empty() && !words_[at]->isConstant &&
               !words_[at]->isDerivation;
    }

    /// The last of the formulas that follow `at` within a few sentences.
    [[nodiscard]] std::size_t reachOf(std::size_t at) const {
        constexpr std::size_t fewSentences = 700;
        for (std::size_t prose = 0; at + 1 < formulas_.size(); ++at) {
            const std::string& before = formulas_[at + 1].before;
            prose += std::max<std::size_t>(before.size(), 10);
            if (prose > fewSentences || before.find("section") != std::string::npos)
                break;
        }
        return at;
    }

    /// Adds the next displays while they go on with the same system, and leaves `at` on the last.
    std::optional<Vocabulary> gather(std::string& text, std::size_t& at) const {
        constexpr std::size_t longestSystem = 20'000;
        const std::size_t farthest = at + 100;
        std::optional<Vocabulary> words = words_[at];
        for (std::size_t next = at + 1; words && next <= std::min(reachOf(at), farthest) && text.size() < longestSystem;
             ++next) {
            const std::optional<Vocabulary>& more = words_[next];
            if (!more || !holdsEquations(next))
                continue;
            const bool adjoins = next == at + 1 && trimmed(formulas_[next].before).size() < 5;
            if (mentionsAny(words->defined, more->defined) ||
                !(mentionsAny(words->needed, more->variableKeys()) ||
                  (adjoins && mentionsAny(more->needed, words->variableKeys()))))
                break;
            text += formulas_[next].text;
            words->add(*more);
            at = next;
        }
        return words;
    }

    /// Whether that formula defines something that is needed: as a function, or from the variables.
    [[nodiscard]] bool completes(std::size_t at, const Vocabulary& system) const {
        const std::optional<Vocabulary>& one = words_[at];
        return one && one->variables.empty() && !one->isDerivation && (one->hasFunction || !one->isConstant) &&
               (mentionsAny(system.applied, one->defined) ||
                (!one->hasFunction && mentionsAny(system.needed, one->defined) &&
                 mentionsAny(one->needed, system.variableKeys())));
    }

    /// The definitions in the sentences after a system belong to it, and so do the functions just before it.
    void addDefinitions(std::string& text, std::size_t first, std::size_t last) const {
        std::optional<Vocabulary> words = vocabularyOf(text);
        const auto take = [&](std::size_t at) {
            if (auto both = words && completes(at, *words) ? vocabularyOf(text + formulas_[at].text) : std::nullopt) {
                text += formulas_[at].text;
                words = std::move(both);
            }
        };
        for (std::size_t at = last + 1, reach = reachOf(last); at <= reach && !holdsEquations(at); ++at)
            if (isIntroduced(at, last))
                take(at);
        for (std::size_t at = first; at-- > 0 && reachOf(at) >= first && !holdsEquations(at);)
            if (const std::optional<Vocabulary>& one = words_[at]; one && one->hasFunction)
                take(at);
        if (words)
            text += remarksOn(*words, last);
    }

    /// What is defined elsewhere may belong to another system, and is only mentioned.
    [[nodiscard]] std::string remarksOn(const Vocabulary& system, std::size_t place) const {
        constexpr std::size_t nearbyLines = 100;
        const auto distanceOf = [&](std::size_t at) {
            return std::max(formulas_[at].line, formulas_[place].line) -
                   std::min(formulas_[at].line, formulas_[place].line);
        };
        std::map<std::size_t, std::string> keysByPlace;
        for (const std::string& key : system.needed) {
            std::vector<std::size_t> places =
                definitions_.contains(key) ? definitions_.at(key) : std::vector<std::size_t>();
            std::erase_if(places, [&](std::size_t at) {
                return (distanceOf(at) > nearbyLines && !system.applied.contains(key)) || !completes(at, system);
            });
            if (!places.empty())
                keysByPlace.try_emplace(std::ranges::min(places, {}, distanceOf), key);
        }
        std::string remarks;
        for (const auto& [at, key] : keysByPlace) {
            std::string line = formulas_[at].text;
            std::replace(line.begin(), line.end() - 1, '\n', ' ');
            remarks += "# " +
                       toText(message("Line %1 defines %2. If that holds here, remove the # below.", formulas_[at].line,
                                      prettyName(key))) +
                       "\n# " + line;
        }
        return remarks;
    }

    /// Whether its sentence brings it in as a definition. N = K/2 may as well be a condition, or a result.
    [[nodiscard]] bool isIntroduced(std::size_t at, std::size_t system) const {
        std::string prose;
        for (std::size_t k = system + 1; k <= at; ++k)
            prose += asciiLowerCase(formulas_[k].before) + ' ';
        std::ranges::replace_if(
            prose, [](char one) { return isAmong(U"\n\t,:;~({", one); }, ' ');
        const std::size_t stop = prose.rfind(". ");
        const std::string sentence = ' ' + prose.substr(stop == std::string::npos ? 0 : stop + 1);
        const auto says = [&](const char* word) { return sentence.find(word) != std::string::npos; };
        const auto isAnalysis = [&](const char* word) { return prose.find(word) != std::string::npos; };
        const bool follows = stop == std::string::npos && formulas_[at].isDisplayed && trimmed(prose).size() < 5;
        return (follows || std::ranges::any_of(std::array{" where ", " with ", " here ", " defin", " denot", " où ",
                                                          " avec ", " ici ", " défini", " désign"},
                                               says)) &&
               std::ranges::none_of(std::array{" when", " if ", " case ", " point", " so ", " then ", " lorsqu",
                                               " quand ", " si ", " cas ", " donc ", " alors "},
                                    says) &&
               std::ranges::none_of(
                   std::array{"quilibr", "steady", "stationna", "nullcline", "isocline", "solution", "substitut"},
                   isAnalysis);
    }

    std::vector<DocumentFormula> formulas_;
    std::vector<std::optional<Vocabulary>> words_; ///< Of each formula that can be parsed.
    std::map<std::string, std::vector<std::size_t>> definitions_;
};

} // namespace

bool isLatexDocument(std::string_view text) {
    const auto has = [&](const char* word) { return text.find(word) != std::string_view::npos; };
    return std::ranges::any_of(
               std::array{"\\documentclass", "\\begin{document}", "\\chapter", "\\section", "\\subsection"}, has) ||
           (std::ranges::any_of(std::array{"\\begin{", "\\[", "$$"}, has) && isProse(text));
}

Expected<std::vector<DocumentSystem>> systemsOfDocument(std::string_view document) {
    return catchRefusal(document, [&] { return SystemFinder(document).run(); });
}

} // namespace phaselab
