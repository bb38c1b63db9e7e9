#pragma once

#include "core/views/picture.h"
#include "widgets/controls/value_slider.h"

namespace phaselab {

/// The bifurcations of a parameter, as labelled ticks under its slider. Hidden if there are none.
class LandmarkStrip : public QWidget {
    Q_OBJECT

public:
    explicit LandmarkStrip(const ValueSlider& slider);

    void showLandmarks(std::vector<Landmark> landmarks);
    /// Where a value lies along the strip.
    [[nodiscard]] int pixelOf(double value) const;

Q_SIGNALS:
    void chosen(double value);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    /// The arrow keys go from one to the next.
    void keyPressEvent(QKeyEvent* event) override;

private:
    const ValueSlider& slider_;
    std::vector<Landmark> landmarks_;
    std::size_t current_ = 0;
};

} // namespace phaselab
