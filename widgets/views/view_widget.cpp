#include "widgets/views/view_widget.h"

#include "core/base/number_text.h"
#include "core/numeric/usable_range.h"
#include "core/views/markup.h"
#include "core/views/reading.h"
#include "core/views/spread_starts.h"
#include "widgets/qt_text.h"
#include "widgets/views/axis_limits.h"

#include <QContextMenuEvent>
#include <QMouseEvent>

namespace phaselab {
namespace {

// In points.
constexpr double handleReach = 7;
constexpr double dragThreshold = 3.5;

bool isUsable(Range range, bool logarithmic) {
    return !faultOf(range) && (!logarithmic || (range.low > -300 && range.high < 100));
}

} // namespace

ViewWidget::ViewWidget(Document& document, Presenter& presenter, std::size_t index, QWidget* parent)
    : PlotCanvas(parent), document_(document), presenter_(presenter), index_(index) {
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    // Turns of the wheel and presses of a key have no release to end them.
    gestureEnd_.setSingleShot(true);
    gestureEnd_.setInterval(500);
    connect(&gestureEnd_, &QTimer::timeout, &document, &Document::endGesture);
    connect(this, &PlotCanvas::boxed, this, [this](const Rectangle& part) {
        if (picture() != nullptr)
            setWindow(part);
    });
    connect(&presenter, &Presenter::rendered, this, &ViewWidget::showRendering);
    connect(&presenter, &Presenter::previewed, this, [this](const std::vector<std::vector<Item>>& items) {
        if (preview_.empty() && items.empty())
            return;
        preview_ = index_ < items.size() ? items[index_] : std::vector<Item>();
        updateOverlay();
    });
}

const Picture* ViewWidget::picture() const {
    const std::vector<ViewSpec>& views = document_.study().views;
    const bool exists = rendering_ && index_ < rendering_->frame.pictures.size() && index_ < views.size() &&
                        views[index_].kind.index() == rendering_->frame.study.views[index_].kind.index();
    return exists ? &rendering_->frame.pictures[index_] : nullptr;
}

QPoint ViewWidget::pixelOf(Point point) const {
    return toPixel(picture()->panel.toCanvas(point)).toPoint();
}

void ViewWidget::showRendering() {
    // The old rendering owns the panel that the canvas shows until it is replaced.
    const RenderingPtr old = std::exchange(rendering_, presenter_.rendering());
    snapped_.reset();
    if (const Picture* shown = picture())
        showPanel(&shown->panel, rendering_->images[index_], rendering_->theme);
    else
        showPanel(nullptr, {}, themeOf(palette()));
    updateOverlay();
}

void ViewWidget::updateOverlay() {
    std::vector<Item> items = preview_;
    if (const Picture* shown = picture())
        for (const auto& [kind, index, at] : shown->handles) {
            const bool isStart = kind == Handle::Kind::Start;
            if (index == (isStart ? document_.selectedStart() : rendering_->frame.equilibria.selected))
                items.emplace_back(Marker{at, Shape::Ring, {Ink::Highlight}, isStart ? 4.8 : 6.2});
        }
    if (snapped_)
        items.emplace_back(Marker{*snapped_, Shape::Ring, {Ink::Highlight}, 3});
    const Study& study = document_.study();
    setOverlay(std::move(items), !study.isStale() ? QString()
                                 : study.model    ? tr("Out of date: the model has an error")
                                                  : tr("Type a model, such as x' = x (1 − x)"));
}

std::optional<Handle> ViewWidget::handleNear(Point onCanvas) const {
    const Picture& shown = *picture();
    const auto distance = [&](const Handle& handle) { return length(shown.panel.toCanvas(handle.at) - onCanvas); };
    const auto nearest = std::ranges::min_element(shown.handles, {}, distance);
    return nearest != shown.handles.end() && distance(*nearest) <= handleReach ? std::optional(*nearest) : std::nullopt;
}

Rectangle ViewWidget::wantedWindow() const {
    const auto& wanted = document_.study().views[index_].zoom;
    return wanted && wanted != rendering_->frame.study.views[index_].zoom ? *wanted : picture()->panel.window();
}

void ViewWidget::setWindow(const Rectangle& window) {
    const Panel& panel = picture()->panel;
    if (isUsable(window.x, panel.horizontal.logarithmic) && isUsable(window.y, panel.vertical.logarithmic))
        document_.edit([&](Study& study) { study.views[index_].zoom = window; }, Gesture::View);
}

void ViewWidget::zoom(double factor) {
    stretch({factor, factor}, {0.5, 0.5});
}

void ViewWidget::stretch(Point factors, Point fixed) {
    if (picture() == nullptr)
        return;
    const auto scaled = [](Range range, double factor, double still) {
        return factor == 1 ? range : Range{range.at(still * (1 - factor)), range.at(still + (1 - still) * factor)};
    };
    const Rectangle window = wantedWindow();
    setWindow({scaled(window.x, factors.x, fixed.x), scaled(window.y, factors.y, fixed.y)});
    gestureEnd_.start();
}

std::optional<Qt::Orientation> ViewWidget::axisAt(Point onCanvas) const {
    const auto& [across, up] = picture()->panel.frame;
    if (across.contains(onCanvas.x) && onCanvas.y < up.low && hasLimits(Qt::Horizontal))
        return Qt::Horizontal;
    if (up.contains(onCanvas.y) && onCanvas.x < across.low && hasLimits(Qt::Vertical))
        return Qt::Vertical;
    return std::nullopt;
}

bool ViewWidget::hasLimits(Qt::Orientation axis) const {
    return picture() != nullptr && picture()->panel.showsAxes &&
           (axis == Qt::Horizontal || picture()->panel.vertical.lanes.empty());
}

void ViewWidget::editLimits(Qt::Orientation axis) {
    if (!hasLimits(axis))
        return;
    const Panel& panel = picture()->panel;
    const bool across = axis == Qt::Horizontal;
    const auto apply = [this, across](Range range) {
        if (picture() == nullptr)
            return;
        Rectangle window = wantedWindow();
        (across ? window.x : window.y) = range;
        setWindow(window);
        document_.endGesture();
    };
    auto* limits = new AxisLimits(across ? panel.horizontal : panel.vertical, apply, this);
    const QPoint beside = toPixel(panel.frame.at(across ? Point{0.5, 0} : Point{0, 0.5})).toPoint();
    const QSize size = limits->sizeHint();
    limits->move(
        mapToGlobal(beside - (across ? QPoint(size.width() / 2, size.height()) : QPoint(0, size.height() / 2))));
    limits->show();
}

void ViewWidget::contextMenuEvent(QContextMenuEvent* event) {
    if (!std::exchange(removedStart_, false) && !grip_)
        Q_EMIT menuAsked(event->globalPos());
}

void ViewWidget::pan(const Rectangle& from, Point fraction) {
    setWindow({{from.x.at(fraction.x), from.x.at(1 + fraction.x)}, {from.y.at(fraction.y), from.y.at(1 + fraction.y)}});
}

void ViewWidget::mousePressEvent(QMouseEvent* event) {
    if (picture() == nullptr)
        return;
    const Point at = toCanvas(event->position());
    const auto handle = handleNear(at);
    const bool onStart = handle && handle->kind == Handle::Kind::Start;
    removedStart_ = event->button() == Qt::RightButton && onStart && !grip_;
    if (removedStart_)
        document_.removeStart(handle->index);
    if (event->button() != Qt::LeftButton)
        return;
    gestureEnd_.stop();
    document_.endGesture();
    grip_ = Grip{at, wantedWindow(), handle};
    grip_->drawsBox = event->modifiers().testFlag(Qt::ControlModifier) && picture()->panel.frame.contains(at);
    if (grip_->drawsBox)
        return drawBox(*event);
    if (const Movable* label = movableAt(picture()->panel, at); label != nullptr && !handle)
        grip_->label = *label;
    if (onStart)
        document_.selectStart(handle->index);
}

void ViewWidget::mouseMoveEvent(QMouseEvent* event) {
    if (picture() == nullptr)
        return;
    const Point at = toCanvas(event->position());
    if (grip_ && grip_->drawsBox)
        drawBox(*event);
    else if (grip_)
        drag(*grip_, at, event->modifiers().testFlag(Qt::ShiftModifier));
    else
        hover(at);
}

void ViewWidget::hover(Point onCanvas) {
    const Picture& shown = *picture();
    const Panel& panel = shown.panel;
    // Where a click starts an orbit, the pointer itself is what is read.
    const auto snapped =
        shown.pointing || !panel.frame.contains(onCanvas) ? std::nullopt : snappedToCurve(panel, onCanvas, handleReach);
    if (std::exchange(snapped_, snapped) != snapped)
        updateOverlay();
    const Point point = snapped.value_or(panel.fromCanvas(onCanvas));
    const auto handle = handleNear(onCanvas);
    const bool onStart = handle && handle->kind == Handle::Kind::Start;
    const bool inside = panel.frame.contains(onCanvas);
    const Model& model = *rendering_->frame.study.model;
    const bool onLabel = !handle && movableAt(panel, onCanvas) != nullptr;
    const auto proposed = inside && !handle && !onLabel ? startAt(model, shown, point) : std::nullopt;
    setCursor(onStart || onLabel ? Qt::OpenHandCursor
              : handle           ? Qt::PointingHandCursor
              : proposed         ? Qt::CrossCursor
                                 : Qt::ArrowCursor);
    presenter_.preview(inside && shown.overTime ? std::optional<Pointed>(Instant{point.x}) : proposed);

    QString hint = canTurn() ? tr("Drag to turn, click to start an orbit at the marked height")
                             : tr("Drag to pan, scroll to zoom");
    if (onStart)
        hint = canTurn() ? tr("Drag this start to slide it, with Shift to lift it; right-click removes it")
                         : tr("Drag this start to move it; right-click removes it");
    else if (handle)
        hint = tr("Click to see why this equilibrium has its type");
    else if (onLabel)
        hint = tr("Drag this label to move it");
    else if (axisAt(onCanvas))
        hint = tr("Click to type the limits of this axis; drag or scroll to move it alone");
    else if (!inside && !shown.unfinished.empty())
        hint =
            capitalised(toQt(joined(mapped(shown.unfinished, [](const Message& why) { return toText(why); }), "; ")));
    else if (!shown.parameters.empty())
        hint = tr("Click or drag to set the parameters; drag with Shift to pan");
    else if (proposed && !canTurn())
        hint = tr("Click to start an orbit, drag to pan, scroll to zoom");
    QString coordinates;
    if (inside && panel.showsAxes)
        coordinates = toQt(
            readableText(readingOf(panel.horizontal, point.x) + words("    ") + readingOf(panel.vertical, point.y)));
    else if (proposed)
        coordinates = briefPoint(model.stateOf(proposed->coordinates));
    Q_EMIT pointed(coordinates, hint);
}

void ViewWidget::setParameters(Point onCanvas) {
    const Picture& shown = *picture();
    const Panel& panel = shown.panel;
    const Point point = panel.fromCanvas({panel.frame.x.clamped(onCanvas.x), panel.frame.y.clamped(onCanvas.y)});
    const std::array values{shown.parameterAt ? shown.parameterAt(point.x) : simplestNear({}, point.x, panel.scale().x),
                            simplestNear({}, point.y, panel.scale().y)};
    const auto change = [&](Study& study) {
        for (std::size_t axis = 0; axis < shown.parameters.size(); ++axis)
            if (const Parameter* parameter = study.model->findParameter(shown.parameters[axis]))
                setValue(study, *parameter, decimalOf(values[axis]));
    };
    document_.edit(change, Gesture::Slider);
}

bool ViewWidget::canTurn() const {
    return std::holds_alternative<SpaceView>(document_.study().views[index_].kind);
}

void ViewWidget::turn(Point degrees) {
    const auto change = [&](Study& study) {
        auto& view = std::get<SpaceView>(study.views[index_].kind);
        view.azimuth = std::remainder(view.azimuth - degrees.x, 360);
        view.elevation = std::clamp(view.elevation - degrees.y, -89.0, 89.0);
    };
    document_.edit(change, Gesture::View);
}

void ViewWidget::drag(Grip& grip, Point onCanvas, bool shifted) {
    constexpr double degreesPerPoint = 0.5;
    grip.moved = grip.moved || length(onCanvas - grip.from) > dragThreshold;
    if (!grip.moved)
        return;
    setCursor(Qt::ClosedHandCursor);
    const Rectangle& frame = picture()->panel.frame;
    const Point shift = frame.fractionOf(grip.from) - frame.fractionOf(onCanvas);
    if (grip.handle && grip.handle->kind == Handle::Kind::Start)
        dragStart(grip.handle->index, {frame.x.clamped(onCanvas.x), frame.y.clamped(onCanvas.y)}, shifted);
    else if (grip.label)
        document_.edit(
            [&](Study& study) {
                moveLabel(study.views[index_].markup, picture()->panel, *grip.label,
                          grip.label->box.at({0.5, 0.5}) + onCanvas - grip.from);
            },
            Gesture::Label);
    else if (const auto axis = axisAt(grip.from))
        pan(grip.window, *axis == Qt::Horizontal ? Point{shift.x, 0} : Point{0, shift.y});
    else if (!picture()->parameters.empty() && !shifted)
        setParameters(onCanvas);
    else if (canTurn() && !shifted)
        turn(degreesPerPoint * (onCanvas - grip.last));
    else
        pan(grip.window, shift);
    grip.last = onCanvas;
}

void ViewWidget::dragStart(std::size_t start, Point onCanvas, bool shifted) {
    const Panel& panel = picture()->panel;
    const std::optional<Pointing>& pointing = picture()->pointing;
    if (!pointing || document_.study().model != rendering_->frame.study.model ||
        start >= document_.study().starts.size())
        return;
    const Pointing::Placement& place = shifted && pointing->lift ? pointing->lift : pointing->place;
    const Start moved =
        movedStart(*document_.study().model, place, document_.study().starts[start], panel.fromCanvas(onCanvas));
    document_.edit([&](Study& study) { study.starts[start] = moved; }, Gesture::Start);
}

void ViewWidget::click(const Grip& grip) {
    const Picture& shown = *picture();
    const Frame& frame = rendering_->frame;
    if (const auto axis = axisAt(grip.from); axis && !grip.handle && !grip.label)
        return editLimits(*axis);
    if (grip.handle && grip.handle->kind == Handle::Kind::Equilibrium)
        document_.selectEquilibrium(frame.equilibria.names[grip.handle->index]);
    if (grip.handle || grip.label || !shown.panel.frame.contains(grip.from) ||
        frame.study.model != document_.study().model)
        return;
    setParameters(grip.from);
    if (const auto start = startAt(*frame.study.model, shown, shown.panel.fromCanvas(grip.from)))
        document_.addStart(*start);
}

void ViewWidget::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || !grip_)
        return;
    Grip grip = *grip_;
    grip_.reset();
    if (grip.drawsBox) {
        drawBox(*event);
    } else if (!grip.moved && picture() != nullptr) {
        // A newer picture may have come since the press.
        grip.handle = handleNear(grip.from);
        click(grip);
    }
    unsetCursor();
    document_.endGesture();
}

