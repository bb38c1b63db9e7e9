#include "core/figure/raster.h"
#include "core/numeric/instruction_set.h"

#include <array>
#include <cstring>
#include <utility>

namespace phaselab {
namespace {

constexpr int opaque = 256;
/// Round the layer, so that a line at the edge needs no test of each pixel.
constexpr int margin = 8;
constexpr double farAway = 1e6;
constexpr double widestThinLine = 2.2;

/// Red and blue are mixed in one multiplication, and green in another.
inline void blend(std::uint32_t& pixel, std::uint32_t ink, std::uint32_t alpha) {
    const auto mixed = [&](std::uint32_t mask) {
        return (((pixel & mask) * (opaque - alpha) + (ink & mask) * alpha) >> 8U) & mask;
    };
    pixel = 0xFF000000U | mixed(0xFF00FFU) | mixed(0xFF00U);
}

/// Blends a row of the layer into the pixels, and clears it.
struct LayDown {
    void operator()(std::uint32_t* pixels, std::uint8_t* layer, int width, std::uint32_t ink) const {
        constexpr int block = 16;
        const auto lay = [&](int column) { blend(pixels[column], ink, layer[column] + layer[column] / 128); };
        int first = 0;
        for (std::array<std::uint64_t, 2> words{}; first + block <= width; first += block) {
            std::memcpy(words.data(), layer + first, block);
            if ((words[0] | words[1]) == 0)
                continue;
#pragma omp simd
            for (int offset = 0; offset < block; ++offset)
                lay(first + offset);
            std::memset(layer + first, 0, block);
        }
        for (; first < width; ++first) {
            lay(first);
            layer[first] = 0;
        }
    }
};

bool isNear(Point point) {
    return std::abs(point.x) < farAway && std::abs(point.y) < farAway;
}

int floorOf(double value) {
    const int whole = static_cast<int>(value);
    return whole > value ? whole - 1 : whole;
}

/// The first pixel whose centre lies past the position.
int firstPast(double position) {
    return floorOf(position + 0.5);
}

/// Adds to each cell of a row the change in coverage that a piece of an edge makes there. Their running sum is then
/// the exact area covered.
void addEdgeInRow(float* row, double from, double to, double rise) {
    const auto [left, right] = std::minmax(from, to);
    const int last = static_cast<int>(right);
    const double perColumn = last > static_cast<int>(left) ? rise / (right - left) : 0;
    for (int cell = static_cast<int>(left); cell <= last; ++cell) {
        const Range part{std::max<double>(left, cell), std::min(right, cell + 1.0)};
        const double share = perColumn != 0 ? perColumn * part.width() : rise;
        row[cell] += static_cast<float>(share * (cell + 1 - part.middle()));
        row[cell + 1] += static_cast<float>(share * (part.middle() - cell));
    }
}

} // namespace

inline void Raster::ink(int column, int row, double coverage, Rgb colour) {
    if (coverage * opaque >= 1 && column >= 0 && column < width_ && row >= 0 && row < height_)
        blend(pixels_[static_cast<std::ptrdiff_t>(row) * width_ + column], static_cast<std::uint32_t>(colour),
              static_cast<std::uint32_t>(std::min(coverage, 1.0) * opaque));
}

void Raster::use(Rgb colour) {
    if (colour != layerColour_)
        flush();
    layerColour_ = colour;
}

void Raster::flush() {
    const std::optional<Range> rows = std::exchange(layerRows_, std::nullopt);
    if (!rows)
        return;
    static const auto layDown = Versions<LayDown, std::uint32_t*, std::uint8_t*, int, std::uint32_t>::choose(
        std::min(instructionSetOf(defaultLanePath()), InstructionSet::Avx2));
    for (std::ptrdiff_t row = std::max(floorOf(rows->low), 0); row <= std::min(floorOf(rows->high), height_ - 1); ++row)
        layDown(pixels_ + row * width_, &layer_[(row + margin) * (width_ + 2 * margin) + margin], width_,
                static_cast<std::uint32_t>(layerColour_));
}

// Wu's method, widened: each column of a shallow segment, or row of a steep one, shares out the line's thickness.
void Raster::thinSegment(Point from, Point to, double width) {
    if (std::max(from.y, to.y) < -width || std::min(from.y, to.y) > height_ + width)
        return;
    const bool steep = std::abs(to.y - from.y) > std::abs(to.x - from.x);
    if (steep) {
        std::swap(from.x, from.y);
        std::swap(to.x, to.y);
    }
    if (to.x < from.x)
        std::swap(from, to);
    const auto [columns, rows] = steep ? std::pair(height_, width_) : std::pair(width_, height_);
    const int first = std::max(firstPast(from.x), 0);
    const int end = std::min(firstPast(to.x), columns);
    if (first >= end)
        return;
    const std::ptrdiff_t columnStride = steep ? width_ + 2 * margin : 1;
    const std::ptrdiff_t rowStride = steep ? 1 : width_ + 2 * margin;
    const double slope = (to.y - from.y) / (to.x - from.x);
    const double thickness = width * std::sqrt(1 + slope * slope);
    const int wholeInk = static_cast<int>(thickness * opaque);
    const int reached = wholeInk / opaque + 2;
    const auto lastTop = static_cast<unsigned>((rows + 2 * margin - reached) * opaque);
    double edge = (margin + from.y + slope * (first + 0.5 - from.x) - thickness / 2) * opaque;
    std::uint8_t* line = layer_.data() + (margin + first) * columnStride;
    for (int column = first; column < end; ++column, edge += slope * opaque, line += columnStride) {
        const auto top = static_cast<unsigned>(static_cast<int>(edge));
        if (top >= lastTop)
            continue;
        std::uint8_t* cell = line + top / opaque * rowStride;
        int rest = wholeInk;
        int room = opaque - static_cast<int>(top % opaque);
        for (int row = 0; row < reached; ++row, cell += rowStride, room = opaque) {
            const int share = std::min(rest, room);
            *cell += static_cast<unsigned>((255 - *cell) * share) / opaque;
            rest -= share;
        }
    }
}

void Raster::bar(Point from, Point to, double width, Range beyond, Rgb colour) {
    const double size = length(to - from);
    if (!isNear(from) || !isNear(to) || size == 0 || std::max(from.y, to.y) < -2 * width ||
        std::min(from.y, to.y) > height_ + 2 * width)
        return;
    const Point along = 1 / size * (to - from);
    const bool steep = std::abs(along.y) > std::abs(along.x);
    const auto turned = [steep](Point point) { return steep ? Point{point.y, point.x} : point; };
    const Point start = turned(from);
    const Point direction = turned(along);
    const double reach = width / 2 + 0.5;
    const double overhang = std::max(beyond.low, beyond.high) + 0.5 + reach * std::abs(direction.y);
    const Range columns = Range{start.x, start.x}.including(turned(to).x);
    const double slope = direction.y / direction.x;
    const double halfHeight = reach / std::abs(direction.x);
    const int end = std::min(firstPast(columns.high + overhang), steep ? height_ : width_);
    for (int column = std::max(firstPast(columns.low - overhang), 0); column < end; ++column) {
        const double middle = start.y + slope * (column + 0.5 - start.x);
        for (int row = firstPast(middle - halfHeight); row + 0.5 < middle + halfHeight; ++row) {
            const Point offset = Point{column + 0.5, row + 0.5} - start;
            const double across =
                std::min(reach - std::abs(dot(offset, perpendicular(direction))), std::min(width, 1.0));
            const double past = dot(offset, direction);
            const double within = std::clamp(std::min(past + beyond.low, size + beyond.high - past) + 0.5, 0.0, 1.0);
            ink(steep ? row : column, steep ? column : row, across * within, colour);
        }
    }
}

void Raster::strokeWithBars(std::span<const Point> path, double width, Rgb colour) {
    // Two bars that only met would leave a pale seam.
    constexpr double overlap = 0.35;
    for (std::size_t k = 1; k < path.size(); ++k)
        bar(path[k - 1], path[k], width, {k > 1 ? overlap : 0, k + 1 < path.size() ? overlap : 0}, colour);
}

void Raster::stroke(std::span<const Point> path, double width, Rgb colour) {
    if (path.empty())
        return;
    Range rows{path.front().y, path.front().y};
    bool near = true;
    for (const Point point : path) {
        rows = rows.including(point.y);
        near = near && isNear(point);
    }
    if (near && (rows.high < -width || rows.low > height_ + width))
        return;
    use(colour);
    if (width > widestThinLine || !near)
        return strokeWithBars(path, width, colour);
    layer_.resize(static_cast<std::size_t>(width_ + 2 * margin) * (height_ + 2 * margin));
    for (std::size_t k = 1; k < path.size(); ++k)
        thinSegment(path[k - 1], path[k], width);
    layerRows_ = layerRows_.value_or(rows).including(rows.low - 2 * width).including(rows.high + 2 * width);
}

void Raster::strokeDashed(std::span<const Point> path, double width, std::span<const double> pattern, Rgb colour) {
    if (path.empty() || !std::ranges::all_of(path, isNear))
        return;
    use(colour);
    // The ends of a thin segment fall on whole pixels, which only dots would show.
    const auto draw = [&](const Path& dash, double ink) {
        if (ink * width < 3)
            strokeWithBars(dash, width, colour);
        else
            stroke(dash, width, colour);
    };
    std::size_t piece = 0;
    double left = pattern[0] * width;
    Path dash{path.front()};
    for (std::size_t k = 1; k < path.size(); ++k) {
        const Point step = path[k] - path[k - 1];
        const double size = length(step);
        double done = 0;
        while (size - done > left) {
            done += left;
            dash.push_back(path[k - 1] + done / size * step);
            if (piece % 2 == 0)
                draw(dash, pattern[piece]);
            dash.erase(dash.begin(), dash.end() - 1);
            piece = piece + 1 < pattern.size() ? piece + 1 : 0;
            left = pattern[piece] * width;
        }
        left -= size - done;
        dash.push_back(path[k]);
    }
    if (piece % 2 == 0)
        draw(dash, pattern[piece]);
}

void Raster::rim(std::span<const Point> corners, double width, Rgb colour) {
    use(colour);
    for (std::size_t k = 0; k < corners.size(); ++k)
        bar(corners[k], corners[(k + 1) % corners.size()], width, {-width / 2, width / 2}, colour);
}

void Raster::fill(std::span<const Point> corners, Rgb colour) {
    if (corners.empty() || !std::ranges::all_of(corners, isNear))
        return;
    use(colour);
    const auto [leftmost, rightmost] = std::ranges::minmax(corners, {}, &Point::x);
    const auto [topmost, lowest] = std::ranges::minmax(corners, {}, &Point::y);
    if (lowest.y < 0 || topmost.y > height_)
        return;
    const int left = floorOf(leftmost.x);
    const int top = floorOf(topmost.y);
    const int columns = floorOf(rightmost.x) - left + 3;
    const int rows = floorOf(lowest.y) - top + 1;
    areas_.assign(static_cast<std::size_t>(columns) * rows, 0);
    const auto rowOf = [&](int row) { return &areas_[static_cast<std::size_t>(row) * columns]; };
    const Point origin{static_cast<double>(left), static_cast<double>(top)};
    for (std::size_t k = 0; k < corners.size(); ++k) {
        const Point from = corners[k] - origin;
        const Point step = corners[(k + 1) % corners.size()] - corners[k];
        const Range heights = Range{from.y, from.y}.including(from.y + step.y);
        const double slope = step.x / step.y;
        const auto columnAt = [&](double y) { return std::max(from.x + slope * (y - from.y), 0.0); };
        for (int row = static_cast<int>(heights.low); row < std::min<double>(heights.high, rows); ++row)
            if (const Range part{std::max<double>(heights.low, row), std::min(heights.high, row + 1.0)};
                part.width() > 1e-6)
                addEdgeInRow(rowOf(row), columnAt(part.low), columnAt(part.high), std::copysign(part.width(), step.y));
    }
    for (int row = 0; row < rows; ++row) {
        float covered = 0;
        for (int column = 0; column < columns; ++column) {
            covered += rowOf(row)[column];
            ink(left + column, top + row, std::abs(covered) + 1e-4, colour);
        }
    }
}

void Raster::stamp(const Stencil& stencil, int column, int row, Rgb colour) {
    use(colour);
    if (stencil.coverage.empty())
        return;
    const int left = column + stencil.left;
    const int top = row + stencil.top;
    const int bottom = std::min(top + static_cast<int>(stencil.coverage.size()) / stencil.width, height_);
    const int right = std::min(left + stencil.width, width_);
    for (std::ptrdiff_t y = std::max(top, 0); y < bottom; ++y) {
        const std::uint8_t* coverage = &stencil.coverage[(y - top) * stencil.width];
        std::uint32_t* pixels = pixels_ + y * width_;
#pragma omp simd
        for (int x = std::max(left, 0); x < right; ++x)
            blend(pixels[x], static_cast<std::uint32_t>(colour), coverage[x - left] + coverage[x - left] / 128);
    }
}

} // namespace phaselab
