#include "core/base/names.h"

#include "core/base/unicode.h"

#include <algorithm>
#include <array>

namespace phaselab {
namespace {

struct Greek {
    char32_t letter;
    std::string_view name;
};

// A name's first entry is the letter that it is shown as.
constexpr auto greekAlphabet = std::to_array<Greek>({
    {U'α', "alpha"},   {U'β', "beta"},  {U'γ', "gamma"},  {U'δ', "delta"}, {U'ε', "epsilon"}, {U'ζ', "zeta"},
    {U'η', "eta"},     {U'θ', "theta"}, {U'ι', "iota"},   {U'κ', "kappa"}, {U'λ', "lambda"},  {U'μ', "mu"},
    {U'ν', "nu"},      {U'ξ', "xi"},    {U'π', "pi"},     {U'ρ', "rho"},   {U'σ', "sigma"},   {U'τ', "tau"},
    {U'υ', "upsilon"}, {U'φ', "phi"},   {U'χ', "chi"},    {U'ψ', "psi"},   {U'ω', "omega"},   {U'Γ', "Gamma"},
    {U'Δ', "Delta"},   {U'Θ', "Theta"}, {U'Λ', "Lambda"}, {U'Ξ', "Xi"},    {U'Π', "Pi"},      {U'Σ', "Sigma"},
    {U'Φ', "Phi"},     {U'Ψ', "Psi"},   {U'Ω', "Omega"},  {U'µ', "mu"},    {U'ϵ', "epsilon"}, {U'ϕ', "phi"},
    {U'ϑ', "theta"},   {U'ϱ', "rho"},
});

std::string asLetter(std::string_view name) {
    const auto letter = greekLetter(name);
    return letter ? toUtf8(*letter) : std::string(name);
}

} // namespace

std::optional<std::string_view> greekName(char32_t letter) {
    const auto* found = std::ranges::find(greekAlphabet, letter, &Greek::letter);
    return found == greekAlphabet.end() ? std::nullopt : std::optional(found->name);
}

std::optional<char32_t> greekLetter(std::string_view name) {
    const auto* found = std::ranges::find(greekAlphabet, name, &Greek::name);
    return found == greekAlphabet.end() ? std::nullopt : std::optional(found->letter);
}

std::string nameKey(std::string_view spelling) {
    std::string key;
    for (std::size_t at = 0; at < spelling.size();) {
        const auto [code, bytes] = characterAt(spelling, at);
        at += bytes;
        // The underscore of a1_2 stays, or a1_23 and a12_3 would be one name.
        if (code == '_' && isDigit(characterAt(spelling, at).code) && !key.empty() && !isDigit(key.back()))
            continue;
        if (code >= U'₀' && code <= U'₉')
            key += static_cast<char>('0' + (code - U'₀'));
        else if (const auto name = code < 0x80 ? std::nullopt : greekName(code))
            key += *name;
        else
            key += spelling.substr(at - bytes, bytes);
    }
    return key;
}

NameParts splitName(std::string_view spelling) {
    const std::string key = nameKey(spelling);
    const std::size_t underscore = key.find('_');
    if (underscore != std::string::npos && underscore > 0 && underscore + 1 < key.size())
        return {asLetter(key.substr(0, underscore)), asLetter(key.substr(underscore + 1))};
    // The key of mu_1h has lost its underscore.
    if (const std::size_t first = key.find_first_of("0123456789");
        first != std::string::npos && spelling.find('_') != std::string_view::npos)
        return {asLetter(key.substr(0, first)), key.substr(first)};
    const std::size_t digits = key.find_last_not_of("0123456789") + 1;
    return {asLetter(key.substr(0, digits)), key.substr(digits)};
}

std::string prettyName(std::string_view spelling) {
    auto [text, subscript] = splitName(spelling);
    if (!std::ranges::all_of(subscript, isDigit))
        return text + '_' + subscript;
    for (const char digit : subscript)
        text += toUtf8(U'₀' + static_cast<char32_t>(digit - '0'));
    return text;
}

} // namespace phaselab