void ViewWidget::wheelEvent(QWheelEvent* event) {
    constexpr double factorPerNotch = 0.82;
    if (picture() == nullptr || grip_)
        return;
    const Point fixed = picture()->panel.frame.fractionOf(toCanvas(event->position()));
    const double factor = std::pow(factorPerNotch, event->angleDelta().y() / 120.0);
    const auto axis = axisAt(toCanvas(event->position()));
    stretch({axis == Qt::Vertical ? 1 : factor, axis == Qt::Horizontal ? 1 : factor},
            {Range().clamped(fixed.x), Range().clamped(fixed.y)});
}

void ViewWidget::keyPressEvent(QKeyEvent* event) {
    const auto pressed = [&](Qt::Key key) { return event->key() == key ? 1.0 : 0.0; };
    const Point direction{pressed(Qt::Key_Right) - pressed(Qt::Key_Left), pressed(Qt::Key_Up) - pressed(Qt::Key_Down)};
    if (direction == Point() || picture() == nullptr) {
        PlotCanvas::keyPressEvent(event);
        return;
    }
    if (canTurn())
        turn(5 * direction);
    else
        pan(wantedWindow(), 0.08 * direction);
    gestureEnd_.start();
}

void ViewWidget::leaveEvent(QEvent* /*event*/) {
    snapped_.reset();
    updateOverlay();
    presenter_.preview(std::nullopt);
    Q_EMIT pointed({}, {});
}

void ViewWidget::focusInEvent(QFocusEvent* /*event*/) {
    Q_EMIT focused();
}

} // namespace phaselab
