#include "core/figure/drawing.h"
#include "core/integrate/fractional_stepper.h"
#include "core/views/layers/equilibrium_layer.h"
#include "core/views/layers/legends.h"
#include "core/views/views.h"
#include <numbers>

// The trace–determinant plane and the complex plane, where the equilibrium in focus leaves its trail.
namespace phaselab {
namespace {

using Spectrum = std::vector<Complex>;

constexpr Colour stableTint{Ink::Series, 5, 0.13};
constexpr Stroke boundary{{Ink::Muted}, 0.7};
constexpr Colour trailColour{Ink::Highlight, 0, 0.6};

/// The spectra that the equilibrium has had, ending with the present one. Empty if it has none.
std::vector<Spectrum> historyOf(Scene& scene, std::optional<std::size_t> index) {
    const NamedEquilibria& equilibria = scene.equilibria();
    if (!index || equilibria.found->isolated[*index].linear.eigenvalues.empty())
        return {};
    const Trail& trail = scene.study.trail;
    std::vector<Spectrum> history =
        trail.name == equilibria.names[*index] ? trail.eigenvalues : std::vector<Spectrum>();
    history.push_back(equilibria.found->isolated[*index].linear.eigenvalues);
    return history;
}

Point traceAndDeterminant(const Spectrum& values) {
    return {(values[0] + values[1]).real(), (values[0] * values[1]).real()};
}

/// The least power of two, or one and a half times one, with room for `size`. Coarse steps keep the axes still in a
/// drag.
double reachFor(double size) {
    const double wanted = size > 1e-40 ? std::min(1.25 * size, 1e40) : 1;
    const double power = std::exp2(std::ceil(std::log2(wanted)));
    return 0.75 * power >= wanted ? 0.75 * power : power;
}

/// A name for a region, if it fits in the frame.
void nameRegion(LabelPlacer& labels, const Panel& panel, Point at, const Message& name) {
    if (panel.window().contains(at))
        labels.addOver(at, words(toText(name)), {Ink::Muted}, false);
}

void drawRegions(Panel& panel) {
    const auto [across, up] = panel.window();
    if (across.low < 0 && up.high > 0)
        panel.items.emplace_back(
            rectangleArea({{across.low, across.clamped(0)}, {up.clamped(0), up.high}}, stableTint));
    const auto parabola = [&, span = across](double fraction) {
        return Point{span.at(fraction), pointwise::square(span.at(fraction)) / 4};
    };
    Path path{parabola(0)};
    appendSmoothly(path, panel, parabola);
    addCurve(panel, path, boundary);
    addLevel(panel, 0, boundary);
    addCurve(panel, {{0, 0}, {0, std::max(up.high, 0.0)}}, boundary);
}

void drawUnitDisc(Panel& panel) {
    constexpr int sides = 120;
    Path circle;
    for (int k = 0; k <= sides; ++k)
        circle.push_back({std::cos(2 * std::numbers::pi * k / sides), std::sin(2 * std::numbers::pi * k / sides)});
    panel.items.emplace_back(
        Area{{mapped(circle, [&](Point point) { return panel.window().nearestTo(point); })}, stableTint});
    addCurve(panel, circle, boundary);
}

/// Matignon's: eigenvalues are stable outside |arg λ| ≤ α π/2. With several orders, that of the largest.
void drawSector(Panel& panel, const State& orders) {
    constexpr int rays = 360;
    const Rectangle window = panel.window();
    const double angle = std::ranges::max(orders) * std::numbers::pi / 2;
    Path outline{window.nearestTo({})};
    for (int k = 0; k <= rays; ++k) {
        const double own = std::lerp(angle, 2 * std::numbers::pi - angle, static_cast<double>(k) / rays);
        const Point way{std::cos(own), std::sin(own)};
        const double reach = std::min(std::abs((way.x < 0 ? window.x.low : window.x.high) / way.x),
                                      std::abs((way.y < 0 ? window.y.low : window.y.high) / way.y));
        outline.push_back(window.nearestTo((k % rays == 0 ? reach : 1.02 * reach) * way));
    }
    panel.items.emplace_back(Area{{outline}, stableTint});
    addCurve(panel, {outline[1], {}, outline.back()}, boundary);
}

void nameRegions(LabelPlacer& labels, const Panel& panel) {
    const double top = std::max(panel.vertical.range.high, 0.0);
    for (const double edge : {panel.horizontal.range.low, panel.horizontal.range.high}) {
        const double inner = std::copysign(std::min(std::sqrt(0.88 * top) * 1.04, std::abs(edge) / 2), edge);
        nameRegion(labels, panel, {inner, 0.88 * top},
                   nameOf(edge < 0 ? EquilibriumType::StableFocus : EquilibriumType::UnstableFocus));
        const double outer = 0.7 * edge;
        nameRegion(labels, panel, {outer, std::min(outer * outer / 16, top / 7)},
                   nameOf(edge < 0 ? EquilibriumType::StableNode : EquilibriumType::UnstableNode));
    }
    if (const Point onAxis{0, 0.6 * top}; panel.window().contains(onAxis))
        labels.addOver(onAxis, words(toText(nameOf(EquilibriumType::Centre))), {Ink::Muted});
    nameRegion(labels, panel, {0, std::min(0.6 * panel.vertical.range.low, 0.0)}, nameOf(EquilibriumType::Saddle));
}

} // namespace

Picture composeView(Scene& scene, const TraceView& /*view*/, const Framing& framing) {
    const NamedEquilibria& equilibria = scene.equilibria();
    Path trail;
    double size = 0;
    for (const Spectrum& values : historyOf(scene, equilibria.inFocus())) {
        const auto [trace, determinant] = trail.emplace_back(traceAndDeterminant(values));
        size = std::max({size, std::abs(trace), std::sqrt(determinant > 0 ? 4 * determinant : -8 * determinant)});
    }
    const double reach = reachFor(size);
    const Rectangle window =
        framing.zoom.value_or(Rectangle{{-reach, reach}, {-reach * reach / 9, reach * reach / 4.5}});
    Picture picture{framing.panelFor(
        {{window.x, words(toText(message("trace")))}, {window.y, words(toText(message("determinant")))}})};
    drawRegions(picture.panel);
    if (trail.size() > 1) {
        addCurve(picture.panel, trail, {trailColour, 1.3});
        framing.recorder.curve("trail", {"trace", "determinant"}, trail);
    }
    for (std::size_t index = 0; index < equilibria.names.size(); ++index)
        if (const Spectrum& values = equilibria.found->isolated[index].linear.eigenvalues; !values.empty()) {
            addEquilibrium(picture, equilibria, index, traceAndDeterminant(values));
            framing.recorder.curve("equilibrium " + equilibria.names[index], {"trace", "determinant"},
                                   {traceAndDeterminant(values)});
        }
    LabelPlacer labels(picture.panel);
    nameRegions(labels, picture.panel);
    addEquilibriumNames(labels, picture, equilibria);
    return picture;
}

Picture composeView(Scene& scene, const EigenvalueView& /*view*/, const Framing& framing) {
    const NamedEquilibria& equilibria = scene.equilibria();
    const std::vector<Spectrum> history = historyOf(scene, equilibria.inFocus());
    if (history.empty())
        return notice(framing.canvas, message("There is no isolated equilibrium with a linearisation to show."));
    const bool isMap = scene.model.is<Iterated>();
    double imaginary = isMap ? 1 : 0;
    // A delay has roots without end, and the first few tell the story.
    const std::size_t framed = scene.model.is<Delayed>() ? 2 + scene.model.dimension() : SIZE_MAX;
    Range real{-imaginary, imaginary};
    for (const Spectrum& values : history)
        for (const Complex value : std::span(values).first(std::min(values.size(), framed))) {
            real = real.including(value.real());
            imaginary = std::max(imaginary, value.imag());
        }
    const double least = std::max(real.width(), imaginary / (scene.model.is<Delayed>() ? 4 : 1)) / 4;
    const double up = reachFor(std::max(imaginary, least));
    const Rectangle window = framing.zoom.value_or(
        Rectangle{{-reachFor(std::max(-real.low, least)), reachFor(std::max(real.high, least))}, {-up, up}});
    const Marker marker{{}, Shape::Cross, {Ink::Text}, 3};
    std::vector<LegendEntry> legend{
        {.text = words(toText(scene.model.is<Delayed>() ? message("roots at") : message("eigenvalues at")) + ' ') +
                 mathName(equilibria.names[*equilibria.inFocus()]),
         .marker = marker},
        {.text = words(toText(isMap ? message("unit disc") : message("stable side"))), .patch = stableTint}};
    const Marker earlier{{}, Shape::Filled, trailColour, 0.5};
    if (std::ranges::any_of(history, [&](const Spectrum& values) { return values != history.back(); }))
        legend.push_back({.text = words(toText(message("at earlier values"))), .marker = earlier});
    Picture picture{framing.panelFor(
        {{window.x, words("Re ") + mathName("lambda")}, {window.y, words("Im ") + mathName("lambda")}, legend, isMap})};
    Panel& panel = picture.panel;
    if (isMap)
        drawUnitDisc(panel);
    else if (scene.model.is<Fractional>())
        drawSector(panel, ordersOf(scene.model, scene.study.values));
    else if (window.x.low < 0)
        panel.items.emplace_back(rectangleArea({{window.x.low, window.x.clamped(0)}, window.y}, stableTint));
    addLevel(panel, 0, {{Ink::Field}, 0.6});
    addUpright(panel, 0, isMap || scene.model.is<Fractional>() ? Stroke{{Ink::Field}, 0.6} : boundary);
    // Eigenvalues change their order where they meet, so the trail is dots, not lines.
    for (const Spectrum& values : history)
        for (const Complex value : values) {
            const Point at{value.real(), value.imag()};
            framing.recorder.curve(&values == &history.back() ? "eigenvalue" : "trail", {"re", "im"}, {at});
            addMarker(panel, &values == &history.back() ? Marker{at, marker.shape, marker.colour, marker.radius}
                                                        : Marker{at, earlier.shape, earlier.colour, earlier.radius});
        }
    return picture;
}

} // namespace phaselab
