#pragma once

#include "core/base/message.h"

#include <string>
#include <string_view>
#include <vector>

namespace phaselab {

/// A line of text with italics and scripts. It is never markup, so a user's words stay words.
struct MathText {
    enum class Level { Base, Subscript, Superscript };
    struct Run {
        std::string text;
        bool italic = false;
        Level level = Level::Base;

        bool operator==(const Run&) const = default;
    };

    std::vector<Run> runs;

    bool operator==(const MathText&) const = default;
};

constexpr double scriptScale = 0.72;

MathText operator+(MathText left, const MathText& right);

MathText words(std::string text);
/// β₁ for "beta1". Trailing stars are raised.
MathText mathName(std::string_view spelling);
/// Sets a number that roundedText or exactText wrote, with a true minus sign and a power of ten.
MathText mathNumber(std::string_view text);
MathText mathNumber(double value, int digits = 4);

/// The width in Latin Modern, near enough for layout, in the unit of `fontSize`.
double estimatedWidth(const MathText& text, double fontSize);

/// Lines no wider than `width`, broken at blanks between words where there are any. There is at least one.
std::vector<MathText> wrapped(const MathText& text, double width, double fontSize);

/// The sentence, translated, with mathematics for %1 to %9.
MathText filledIn(const Message& sentence, const std::vector<MathText>& arguments);

MathText joined(const std::vector<MathText>& items, std::string_view separator);

/// For the window's own fonts: "β₁", "E*".
std::string readableText(const MathText& text);

/// For tests and screen readers: "β_1", "10^−3".
std::string plainText(const MathText& text);

} // namespace phaselab
