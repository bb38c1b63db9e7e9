#include "widgets/controls/number_field.h"

#include "core/base/number_text.h"
#include "core/language/lists.h"
#include "core/model/compile.h"
#include "widgets/qt_text.h"

#include <QToolTip>

namespace phaselab {

NumberField::NumberField(const QString& accessibleName, Acceptor accept, QWidget* parent)
    : QLineEdit(parent), accept_(std::move(accept)) {
    setAccessibleName(accessibleName);
    setToolTip(accessibleName);
    setFixedWidth(fontMetrics().horizontalAdvance("0.000e-00") + 6);
    connect(this, &QLineEdit::editingFinished, this, &NumberField::commit);
}

void NumberField::showValue(const Rational& value) {
    constexpr std::size_t longestExact = 10;
    const std::string exact = exactText(value);
    shown_ = toQt(exact.size() <= longestExact ? exact : roundedText(nearestDouble(value), 15));
    // The exponent must not be what falls outside the box.
    if (shown_.contains(u'e') && std::cmp_greater(shown_.size(), longestExact))
        shown_ = toQt(roundedText(nearestDouble(value), 4));
    if (!isModified() && text() != shown_) {
        setText(shown_);
        setCursorPosition(0);
    }
}

std::optional<Message> NumberField::take(const std::string& typed) const {
    constexpr std::size_t mostValues = 12;
    const bool isList = acceptList_ && typed.find(';') != std::string::npos;
    const std::vector<std::string> items = isList ? splitValues(typed) : std::vector{typed};
    if (items.empty() || items.size() > mostValues)
        return message("give from 1 to %1 values, as in 2; 3; 4", mostValues);
    std::vector<Rational> values;
    for (const std::string& item : items) {
        const auto value = parseConstant(item);
        if (!value)
            return value.error().cause;
        values.push_back(*value);
    }
    if (values.size() == 1)
        return accept_(values.front());
    acceptList_(values);
    return std::nullopt;
}

void NumberField::commit() {
    if (!isModified())
        return;
    setModified(false);
    if (const auto fault = take(text().toStdString()))
        showRefusal(*this, *fault);
    setText(shown_);
    setCursorPosition(0);
}

void showRefusal(QWidget& widget, const Message& cause) {
    QToolTip::showText(widget.mapToGlobal(QPoint(0, widget.height() / 2)), plainTooltip(capitalised(toQt(cause))),
                       &widget);
}

} // namespace phaselab
