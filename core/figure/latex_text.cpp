#include "core/figure/latex_text.h"

#include "core/base/names.h"
#include "core/base/readable_numbers.h"
#include "core/base/unicode.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <map>

namespace phaselab {
namespace {

using Level = MathText::Level;

bool isAsciiLetter(char32_t code) {
    return (code >= 'a' && code <= 'z') || (code >= 'A' && code <= 'Z');
}

bool isAmong(char32_t code, std::u32string_view set) {
    return set.find(code) != std::u32string_view::npos;
}

std::u32string codesOf(std::string_view text) {
    std::u32string codes;
    for (std::size_t at = 0; at < text.size(); at += characterAt(text, at).bytes)
        codes += characterAt(text, at).code;
    return codes;
}

/// The character in math mode, if that is where it belongs.
std::optional<std::string> mathSymbol(char32_t code) {
    static const std::map<char32_t, std::string> symbols{{U'−', "-"},
                                                         {U'×', "\\times "},
                                                         {U'·', "\\cdot "},
                                                         {U'±', "\\pm "},
                                                         {U'∗', "*"},
                                                         {U'′', "'"},
                                                         {U'≈', "\\approx "},
                                                         {U'≤', "\\leq "},
                                                         {U'≥', "\\geq "},
                                                         {U'≠', "\\neq "},
                                                         {U'↑', "{\\uparrow}"},
                                                         {U'↓', "{\\downarrow}"},
                                                         {U'→', "\\rightarrow "},
                                                         {U'∞', "\\infty "},
                                                         {U'∈', "\\in "},
                                                         {U'∂', "\\partial "},
                                                         {U'∫', "\\int "},
                                                         {U'√', "\\surd "},
                                                         {U'ε', "\\varepsilon "},
                                                         {U'φ', "\\varphi "},
                                                         {U'ϑ', "\\vartheta "},
                                                         {U'⁻', "{}^{-}"},
                                                         {U'∇', "\\nabla "}};
    if (const auto symbol = symbols.find(code); symbol != symbols.end())
        return symbol->second;
    if (const auto name = greekName(code))
        return '\\' + std::string(*name) + ' ';
    if (code >= U'₀' && code <= U'₉')
        return "{}_{" + std::to_string(code - U'₀') + '}';
    if (const std::size_t digit = std::u32string_view(U"⁰¹²³⁴⁵⁶⁷⁸⁹").find(code); digit != std::u32string_view::npos)
        return "{}^{" + std::to_string(digit) + '}';
    return std::nullopt;
}

std::string textSymbol(char32_t code) {
    // Those from " to ` would be ligatures, other glyphs, or active characters under some font encoding or language.
    static const std::map<char32_t, std::string> symbols{{'\\', "\\textbackslash{}"},
                                                         {'~', "\\textasciitilde{}"},
                                                         {'^', "\\textasciicircum{}"},
                                                         {'<', "\\textless{}"},
                                                         {'>', "\\textgreater{}"},
                                                         {'|', "\\textbar{}"},
                                                         {'"', "\\UseTextSymbol{T1}{\\textquotedbl}"},
                                                         {'`', "\\textasciigrave{}"},
                                                         {'[', "{[}"},
                                                         {']', "{]}"},
                                                         {U'\u00A0', "~"},
                                                         {U'\u202F', "\\,"},
                                                         {U'\u2009', "\\,"},
                                                         {U'–', "--"},
                                                         {U'—', "---"},
                                                         {U'…', "\\dots{}"},
                                                         {U'‘', "`"},
                                                         {U'’', "'"},
                                                         {U'“', "``"},
                                                         {U'”', "''"}};
    if (const auto symbol = symbols.find(code); symbol != symbols.end())
        return symbol->second;
    if (isAmong(code, U"&%$#_{}"))
        return '\\' + toUtf8(code);
    if (code < ' ' || code == 0x7F)
        return " ";
    if (const auto math = mathSymbol(code))
        return "\\ensuremath{" + *math + '}';
    // Only T1 has these. They go by their commands, since LuaTeX would take the character's number for a slot of the
    // font.
    static const std::map<char32_t, std::string> onlyInT1{{U'«', "guillemotleft"},
                                                          {U'»', "guillemotright"},
                                                          {U'‹', "guilsinglleft"},
                                                          {U'›', "guilsinglright"},
                                                          {U'„', "quotedblbase"},
                                                          {U'Ð', "DH"},
                                                          {U'ð', "dh"},
                                                          {U'Þ', "TH"},
                                                          {U'þ', "th"},
                                                          {U'Đ', "DJ"},
                                                          {U'đ', "dj"},
                                                          {U'Ŋ', "NG"},
                                                          {U'ŋ', "ng"},
                                                          {U'Ą', "k{A}"},
                                                          {U'ą', "k{a}"},
                                                          {U'Ę', "k{E}"},
                                                          {U'ę', "k{e}"},
                                                          {U'Į', "k{I}"},
                                                          {U'į', "k{i}"},
                                                          {U'Ų', "k{U}"},
                                                          {U'ų', "k{u}"}};
    if (const auto command = onlyInT1.find(code); command != onlyInT1.end())
        return "{\\fontencoding{T1}\\selectfont\\" + command->second + '}';
    if (code < 0x7F || (code > 0xA0 && code < 0x17F && !isAmong(code, U"ĦħĸĿŀŉŦŧ")) || isAmong(code, U"€‰•†"))
        return toUtf8(code);
    std::array<char, 8> digits{};
    std::string hex(digits.data(),
                    std::to_chars(digits.begin(), digits.end(), static_cast<std::uint32_t>(code), 16).ptr);
    for (char& digit : hex)
        digit = static_cast<char>(digit >= 'a' ? digit - 'a' + 'A' : digit);
    return "{[}U+" + std::string(hex.size() < 4 ? 4 - hex.size() : 0, '0') + hex + "{]}";
}

bool isSign(char32_t code) {
    return isDigit(code) || isAmong(code, U" .,()=+/<>") || (!greekName(code) && mathSymbol(code));
}

/// Whether an upright run is numbers and signs, not words.
bool isNotation(const MathText::Run& run) {
    const std::u32string codes = codesOf(run.text);
    return std::ranges::all_of(codes, isSign) && codes.find_first_not_of(U" .,") != std::u32string::npos;
}

std::string inMathMode(const MathText::Run& run) {
    if (run.text == "; ")
        return run.text;
    const std::u32string codes = codesOf(run.text);
    const auto isLetter = [&](char32_t code) { return greekName(code) || (run.italic && isAsciiLetter(code)); };
    if (!std::ranges::all_of(codes, [&](char32_t code) { return isSign(code) || isLetter(code); }))
        return (run.italic ? "\\textit{" : "\\textrm{") + latexText(run.text) + '}';
    const auto isOperator = [&](std::size_t at) { return at < codes.size() && isAmong(codes[at], U"=+−×·±≈≤≥≠<>,"); };
    std::string latex;
    for (std::size_t k = 0; k < codes.size(); ++k) {
        if (codes[k] == ' ')
            latex += isOperator(k - 1) || isOperator(k + 1) ? " " : "\\ ";
        else if (codes[k] == ',' && k > 0 && isDigit(codes[k - 1]) && isDigit(codes[k + 1]))
            latex += "{,}";
        else
            latex += mathSymbol(codes[k]).value_or(toUtf8(codes[k]));
    }
    return run.italic && codes.size() > 1 && std::ranges::all_of(codes, isAsciiLetter) ? "\\mathit{" + latex + '}'
                                                                                       : latex;
}

/// Appends a run to mathematics. `used` holds the scripts that the last base already has, since TeX allows one of each.
void appendMath(std::string& latex, const MathText::Run& run, std::string& used) {
    const std::string body = inMathMode(run);
    const char mark = run.level == Level::Subscript ? '_' : '^';
    const bool isScript = run.level != Level::Base;
    if ((isScript || body.starts_with('\'')) && (used.find(mark) != std::string::npos || latex.ends_with('\''))) {
        latex += "{}";
        used.clear();
    }
    latex += isScript ? mark + ('{' + body + '}') : body;
    used = isScript ? used + mark : body.ends_with('}') ? "_^" : "";
}

} // namespace

std::string latexText(std::string_view text) {
    std::string latex;
    char32_t last = 0;
    for (const char32_t code : codesOf(text)) {
        const bool wouldJoin =
            (code == last && isAmong(code, U"-',")) || (isAmong(last, U"-–!?’") && isAmong(code, U"-–—‘“”"));
        latex += (wouldJoin ? "{}" : "") + textSymbol(code);
        last = code;
    }
    return latex;
}

std::string latexOf(const MathText& text) {
    std::string latex;
    std::string used;
    bool inMath = false;
    std::ptrdiff_t depth = 0;
    for (const MathText::Run& run : text.runs) {
        if (run.text.empty())
            continue;
        const bool math =
            run.italic || run.level != Level::Base || isNotation(run) || (depth > 0 && run.text == listSeparator());
        depth = math ? depth + std::ranges::count(run.text, '(') - std::ranges::count(run.text, ')') : 0;
        if (math != inMath)
            latex += '$';
        inMath = math;
        if (math)
            appendMath(latex, run, used);
        else
            latex += latexText(run.text);
    }
    return inMath ? latex + '$' : latex;
}

std::string latexName(std::string_view spelling) {
    std::string latex;
    std::string used;
    for (const MathText::Run& run : mathName(spelling).runs) {
        appendMath(latex, run, used);
        used = run.level == Level::Base ? "" : used;
    }
    return latex;
}

std::string latexNumber(std::string_view text) {
    std::string latex;
    std::string used;
    for (const MathText::Run& run : mathNumber(text).runs)
        appendMath(latex, run, used);
    return latex;
}

} // namespace phaselab
