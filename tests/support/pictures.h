#pragma once

#include "core/views/frame.h"
#include "tests/support/models.h"

namespace phaselab::test {

inline Frame frameOf(const Study& study, Canvas canvas = {}) {
    Results results;
    Solver solver(results, Quality::Final);
    return composeFrame(study, std::vector(study.views.size(), canvas), solver);
}

template <class Kind>
std::vector<Kind> itemsOf(const std::vector<Item>& items) {
    std::vector<Kind> found;
    for (const Item& item : items)
        if (const auto* one = std::get_if<Kind>(&item))
            found.push_back(*one);
    return found;
}

/// The curves of one colour.
inline std::vector<Path> curvesIn(const Panel& panel, Colour colour) {
    std::vector<Path> curves;
    for (const Polyline& line : itemsOf<Polyline>(panel.items))
        if (line.stroke.colour == colour)
            curves.push_back(line.points);
    return curves;
}

/// Whether a label in the panel or its margin holds the words.
inline bool says(const Panel& panel, std::string_view words) {
    const auto holds = [&](const Label& label) { return plainText(label.text).find(words) != std::string::npos; };
    return std::ranges::any_of(itemsOf<Label>(panel.items), holds) ||
           std::ranges::any_of(itemsOf<Label>(panel.margin), holds);
}

} // namespace phaselab::test
