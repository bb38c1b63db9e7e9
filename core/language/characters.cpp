#include "core/language/characters.h"

#include "core/base/names.h"

namespace phaselab {

bool isBlank(char32_t code) {
    return isAmong(U" \t\r\f\v\u00A0\u202F\u205F\uFEFF\u2061\u2062⎧⎨⎩⎪", code) || (code >= 0x2000 && code <= 0x200B);
}

PlainLetter plainLetter(char32_t code) {
    constexpr std::u32string_view dotted = U"ȧḃċḋėḟġḣṁṅṗṙṡṫẇẋẏżȦḂĊḊĖḞĠḢİṀṄṖṘṠṪẆẊẎŻ";
    constexpr std::u32string_view undotted = U"abcdefghmnprstwxyzABCDEFGHIMNPRSTWXYZ";
    constexpr std::u32string_view latin = U"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    constexpr std::u32string_view greek = U"ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡϴΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψωdϵϑϰϕϱϖ";
    if (code < 0x80)
        return {code};
    if (const std::size_t at = dotted.find(code); at != std::u32string_view::npos)
        return {undotted[at], 1};
    if (const std::size_t at = std::u32string_view(U"ẍÿẅẌŸ").find(code); at != std::u32string_view::npos)
        return {U"xywXY"[at], 2};
    if (code >= U'𝐀' && code <= U'𝚣')
        return {latin[(code - U'𝐀') % latin.size()]};
    if (code >= U'𝚨' && code <= U'𝟉')
        return {greek[(code - U'𝚨') % greek.size()]};
    return {code == U'ℎ' ? U'h' : code == U'∂' ? U'd' : code == U'∆' ? U'Δ' : code};
}

bool isLetter(char32_t code) {
    code = plainLetter(code).code;
    const bool accented = code >= U'À' && code <= U'œ' && code != U'×' && code != U'÷';
    return isAsciiLetter(code) || accented || (code >= 0x80 && greekName(code));
}

std::size_t dotsOf(char32_t mark) {
    return isAmong(U"\u0307˙", mark) ? 1 : isAmong(U"\u0308¨", mark) ? 2 : 0;
}

} // namespace phaselab
