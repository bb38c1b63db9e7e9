#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace phaselab {

/// "beta" for β.
std::optional<std::string_view> greekName(char32_t letter);

/// β for "beta".
std::optional<char32_t> greekLetter(std::string_view name);

/// One spelling for all the ways to write a name: β₁, beta_1 and beta1 give "beta1".
std::string nameKey(std::string_view spelling);

/// A name as mathematics would set it.
struct NameParts {
    std::string stem;      ///< With a Greek name turned into its letter.
    std::string subscript; ///< Trailing digits, or what follows an underscore.
};
NameParts splitName(std::string_view spelling);

/// The name in plain Unicode: β₁ for "beta1".
std::string prettyName(std::string_view spelling);

} // namespace phaselab
