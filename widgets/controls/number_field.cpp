#include "widgets/controls/number_field.h"

#include "core/base/number_text.h"
#include "core/model/compile.h"
#include "widgets/qt_text.h"

#include <QToolTip>

namespace phaselab {

NumberField::NumberField(const QString& accessibleName, Acceptor accept, QWidget* parent)
    : QLineEdit(parent), accept_(std::move(accept)) {
    setAccessibleName(accessibleName);
    setToolTip(accessibleName);
    setFixedWidth(fontMetrics().horizontalAdvance("0.000000") + 6);
    connect(this, &QLineEdit::editingFinished, this, &NumberField::commit);
}

void NumberField::showValue(const Rational& value) {
    constexpr std::size_t longestExact = 10;
    const std::string exact = exactText(value);
    shown_ = toQt(exact.size() <= longestExact ? exact : roundedText(nearestDouble(value), 15));
    if (!isModified() && text() != shown_) {
        setText(shown_);
        setCursorPosition(0);
    }
}

void NumberField::commit() {
    if (!isModified())
        return;
    setModified(false);
    const auto value = parseConstant(text().toStdString());
    if (const auto fault = value ? accept_(*value) : value.error().cause)
        showRefusal(*this, *fault);
    setText(shown_);
    setCursorPosition(0);
}

void showRefusal(QWidget& widget, const Message& cause) {
    QToolTip::showText(widget.mapToGlobal(QPoint(0, widget.height() / 2)), plainTooltip(capitalised(toQt(cause))),
                       &widget);
}

} // namespace phaselab
