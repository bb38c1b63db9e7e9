#pragma once

#include "widgets/controls/number_field.h"
#include "widgets/document.h"
#include "widgets/parameters/landmark_strip.h"

#include <QElapsedTimer>
#include <QTimer>

class QCheckBox;
class QLabel;
class QToolButton;

namespace phaselab {

/// One parameter: its slider, its value, buttons that sweep it and open its diagram, and folded away its ends and
/// scale.
class ParameterRow : public QWidget {
    Q_OBJECT

public:
    ParameterRow(Document& document, const Parameter& parameter, int nameWidth, QWidget* parent = nullptr);

    void showStudy();
    /// Of the landmarks, it takes its own.
    void showLandmarks(std::vector<Landmark> landmarks);

private:
    QWidget* newSettings();
    [[nodiscard]] Range span() const;
    void setParameter(const Rational& value, Gesture gesture);
    std::optional<Message> setSettings(const SliderSettings& wanted);
    void showDiagram();
    void narrowToBifurcations();
    void setSweeping(bool on);
    void sweep();

    Document& document_;
    std::string key_;
    ValueSlider* slider_;
    LandmarkStrip* strip_;
    QToolButton* label_;
    NumberField* value_;
    QToolButton* play_;
    QToolButton* unfold_;
    std::vector<double> bifurcations_;
    // Made when first unfolded, since a model may have hundreds of parameters.
    NumberField* low_ = nullptr;
    NumberField* high_ = nullptr;
    QCheckBox* logarithmic_ = nullptr;
    QToolButton* reset_ = nullptr;
    QToolButton* narrow_ = nullptr;
    QTimer sweepTimer_;
    QElapsedTimer sweepClock_;
    double sweepStart_ = 0;
};

} // namespace phaselab
