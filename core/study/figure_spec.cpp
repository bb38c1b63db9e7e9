#include "core/study/figure_spec.h"
#include "core/base/unicode.h"

namespace phaselab {

std::optional<std::pair<std::size_t, std::size_t>> nextMathematics(const std::string& line, std::size_t begin) {
    for (std::size_t open = line.find_first_of("`$", begin); open != std::string::npos;
         open = line.find_first_of("`$", open + 1)) {
        const std::size_t close = line.find(line[open], open + 1);
        if (close != std::string::npos && (line[open] == '`' || (close > open + 1 && line[open + 1] != ' ' &&
                                                                 line[close - 1] != ' ' && !isDigit(line[close + 1]))))
            return std::pair(open, close);
    }
    return std::nullopt;
}

const Choices<Colour>& orbitColours() {
    static const Choices<Colour> all{
        {{Ink::Orbit}, "black", message("Black")},    {{Ink::Muted, 0, 0.7}, "grey", message("Grey")},
        {seriesColour(0), "blue", message("Blue")},   {seriesColour(1), "orange", message("Orange")},
        {seriesColour(2), "green", message("Green")}, {seriesColour(3), "pink", message("Pink")},
        {seriesColour(4), "ochre", message("Ochre")}, {seriesColour(5), "sky", message("Sky blue")},
        {{Ink::Warning}, "red", message("Red")},      {{Ink::Highlight}, "violet", message("Violet")}};
    return all;
}

const Choices<Dash>& dashes() {
    static const Choices<Dash> all{{Dash::Solid, "solid", message("Solid")},
                                   {Dash::Dashed, "dashed", message("Dashed")},
                                   {Dash::Dotted, "dotted", message("Dotted")},
                                   {Dash::DashDotted, "dash-dot", message("Dash and dot")},
                                   {Dash::LongDashed, "long", message("Long dashes")},
                                   {Dash::DashDotDotted, "dash-dot-dot", message("Dash, two dots")}};
    return all;
}

const Choices<LegendPlace>& legendPlaces() {
    static const Choices<LegendPlace> all{{LegendPlace::Above, "above", message("Above")},
                                          {LegendPlace::Below, "below", message("Below")},
                                          {LegendPlace::Right, "right", message("To the right")},
                                          {LegendPlace::TopRight, "top-right", message("Inside, top right")},
                                          {LegendPlace::TopLeft, "top-left", message("Inside, top left")},
                                          {LegendPlace::BottomRight, "bottom-right", message("Inside, bottom right")},
                                          {LegendPlace::BottomLeft, "bottom-left", message("Inside, bottom left")},
                                          {LegendPlace::Hidden, "none", message("No legend")}};
    return all;
}

const Choices<Arrangement>& arrangements() {
    static const Choices<Arrangement> all{
        {Arrangement::Single, "single", message("This view alone")},
        {Arrangement::Views, "views", message("Several views")},
        {Arrangement::Values, "values", message("This view at several values")},
        {Arrangement::Regions, "regions", message("A map with a portrait of each region")}};
    return all;
}

const Choices<Language>& languages() {
    static const Choices<Language> all{{Language::English, "en", message("English")},
                                       {Language::French, "fr", message("French")}};
    return all;
}

} // namespace phaselab
