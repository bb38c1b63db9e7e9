#pragma once

#include <QProxyStyle>

namespace phaselab {

/// Qt's Fusion, with check boxes that can be seen in the dark theme, and tabs narrow enough for five.
class WindowStyle : public QProxyStyle {
public:
    WindowStyle() : QProxyStyle("Fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override;
    int pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const override;
};

} // namespace phaselab
