#include "app/cli/number_rows.h"

#include "core/base/parallel.h"

#include <charconv>
#include <vector>

namespace phaselab {

void writeNumberRows(std::span<const double> numbers, std::size_t width, std::string_view opening, std::ostream& out) {
    constexpr std::size_t longestNumber = 25;
    const std::size_t inPart = width * (4096 / width + 1);
    std::vector<std::string> texts((numbers.size() + inPart - 1) / inPart);
    forEachInParallel(texts.size(), [&](std::size_t part) {
        const auto own = numbers.subspan(part * inPart, std::min(inPart, numbers.size() - part * inPart));
        std::string& text = texts[part];
        text.resize(own.size() * longestNumber + own.size() / width * opening.size());
        char* end = text.data();
        for (std::size_t column = 0; const double number : own) {
            end += column == 0 ? opening.copy(end, opening.size()) : 0;
            end = std::to_chars(end, end + longestNumber, number + 0.0).ptr;
            column = column + 1 == width ? 0 : column + 1;
            *end++ = column == 0 ? '\n' : ',';
        }
        text.resize(end - text.data());
    });
    for (const std::string& text : texts)
        out << text;
}

} // namespace phaselab
