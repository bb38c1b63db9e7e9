#include "core/figure/math_text.h"

#include "core/base/names.h"
#include "core/base/number_text.h"
#include "core/base/unicode.h"

#include <algorithm>

namespace phaselab {
namespace {

using Level = MathText::Level;

std::string withTrueMinus(std::string_view number) {
    return number.starts_with('-') ? "−" + std::string(number.substr(1)) : std::string(number);
}

double widthInEms(char32_t code, bool italic) {
    const auto isAmong = [&](std::u32string_view set) { return set.find(code) != std::u32string_view::npos; };
    if (isAmong(U" .,:;'′ijl"))
        return 0.31;
    if (isAmong(U"()[]frst"))
        return italic ? 0.46 : 0.39;
    if (isAmong(U"−+=×≈<>mwMW") || (code >= 'A' && code <= 'Z'))
        return 0.78;
    return italic ? 0.56 : 0.51;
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
    const std::size_t stars = spelling.size() - (spelling.find_last_not_of('*') + 1);
    const auto [stem, subscript] = splitName(spelling.substr(0, spelling.size() - stars));
    // A word is set upright, so that it does not read as a product of letters.
    MathText text{{{stem, characterCount(stem) <= 2}}};
    if (!subscript.empty())
        text.runs.push_back({subscript, characterCount(subscript) == 1, Level::Subscript});
    for (std::size_t star = 0; star < stars; ++star)
        text.runs.push_back({"∗", false, Level::Superscript});
    return text;
}

MathText mathNumber(std::string_view text) {
    const std::size_t mark = text.find('e');
    if (mark == std::string_view::npos)
        return words(withTrueMinus(text));
    const std::string_view mantissa = text.substr(0, mark);
    const std::string base = mantissa == "1" ? "10" : mantissa == "-1" ? "−10" : withTrueMinus(mantissa) + "×10";
    const std::string exponent = roundedText(parseNumber(text.substr(mark + 1)).value_or(0), 3);
    return {{{base}, {withTrueMinus(exponent), false, Level::Superscript}}};
}

MathText mathNumber(double value, int digits) {
    return mathNumber(roundedText(value, digits));
}

double estimatedWidth(const MathText& text, double fontSize) {
    double ems = 0;
    for (const auto& [letters, italic, level] : text.runs)
        for (std::size_t at = 0; at < letters.size(); at += characterAt(letters, at).bytes)
            ems += widthInEms(characterAt(letters, at).code, italic) * (level == Level::Base ? 1 : scriptScale);
    return ems * fontSize;
}

std::string plainText(const MathText& text) {
    std::string plain;
    for (const MathText::Run& run : text.runs)
        plain += (run.level == Level::Subscript ? "_" : run.level == Level::Superscript ? "^" : "") + run.text;
    return plain;
}

} // namespace phaselab
