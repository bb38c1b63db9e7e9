#include "widgets/window_style.h"

#include "widgets/render/theme.h"

#include <QPainter>
#include <QStyleOption>

namespace phaselab {

int WindowStyle::pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const {
    return metric == PM_TabBarTabHSpace ? 10 : QProxyStyle::pixelMetric(metric, option, widget);
}

void WindowStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                                const QWidget* widget) const {
    QProxyStyle::drawPrimitive(element, option, painter, widget);
    if (element == PE_PanelButtonTool && option->state.testFlag(State_On)) {
        const QRect inside = option->rect.adjusted(2, 0, -2, -2);
        painter->fillRect(QRect(inside.left(), inside.bottom() - 1, inside.width(), 2), option->palette.highlight());
    }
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
