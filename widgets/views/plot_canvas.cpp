#include "widgets/views/plot_canvas.h"

#include "widgets/render/painter_surface.h"

#include <qcustomplot.h>

#include <functional>

namespace phaselab {
namespace {

constexpr double largeFont = 11.5;
constexpr double smallFont = 10;
constexpr int leastHeightForLargeFont = 320;

/// A part of the plot that a function draws.
class Drawing : public QCPLayerable {
public:
    Drawing(QCustomPlot* plot, const QString& layer, std::function<void(QPainter&)> paint)
        : QCPLayerable(plot, layer), paint_(std::move(paint)) {}

protected:
    void applyDefaultAntialiasingHint(QCPPainter* /*painter*/) const override {}
    void draw(QCPPainter* painter) override { paint_(*painter); }

private:
    std::function<void(QPainter&)> paint_;
};

void setUpAxis(QCPAxis& axis, const Axis& given, bool hasTicks, const QPen& pen) {
    const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    for (const Tick& tick : given.ticks)
        ticker->addTick(tick.position, {});
    axis.setTicker(ticker);
    axis.setRange(given.range.low, given.range.high);
    axis.setTicks(hasTicks);
    axis.setTickLength(0, qRound(tickLength * pixelsPerPoint));
    axis.setBasePen(pen);
    axis.setTickPen(pen);
}

} // namespace

class PlotCanvas::Plot : public QCustomPlot {
public:
    explicit Plot(PlotCanvas* owner) : QCustomPlot(owner), owner_(owner) {
        setAttribute(Qt::WA_TransparentForMouseEvents);
        setAttribute(Qt::WA_OpaquePaintEvent);
        setFocusPolicy(Qt::NoFocus);
        axisRect()->setAutoMargins(QCP::msNone);
        for (QCPAxis* axis : axisRect()->axes()) {
            axis->setTickLabels(false);
            axis->setSubTicks(false);
            axis->setVisible(false);
            axis->grid()->setVisible(false);
        }
        setSelectionRectMode(QCP::srmCustom);
        selectionRect()->setPen(QPen(owner->palette().color(QPalette::Highlight), 1, Qt::DashLine));
        connect(selectionRect(), &QCPSelectionRect::accepted, owner, [this] {
            const QCPRange across = selectionRect()->range(xAxis);
            const QCPRange up = selectionRect()->range(yAxis);
            Q_EMIT owner_->boxed({{across.lower, across.upper}, {up.lower, up.upper}});
        });
        // The plot owns its drawings.
        new Drawing(this, "main", [this](QPainter& painter) { painter.drawImage(0, 0, image); });
        new Drawing(this, "overlay", [this](QPainter& painter) { drawOverlay(painter); });
    }

    void redraw() {
        for (QCPAxis* axis : axisRect()->axes()) {
            axis->setVisible(panel != nullptr && panel->showsAxes);
            if (panel != nullptr)
                setUpAxis(*axis, axis->orientation() == Qt::Horizontal ? panel->horizontal : panel->vertical,
                          axis == xAxis || axis == yAxis, QPen(resolve({Ink::Muted}, theme), 1));
        }
        if (panel != nullptr) {
            const QPointF topLeft = owner_->toPixel({panel->frame.x.low, panel->frame.y.high});
            const QPointF bottomRight = owner_->toPixel({panel->frame.x.high, panel->frame.y.low});
            axisRect()->setMargins({qRound(topLeft.x() - 0.5), qRound(topLeft.y() + 0.5),
                                    width() - qRound(bottomRight.x() - 0.5), height() - qRound(bottomRight.y() + 0.5)});
        }
        fresh_ = true;
        update();
    }

    void take(QMouseEvent& event) {
        if (event.type() == QEvent::MouseMove)
            mouseMoveEvent(&event);
        else if (event.type() == QEvent::MouseButtonRelease)
            mouseReleaseEvent(&event);
        else
            mousePressEvent(&event);
        update();
    }

    const Panel* panel = nullptr;
    QImage image;
    Theme theme = Theme::Light;
    std::vector<Item> overlay;
    QString notice;

protected:
    // The image is the only buffer needed. QCustomPlot's own would each be cleared and blended on every frame.
    void resizeEvent(QResizeEvent* /*event*/) override { setViewport(rect()); }

    void paintEvent(QPaintEvent* /*event*/) override {
        QCPPainter painter(this);
        const QRect covered(QPoint(), image.size() / image.devicePixelRatio() - QSize(1, 1));
        for (const QRect& bare : QRegion(rect()) - covered)
            painter.fillRect(bare, paperColour(theme));
        draw(&painter);
        painter.end();
        if (std::exchange(fresh_, false))
            Q_EMIT owner_->painted();
    }

private:
    void drawOverlay(QPainter& painter) const {
        if (panel != nullptr) {
            painter.save();
            painter.scale(pixelsPerPoint, pixelsPerPoint);
            PainterSurface surface(painter, panel->canvas.height, theme, Strokes::Quick);
            PanelDrawer(surface, *panel).draw(overlay);
            painter.restore();
        }
        if (notice.isEmpty())
            return;
        QColor veil = paperColour(theme);
        veil.setAlphaF(0.55F);
        painter.fillRect(rect(), veil);
        const int flags = Qt::AlignHCenter | Qt::AlignTop | Qt::TextWordWrap;
        const QRect area = rect().adjusted(20, std::min(48, height() / 3), -20, 0);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(resolve({Ink::Field}, theme));
        painter.setBrush(paperColour(theme));
        painter.drawRoundedRect(painter.boundingRect(area, flags, notice).adjusted(-10, -5, 10, 5), 4, 4);
        painter.setPen(resolve({Ink::Muted}, theme));
        painter.drawText(area, flags, notice);
    }

    PlotCanvas* owner_;
    bool fresh_ = false;
};

PlotCanvas::PlotCanvas(QWidget* parent) : QWidget(parent), plot_(new Plot(this)) {
    setMinimumSize(180, 110);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

Canvas PlotCanvas::canvas() const {
    return {width() / pixelsPerPoint, height() / pixelsPerPoint,
            height() < leastHeightForLargeFont ? smallFont : largeFont};
}

void PlotCanvas::showPanel(const Panel* panel, QImage image, Theme theme) {
    plot_->panel = panel;
    plot_->image = std::move(image);
    plot_->theme = theme;
    plot_->redraw();
}

void PlotCanvas::setOverlay(std::vector<Item> items, const QString& notice) {
    if (items.empty() && plot_->overlay.empty() && notice == plot_->notice)
        return;
    plot_->overlay = std::move(items);
    plot_->notice = notice;
    plot_->update();
}

Point PlotCanvas::toCanvas(QPointF pixel) const {
    const double top = (plot_->panel != nullptr ? plot_->panel->canvas : canvas()).height;
    return {pixel.x() / pixelsPerPoint, top - pixel.y() / pixelsPerPoint};
}

QPointF PlotCanvas::toPixel(Point onCanvas) const {
    return QPointF(onCanvas.x, toCanvas({}).y - onCanvas.y) * pixelsPerPoint;
}

void PlotCanvas::drawBox(QMouseEvent& event) {
    plot_->take(event);
}

void PlotCanvas::resizeEvent(QResizeEvent* /*event*/) {
    plot_->setGeometry(rect());
    plot_->redraw();
    Q_EMIT resized();
}

} // namespace phaselab
