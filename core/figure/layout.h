#pragma once

#include "core/figure/panel.h"

#include <array>
#include <functional>

namespace phaselab {

/// What a view wants.
struct PanelPlan {
    Axis horizontal;
    Axis vertical;
    std::vector<LegendEntry> legend;
    bool equalScales = false; ///< The narrower range grows until a unit is as long on both axes.
    bool showsAxes = true;
};

/// The room between a frame and the edges of its canvas.
struct Margins {
    double left = 0;
    double right = 0;
    double bottom = 0;
    double top = 0;
};

struct AxisDressing {
    std::optional<MathText> title;
    std::vector<Tick> ticks; ///< At values, also on a logarithmic axis.
    bool numbered = true;    ///< It has its round ticks as well.
};

/// What the author, or a figure of several panels, wants instead.
struct Dressing {
    MathText letter;
    MathText title;
    std::array<AxisDressing, 3> axes;
    LegendPlace legendPlace = LegendPlace::Above;
    std::optional<std::vector<LegendEntry>> legend; ///< In place of the view's.
    std::vector<LegendEntry> faults;
    std::map<std::string, MathText> legendTexts; ///< By plainText of an entry. An empty text drops the entry.
    std::map<std::string, Point> labelOffsets;
    std::map<std::string, Point> namedBefore;
    Margins least;
    bool sharesVertical = false; ///< The panel on its left labels the vertical axis.
    bool printed = false;        ///< It need not keep room for what a drag may bring.
};

/// A panel without items: its frame, ticks, titles and legend.
Panel layOut(const Canvas& canvas, PanelPlan plan, const Dressing& dressing = {});

Margins marginsOf(const Panel& panel);

/// The author's ticks, and those of the round ones that leave them room. `room` is what a label takes on the axis.
std::vector<Tick> dressedTicks(const Axis& axis, const AxisDressing& dressing,
                               const std::function<double(const MathText&)>& room);

/// A strip of that width, and as high as it needs, with the title and the legend that several panels share.
Panel bannerPanel(Canvas canvas, const std::vector<LegendEntry>& legend, const Dressing& dressing);

/// A panel that holds only a sentence.
Panel noticePanel(const Canvas& canvas, const std::string& sentence);

} // namespace phaselab
