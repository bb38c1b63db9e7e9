#pragma once

#include "core/base/message.h"
#include "core/base/number_text.h"

#include <QString>

namespace phaselab {

inline QString toQt(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

inline QString toQt(const Message& sentence) {
    return toQt(toText(sentence));
}

/// With the blanks that the language puts round it.
inline QString colon() {
    return toQt(message("%1: %2", "", ""));
}

/// Core writes causes to follow "FILE:LINE:"; alone they open with a capital.
inline QString capitalised(QString text) {
    return text.replace(0, 1, text.left(1).toUpper());
}

/// Hyphens that are minus signs, as true ones.
inline QString withMinusSigns(std::string_view numbers) {
    return toQt(numbers).replace(u'-', u'−');
}

/// A tooltip guesses whether it holds markup, so a user's words are wrapped as escaped markup.
inline QString plainTooltip(const QString& text) {
    return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped() + "</qt>";
}

/// To four digits, and cut short if there are many variables.
inline QString briefPoint(std::span<const double> point) {
    constexpr std::size_t most = 8;
    const QString text = withMinusSigns(roundedText(point.first(std::min(point.size(), most)), 4));
    return point.size() > most ? text.chopped(1) + ", …)" : text;
}

} // namespace phaselab
