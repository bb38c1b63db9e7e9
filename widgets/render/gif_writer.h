#pragma once

#include "core/base/diagnostic.h"

#include <QImage>

#include <memory>

struct GifFileType;

namespace phaselab {

/// Builds an animation that loops, frame by frame. A failure is thrown as a Refusal.
class GifWriter {
public:
    GifWriter();

    /// All frames must have one size.
    void add(const QImage& frame, double seconds);
    std::string finish() &&;

private:
    struct Close {
        void operator()(GifFileType* file) const;
    };

    void begin(QSize size);

    std::string bytes_;
    std::unique_ptr<GifFileType, Close> file_;
    bool begun_ = false;
    double elapsed_ = 0; ///< In hundredths of a second.
};

} // namespace phaselab
