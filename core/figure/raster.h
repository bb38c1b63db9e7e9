#pragma once

#include "core/figure/style.h"
#include "core/numeric/point.h"

#include <optional>
#include <span>

namespace phaselab {

/// How much of each pixel a shape covers, from 0 to 255, row by row.
struct Stencil {
    int left = 0;
    int top = 0;
    int width = 0;
    std::vector<std::uint8_t> coverage;
};

/// Draws smooth-edged, opaque shapes into rows of 0xFFRRGGBB pixels. It gives up exact joins for speed.
/// Positions are in pixels from the top left corner. What lies outside, or is not finite, is left out.
class Raster {
public:
    Raster(std::span<std::uint32_t> pixels, int width)
        : pixels_(pixels.data()), width_(width), height_(static_cast<int>(pixels.size()) / width) {}
    ~Raster() { flush(); }
    Raster(const Raster&) = delete;
    Raster& operator=(const Raster&) = delete;

    /// Whether any pixel lies within about that distance of the position.
    [[nodiscard]] bool reaches(Point at, double distance) const {
        return Range{-distance, width_ + distance}.contains(at.x) &&
               Range{-distance, height_ + distance}.contains(at.y);
    }

    void stroke(std::span<const Point> path, double width, Rgb colour);
    /// Thin strokes of one colour gather in a layer of a byte per pixel, which fits the processor's cache. This puts
    /// them into the pixels, as drawing in another colour does.
    void flush();
    /// `pattern` holds the lengths of ink and gap by turns, in widths of the line.
    void strokeDashed(std::span<const Point> path, double width, std::span<const double> pattern, Rgb colour);
    /// The sides of a polygon, with square corners.
    void rim(std::span<const Point> corners, double width, Rgb colour);
    /// A polygon that does not cross itself. The work grows with the area of its bounding box.
    void fill(std::span<const Point> corners, Rgb colour);
    void stamp(const Stencil& stencil, int column, int row, Rgb colour);

private:
    void use(Rgb colour);
    void thinSegment(Point from, Point to, double width);
    /// A rectangle along the segment, which reaches `beyond.low` before it and `beyond.high` past it.
    void bar(Point from, Point to, double width, Range beyond, Rgb colour);
    void strokeWithBars(std::span<const Point> path, double width, Rgb colour);
    void ink(int column, int row, double coverage, Rgb colour);

    std::uint32_t* pixels_;
    int width_;
    int height_;
    std::vector<float> areas_;
    std::vector<std::uint8_t> layer_;
    Rgb layerColour_{};
    std::optional<Range> layerRows_; ///< Those that may hold ink.
};

} // namespace phaselab
