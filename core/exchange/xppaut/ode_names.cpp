#include "core/exchange/xppaut/ode_names.h"

#include "core/base/names.h"
#include "core/base/unicode.h"
#include "core/language/builtins.h"
#include "core/language/characters.h"

namespace phaselab {
namespace {

/// Letters, digits and single underscores, from a letter on.
std::string wellFormed(std::string_view wanted) {
    std::string name;
    for (const char character : wanted)
        if (isAsciiLetter(character) || isDigit(character) || (!name.empty() && !name.ends_with('_')))
            name += isAsciiLetter(character) || isDigit(character) ? character : '_';
    if (name.ends_with('_') && !wanted.ends_with('_'))
        name.pop_back();
    return name.empty() || isDigit(name[0]) ? 'q' + name : name;
}

/// What would read as something else at the start of a definition.
bool isMisleading(const std::string& name, OdeNames::Kind kind) {
    const bool looksLikeRate = name.size() > 3 && name.starts_with('d') && name.ends_with("dt");
    const bool isDefinition = kind != OdeNames::Kind::Variable && kind != OdeNames::Kind::Function;
    return (isDefinition && (looksLikeRate || asciiLowerCase(name) == "time")) || name == "in";
}

} // namespace

OdeNames::OdeNames(const OdeFile& file) {
    using Written = OdeFile::Statement::Kind;
    // Variables choose their spellings first, since they head the columns of a table.
    for (const OdeFile::Statement& one : file.statements)
        if (one.kind == Written::Equation)
            declare(one.spelling, {Kind::Variable}, one.span);
    for (const auto& [kind, span, spelling, formula, items] : file.statements) {
        const LeadingNumber number = leadingNumber(formula);
        if (kind == Written::Noise)
            declare(spelling, {Kind::Quantity}, span);
        else if (kind == Written::Quantity || kind == Written::Derived)
            declare(spelling,
                    {kind == Written::Derived ? Kind::Derived : Kind::Quantity,
                     {},
                     number.isWhole ? std::optional(number.value) : std::nullopt},
                    span);
        else if (kind == Written::Function)
            declare(spelling, {Kind::Function}, span);
        else if (kind == Written::Parameters || kind == Written::Numbers)
            for (const OdeFile::Item& item : items)
                declare(
                    item.spelling,
                    {kind == Written::Numbers ? Kind::Number : Kind::Parameter, {}, leadingNumber(item.value).value},
                    span);
    }
}

void OdeNames::declare(const std::string& spelling, Entry entry, Span span) {
    const std::string name = asciiLowerCase(spelling);
    if (name == "t" || name == "pi")
        refuseAt(span, message("“%1” is reserved: t is the time and pi is π", spelling));
    if (entries_.contains(name))
        refuseAt(span, message("“%1” is defined twice; XPPAUT’s names ignore case", spelling));
    entry.spelling = claim(isMisleading(spelling, entry.kind) ? spelling + '_' : spelling);
    std::vector<const Entry*>& list = entry.kind <= Kind::Quantity ? changing_ : constant_;
    entry.position = list.size();
    const Entry& added = entries_[name] = std::move(entry);
    if (added.kind != Kind::Function)
        list.push_back(&added);
}

const OdeNames::Entry* OdeNames::find(std::string_view spelling) const {
    const auto found = entries_.find(asciiLowerCase(spelling));
    return found == entries_.end() ? nullptr : &found->second;
}

const OdeNames::Entry* OdeNames::shifted(const Entry& from, double places) const {
    const std::vector<const Entry*>& list = from.kind <= Kind::Quantity ? changing_ : constant_;
    const double position = static_cast<double>(from.position) + std::trunc(places);
    return from.kind != Kind::Function && position >= 0 && position < static_cast<double>(list.size())
               ? list[static_cast<std::size_t>(position)]
               : nullptr;
}

std::string OdeNames::claim(std::string_view wanted) {
    const std::string base = wellFormed(wanted);
    std::string name = base;
    // The count of names in use makes a fresh ending at once, however many want the same.
    for (std::size_t tries = 0; findBuiltin(name) != nullptr || !keys_.insert(nameKey(name)).second; ++tries)
        name = base + (tries == 0 ? "_" : "_n" + std::to_string(keys_.size() + tries));
    return name;
}

std::string OdeNames::argument(std::string_view wanted, std::size_t position) const {
    std::string name = asciiLowerCase(wanted) == "t" ? "t" : wellFormed(wanted);
    const Entry* hidden = find(wanted);
    const bool hidesItsOwn =
        name == "t" || (hidden != nullptr && hidden->spelling == name && hidden->kind != Kind::Function);
    while (!hidesItsOwn && (findBuiltin(name) != nullptr || keys_.contains(nameKey(name))))
        name.append("_arg").append(std::to_string(position + 1));
    return name;
}

} // namespace phaselab
