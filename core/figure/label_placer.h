#pragma once

#include "core/figure/panel.h"
#include <array>

namespace phaselab {

/// Sets labels beside points, where they cover least of what the panel already holds. A distant one gets a leader.
/// One that the author has moved stays where it was put.
class LabelPlacer {
public:
    explicit LabelPlacer(Panel& panel);

    enum class Need { Always, IfClear };
    /// With Need::IfClear the label is left out rather than put over a marker or another label.
    void add(Point at, MathText text, Colour colour = {}, double scale = 1, Need need = Need::Always);
    /// The same for a label whose place is remembered under a key of its own, not under its text.
    void add(const std::string& key, Label label, Need need);
    /// One of the author's notes, kept inside the frame.
    void addNote(Point at, MathText text, std::size_t number);
    /// A small label right on its point, as on a contour map. It is left out if that place is taken.
    void addOver(Point at, MathText text, Colour colour, bool clearsBehind = true);

private:
    /// Gives the label its best offset, and returns the cost of that.
    double choosePlace(Label& label) const;
    /// The line from a label's point to its box, on the canvas. There is none where the label is near, and nearer to
    /// its own point than to any other.
    [[nodiscard]] std::optional<std::array<Point, 2>> leaderOf(const Label& label) const;
    [[nodiscard]] double costOfLeader(const std::array<Point, 2>& leader) const;
    void put(Label label);
    void mark(const Rectangle& area, float weight);
    void markLine(const Polyline& line);
    [[nodiscard]] double costOf(const Rectangle& area) const;
    template <class Visit>
    void forCells(const Rectangle& area, const Visit& visit) const;

    Panel& panel_;
    std::size_t columns_;
    std::size_t rows_;
    std::vector<float> ink_;
    std::vector<Point> rivals_; ///< On the canvas: the markers that a label could be taken to name.
    std::vector<Rectangle> labels_;
    std::vector<std::array<Point, 2>> leaders_;
};

} // namespace phaselab
