#include "core/base/diagnostic.h"

#include "core/base/unicode.h"

namespace phaselab {

void refuse(Message cause) {
    throw Refusal({std::move(cause)});
}

void refuseAt(Span span, Message cause, std::vector<Fix> fixes) {
    throw Refusal({std::move(cause), span, std::nullopt, std::move(fixes)});
}

Place placeOf(std::string_view text, std::size_t offset) {
    Place place;
    for (const char byte : text.substr(0, offset)) {
        if (byte == '\n')
            place = {place.line + 1, 1};
        else if (!isContinuationByte(byte))
            ++place.column;
    }
    return place;
}

std::string toText(const Diagnostic& diagnostic, std::string_view source) {
    std::string text(source);
    if (diagnostic.place)
        text += ':' + std::to_string(diagnostic.place->line) + ':' + std::to_string(diagnostic.place->column);
    return text + ": " + toText(diagnostic.cause);
}

} // namespace phaselab
