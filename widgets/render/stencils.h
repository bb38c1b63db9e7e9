#pragma once

#include "core/figure/raster.h"
#include "core/figure/surface.h"

#include <QPoint>

#include <memory>
#include <mutex>

// What a draft draws many times over is drawn once, and then stamped. Any thread may ask for these.
namespace phaselab {

/// A position to a quarter of a pixel.
struct PixelPlace {
    static constexpr int phases = 4;

    explicit PixelPlace(Point position);

    QPoint pixel;
    QPoint phase;
};

/// The lettering's own place, colour and patch play no part. There are `scale` pixels to the point.
std::shared_ptr<const Stencil> stencilOf(const Lettering& lettering, QPoint phase, double scale, Theme theme);

/// One kind of arrow or square, in every direction and at every phase.
class SymbolStencils {
public:
    /// A square has no form, and its size is its radius.
    struct Kind {
        std::optional<Arrows::Form> form;
        double size;
        double scale;

        bool operator==(const Kind&) const = default;
    };

    explicit SymbolStencils(const Kind& kind) : kind_(kind) {}
    static std::shared_ptr<SymbolStencils> of(const Kind& kind);

    [[nodiscard]] const Kind& kind() const { return kind_; }
    const Stencil& at(QPoint phase, Point direction);

private:
    static constexpr int directions = 120;

    struct Slot {
        std::once_flag drawn;
        Stencil stencil;
    };

    [[nodiscard]] Stencil draw(QPoint phase, double angle) const;

    Kind kind_;
    std::array<Slot, std::size_t{directions} * PixelPlace::phases * PixelPlace::phases> slots_;
};

} // namespace phaselab
