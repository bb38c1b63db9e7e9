#include "core/language/lists.h"

#include "core/base/number_text.h"
#include "core/base/unicode.h"

namespace phaselab {

std::vector<std::string> splitFormulas(std::string_view text) {
    std::vector<std::string> items;
    int depth = 0;
    std::size_t begin = 0;
    for (std::size_t at = 0; at <= text.size(); ++at) {
        const char character = at < text.size() ? text[at] : ';';
        depth += character == '(' || character == '[' ? 1 : character == ')' || character == ']' ? -1 : 0;
        const bool decimal = at > 0 && isDigit(text[at - 1]) && isDigit(characterAt(text, at + 1).code);
        if (at < text.size() && (depth > 0 || (character != ';' && (character != ',' || decimal))))
            continue;
        if (const std::string_view item = trimmed(text.substr(begin, at - begin)); !item.empty())
            items.emplace_back(item);
        begin = at + 1;
    }
    return items;
}

std::vector<std::string> splitValues(std::string text) {
    const bool commasSeparate = text.find(';') == std::string::npos;
    int depth = 0;
    for (char& character : text) {
        depth += character == '(' ? 1 : character == ')' ? -1 : 0;
        if (character == ',' && depth == 0 && commasSeparate)
            character = ';';
    }
    return splitFormulas(text);
}

} // namespace phaselab
