#include "core/print/regions_figure.h"

#include "core/base/number_text.h"
#include "core/base/readable_numbers.h"
#include "core/print/variants.h"
#include "core/sheet/sheet.h"

namespace phaselab {
namespace {

/// The study with one view: its first plane, or a new one, with what tells regimes apart at a small size.
Study portraitStudy(Study study, std::size_t count, std::size_t columns, Point size) {
    const auto own = std::ranges::find_if(
        study.views, [](const ViewSpec& view) { return std::holds_alternative<PlaneView>(view.kind); });
    ViewSpec view = own != study.views.end() ? *own : ViewSpec();
    auto& plane = std::get<PlaneView>(view.kind);
    plane.field = plane.nullclines = plane.backward = plane.names = false;
    plane.separatrices = true;
    view.markup.title.clear();
    view.markup.notes.clear();
    view.figure = {.width = size.x,
                   .height = size.y,
                   .arrangement = Arrangement::Values,
                   .values = joined(std::vector<std::string>(count, "0"), ";"),
                   .columns = columns};
    study.views = {view};
    study.followed.clear();
    study.frozen.clear();
    study.showsSamples = true;
    return study;
}

MathText whereSentence(const std::vector<const Parameter*>& parameters, const Path& points) {
    std::vector<MathText> places;
    for (const auto [x, y] : points)
        places.push_back(filledIn(message("%1 in region %2"),
                                  {mathPoint({x, y}, 7), mathNumber(static_cast<double>(places.size() + 1))}));
    return filledIn(message("The portraits are for %1 = %2."),
                    {words("(") + mathName(parameters[0]->name) + words(listSeparator()) +
                         mathName(parameters[1]->name) + words(")"),
                     joined(places, toText(message("; ")))});
}

} // namespace

PrintedFigure composeRegionsFigure(const Study& study, std::size_t view, Solver& solver) {
    Study ofMap = study;
    auto* map = std::get_if<TwoParameterView>(&ofMap.views[view].kind);
    if (map == nullptr)
        refuse(message("only a map of two parameters has regions"));
    map->numbered = true;
    const Grid grid = gridOf(study, view);
    FigureSpec& spec = ofMap.views[view].figure;
    spec = {.width = grid.size.x, .height = grid.size.y, .caption = spec.caption};
    PrintedFigure printed = drawVariants({{ofMap}}, view, solver);
    if (printed.regions.empty())
        return printed;

    const auto parameters = chosenParameters(*study.model, {map->horizontal, map->vertical});
    const std::size_t count = printed.regions.size();
    const std::size_t columns =
        std::min(study.views[view].figure.columns.value_or(count == 4 || count > 6 ? 4 : 3), count);
    const std::size_t rows = (count + columns - 1) / columns;
    const double side = grid.size.x / static_cast<double>(std::max<std::size_t>(columns, 3));
    const Study small = portraitStudy(study, count, columns, {grid.size.x, side * static_cast<double>(rows) + 6});
    PrintedFigure portraits = drawVariants(
        numberedVariants(small, {parameters[0]->key, parameters[1]->key}, printed.regions, solver), 0, solver);
    for (Figure::Part& part : printed.figure.parts)
        part.corner.y += portraits.figure.size.y;
    printed.figure.size.y += portraits.figure.size.y;
    for (Figure::Part& part : portraits.figure.parts) {
        // The map's view is not the place to remember where their labels were dragged.
        part.view = view;
        part.panel.movables.clear();
        printed.figure.parts.push_back(std::move(part));
    }
    if (trimmed(spec.caption).empty())
        printed.caption = joined({printed.caption, whereSentence(parameters, printed.regions), portraits.key}, " ");
    return printed;
}

} // namespace phaselab
