#include "widgets/views/axis_limits.h"

#include "core/base/number_text.h"
#include "core/numeric/usable_range.h"
#include "widgets/controls/number_field.h"

#include <QHBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <cmath>

namespace phaselab {

AxisLimits::AxisLimits(const Axis& axis, const std::function<void(Range)>& apply, QWidget* parent)
    : QFrame(parent, Qt::Popup) {
    setAttribute(Qt::WA_DeleteOnClose);
    setFrameShape(QFrame::StyledPanel);
    const bool logarithmic = axis.logarithmic;
    const auto shown = [&](double position) {
        const double reach = axis.range.width() / 500;
        return logarithmic ? rounded(std::pow(10, position), 3) : simplestBetween(position - reach, position + reach);
    };
    values_ = {shown(axis.range.low), shown(axis.range.high)};
    const auto fieldFor = [&](const QString& name, double Range::*end) {
        auto* field = new NumberField(name, [=, this](const Rational& value) -> std::optional<Message> {
            Range wanted = values_;
            wanted.*end = nearestDouble(value);
            if (auto fault = faultOf(wanted))
                return fault;
            if (logarithmic && wanted.low <= 0)
                return message("this must be positive");
            values_ = wanted;
            apply(logarithmic ? Range{std::log10(wanted.low), std::log10(wanted.high)} : wanted);
            return std::nullopt;
        });
        field->showValue(decimalOf(values_.*end));
        connect(field, &QLineEdit::editingFinished, this, [=, this] { field->showValue(decimalOf(values_.*end)); });
        return field;
    };
    NumberField* low = fieldFor(tr("Lower end of the axis"), &Range::low);
    auto* line = new QHBoxLayout(this);
    line->addWidget(low);
    line->addWidget(new QLabel(tr("to")));
    line->addWidget(fieldFor(tr("Upper end of the axis"), &Range::high));
    low->setFocus();
    low->selectAll();
}

void AxisLimits::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        close();
    else
        QFrame::keyPressEvent(event);
}

} // namespace phaselab
