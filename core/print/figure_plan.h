#pragma once

#include "core/study/scene.h"
#include "core/study/view_settings.h"

// What a figure is made of, before anything is drawn.
namespace phaselab {

constexpr double pointsPerMillimetre = 72 / 25.4;

/// The view whose figure was exported last, else the first.
std::size_t exportedView(const Study& study);
void markExported(Study& study, std::size_t view);

/// The views that the figure of `view` shows, each once.
std::vector<std::size_t> viewsInFigure(const Study& study, std::size_t view);

struct Grid {
    std::size_t panels = 1;
    std::size_t columns = 1;
    Point size; ///< In millimetres.

    [[nodiscard]] std::size_t rows() const { return (panels + columns - 1) / columns; }
};

Grid gridOf(const Study& study, std::size_t view);

/// A value of a parameter, and how it is written.
struct SweptValue {
    Rational value;
    std::string text;
};

/// From one end of the sweep to the other, spaced as the slider is, and all with as many decimals.
std::vector<SweptValue> sweepSettings(const Study& study, const SweepSpec& sweep);

/// Three values for panels: before, at and after a bifurcation.
struct Crossing {
    SpecialPoint point;
    std::string values;
};

/// One for each point of the parameter's diagram. The values beside it are round, and short of the next point.
std::vector<Crossing> crossingsOf(Scene& scene, const Parameter& parameter);

} // namespace phaselab
