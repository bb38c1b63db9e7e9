#include "core/figure/math_text.h"

#include "core/base/names.h"
#include "core/base/number_text.h"
#include "core/base/unicode.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace phaselab {
namespace {

using Level = MathText::Level;

std::string typeset(std::string_view number) {
    std::string text = number.starts_with('-') ? "−" + std::string(number.substr(1)) : std::string(number);
    std::ranges::replace(text, '.', Translation::decimalMark() == DecimalMark::Comma ? ',' : '.');
    return text;
}

/// With Unicode's raised digits, if it is a whole number.
std::string raised(const std::string& exponent) {
    constexpr std::u32string_view digits = U"⁰¹²³⁴⁵⁶⁷⁸⁹";
    std::string text;
    for (std::size_t at = 0; at < exponent.size(); at += characterAt(exponent, at).bytes) {
        const char32_t code = characterAt(exponent, at).code;
        if (!isDigit(code) && code != U'−')
            return '^' + exponent;
        text += toUtf8(isDigit(code) ? digits[code - '0'] : U'⁻');
    }
    return text;
}

double widthInEms(char32_t code, bool italic) {
    // Latin Modern's advances, in hundredths of an em. Its smaller optical sizes are a little wider.
    constexpr std::array lower{50, 56, 44, 56, 44, 31, 50, 56, 28, 31, 53, 28, 83,
                               56, 50, 56, 53, 39, 39, 39, 56, 53, 72, 53, 53, 44};
    constexpr std::array upper{75, 71, 72, 76, 68, 65, 78, 75, 36, 51,  78, 63, 92,
                               75, 78, 68, 78, 74, 56, 72, 75, 75, 103, 75, 75, 61};
    constexpr double hundredth = 0.0103;
    const auto isAmong = [&](std::u32string_view set) { return set.find(code) != std::u32string_view::npos; };
    if (code >= 'a' && code <= 'z')
        return hundredth * (lower[code - 'a'] + (italic ? 4 : 0));
    if (code >= 'A' && code <= 'Z')
        return hundredth * (upper[code - 'A'] + (italic ? 11 : 0));
    if (isAmong(U" .,:;'’′!|-\u00A0"))
        return hundredth * 32;
    if (isAmong(U"()[]"))
        return hundredth * 39;
    if (isAmong(U"−+=×≈<>±%&#@…—ΓΔΘΛΞΠΣΦΨΩ"))
        return hundredth * 80;
    return hundredth * (italic ? 58 : 50);
}

/// The text cut before each blank that stands between words.
std::vector<MathText> piecesOf(const MathText& text) {
    std::vector<MathText> pieces(1);
    for (const MathText::Run& run : text.runs) {
        const bool isEquation = run.text.size() < 8 && run.text.find('=') != std::string::npos;
        for (std::size_t begin = 0; begin < run.text.size();) {
            const std::size_t end =
                isEquation ? run.text.size() : std::min(run.text.find(' ', begin + 1), run.text.size());
            if (run.text[begin] == ' ' && !isEquation)
                pieces.emplace_back();
            pieces.back().runs.push_back({run.text.substr(begin, end - begin), run.italic, run.level});
            begin = end;
        }
    }
    return pieces;
}

} // namespace

MathText operator+(MathText left, const MathText& right) {
    std::ranges::copy(right.runs, std::back_inserter(left.runs));
    return left;
}

MathText words(std::string text) {
    return {{{std::move(text)}}};
}

MathText mathName(std::string_view spelling) {
    if (spelling.ends_with('\''))
        return mathName(spelling.substr(0, spelling.size() - 1)) + words("′");
    const std::size_t stars = spelling.size() - (spelling.find_last_not_of('*') + 1);
    const auto [stem, subscript] = splitName(spelling.substr(0, spelling.size() - stars));
    // A word is set upright, so that it does not read as a product of letters.
    MathText text{{{stem, characterCount(stem) <= 2}}};
    if (!subscript.empty())
        text.runs.push_back({subscript, characterCount(subscript) == 1, Level::Subscript});
    if (stars > 0)
        text.runs.push_back({joined(std::vector<std::string>(stars, "∗"), ""), false, Level::Superscript});
    return text;
}

MathText mathNumber(std::string_view text) {
    const std::size_t mark = text.find('e');
    if (mark == std::string_view::npos)
        return words(typeset(text));
    const std::string_view mantissa = text.substr(0, mark);
    const std::string base = mantissa == "1" ? "10" : mantissa == "-1" ? "−10" : typeset(mantissa) + "×10";
    const std::string exponent = roundedText(parseNumber(text.substr(mark + 1)).value_or(0), 3);
    return {{{base}, {typeset(exponent), false, Level::Superscript}}};
}

MathText mathNumber(double value, int digits) {
    // A count such as 999990 is no longer in full than rounded, and must not pass for a million.
    const bool isCount = std::abs(value) < 1e7 && value == std::round(value) && rounded(value, digits) != value;
    return mathNumber(roundedText(value, isCount ? 7 : digits));
}

double estimatedWidth(const MathText& text, double fontSize) {
    double ems = 0;
    for (const auto& [letters, italic, level] : text.runs)
        for (std::size_t at = 0; at < letters.size(); at += characterAt(letters, at).bytes)
            ems += widthInEms(characterAt(letters, at).code, italic) * (level == Level::Base ? 1 : scriptScale);
    return ems * fontSize;
}

std::vector<MathText> wrapped(const MathText& text, double width, double fontSize) {
    if (estimatedWidth(text, fontSize) <= width)
        return {text};
    std::vector<MathText> lines(1);
    for (MathText& piece : piecesOf(text)) {
        if (!lines.back().runs.empty() && estimatedWidth(lines.back() + piece, fontSize) > width) {
            lines.emplace_back();
            piece.runs.front().text.erase(0, 1);
        }
        lines.back() = std::move(lines.back()) + piece;
    }
    return lines;
}

MathText filledIn(const Message& sentence, const std::vector<MathText>& arguments) {
    const std::string pattern = toText(sentence);
    MathText text;
    std::size_t begin = 0;
    for (std::size_t at = 0; at + 1 < pattern.size(); ++at)
        if (const auto slot = static_cast<std::size_t>(pattern[at + 1] - '1');
            pattern[at] == '%' && slot < arguments.size()) {
            text = std::move(text) + words(pattern.substr(begin, at - begin)) + arguments[slot];
            begin = at + 2;
        }
    text = std::move(text) + words(pattern.substr(begin));
    // A sentence that opens with an argument should open with that argument's first run.
    if (text.runs.size() > 1 && text.runs.front().text.empty())
        text.runs.erase(text.runs.begin());
    return text;
}

MathText joined(const std::vector<MathText>& items, std::string_view separator) {
    MathText text;
    for (const MathText& item : items)
        text = &item == items.data() ? item : std::move(text) + words(std::string(separator)) + item;
    return text;
}

std::string readableText(const MathText& text) {
    std::string readable;
    for (const auto& [letters, italic, level] : text.runs)
        readable += level == Level::Base        ? letters
                    : level == Level::Subscript ? prettyName("x_" + letters).substr(1)
                    : letters.starts_with("∗")  ? std::string(characterCount(letters), '*')
                                                : raised(letters);
    return readable;
}

std::string plainText(const MathText& text) {
    std::string plain;
    for (const MathText::Run& run : text.runs)
        plain += (run.level == Level::Subscript ? "_" : run.level == Level::Superscript ? "^" : "") + run.text;
    return plain;
}

} // namespace phaselab
