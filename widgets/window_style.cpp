#include "widgets/window_style.h"

#include "widgets/render/theme.h"

#include <QPainter>
#include <QStyleOption>

namespace phaselab {

void WindowStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                                const QWidget* widget) const {
    QProxyStyle::drawPrimitive(element, option, painter, widget);
    if (element != PE_IndicatorCheckBox || themeOf(option->palette) != Theme::Dark)
        return;
    painter->save();
    painter->setPen(option->palette.color(option->state.testFlag(State_HasFocus) ? QPalette::Highlight
                                                                                 : QPalette::PlaceholderText));
    painter->setBrush(Qt::NoBrush);
    painter->drawRect(QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5));
    painter->restore();
}

} // namespace phaselab
