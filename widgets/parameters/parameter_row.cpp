#include "widgets/parameters/parameter_row.h"

#include "core/analysis/chosen_range.h"
#include "core/base/names.h"
#include "core/base/number_text.h"
#include "core/numeric/usable_range.h"
#include "core/study/view_catalogue.h"
#include "widgets/qt_text.h"

#include <QCheckBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPainterPath>
#include <QToolButton>

namespace phaselab {
namespace {

/// A pitchfork, in a blue that reads in both themes.
QIcon diagramIcon() {
    QPixmap image(64, 64);
    image.fill(Qt::transparent);
    QPainterPath fork({4, 32});
    fork.lineTo(26, 32);
    fork.moveTo(60, 8);
    fork.cubicTo({15, 16}, {15, 48}, {60, 56});
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.strokePath(fork, QPen(QColor(0x3D, 0x85, 0xC6), 7));
    painter.end();
    return image;
}

QToolButton* smallButton(const QString& symbol, const QString& accessibleName) {
    auto* button = new QToolButton;
    button->setText(symbol);
    button->setAccessibleName(accessibleName);
    button->setToolTip(accessibleName);
    button->setAutoRaise(true);
    button->setFixedWidth(button->fontMetrics().height() + 6);
    return button;
}

} // namespace

ParameterRow::ParameterRow(Document& document, const Parameter& parameter, int nameWidth, QWidget* parent)
    : QWidget(parent), document_(document), key_(parameter.key), slider_(new ValueSlider),
      strip_(new LandmarkStrip(*slider_)) {
    const QString shown = toQt(prettyName(parameter.name));
    label_ = smallButton(shown, tr("Bifurcations in %1").arg(shown));
    label_->setFixedWidth(nameWidth + 10);
    strip_->setAccessibleName(tr("Bifurcation points of %1").arg(shown));
    QToolButton* diagram = smallButton({}, tr("Bifurcation diagram in %1").arg(shown));
    diagram->setIcon(diagramIcon());
    diagram->setIconSize({14, 14});
    label_->setFocusPolicy(Qt::NoFocus);
    for (const QToolButton* button : {label_, diagram})
        connect(button, &QToolButton::clicked, this, &ParameterRow::showDiagram);
    connect(strip_, &LandmarkStrip::chosen, this,
            [this](double value) { setParameter(decimalOf(value), Gesture::None); });
    slider_->setAccessibleName(shown);
    slider_->setObjectName(toQt(key_));
    value_ = new NumberField(tr("Value of %1").arg(shown), [this](const Rational& value) {
        document_.edit([&](Study& study) { enterValue(study, *study.model->findParameter(key_), value); });
        return std::nullopt;
    });
    value_->acceptLists([this](const std::vector<Rational>& values) {
        document_.edit([&](Study& study) { compareValues(study, *study.model->findParameter(key_), values); });
    });
    play_ = smallButton("▷", tr("Sweep %1").arg(shown));
    play_->setCheckable(true);
    unfold_ = smallButton("⋯", tr("Ends and scale of %1").arg(shown));
    unfold_->setCheckable(true);

    auto* line = new QHBoxLayout;
    for (QWidget* widget : std::initializer_list<QWidget*>{label_, slider_, value_, diagram, play_, unfold_})
        line->addWidget(widget);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    line->setSpacing(1);
    column->addLayout(line);
    column->addWidget(strip_);

    connect(slider_, &ValueSlider::moved, this,
            [this](double value) { setParameter(decimalOf(value), Gesture::Slider); });
    connect(slider_, &ValueSlider::released, &document, &Document::endGesture);
    connect(slider_, &QSlider::sliderPressed, this, [this] { play_->setChecked(false); });
    connect(play_, &QToolButton::toggled, this, &ParameterRow::setSweeping);
    connect(&sweepTimer_, &QTimer::timeout, this, &ParameterRow::sweep);
    connect(unfold_, &QToolButton::toggled, this, [this, column](bool open) {
        if (low_ == nullptr)
            column->addWidget(newSettings());
        low_->parentWidget()->setVisible(open);
        showStudy();
    });
}

QWidget* ParameterRow::newSettings() {
    const auto endSetter = [this](double Range::*end) {
        return [this, end](const Rational& value) {
            Range wanted = span();
            wanted.*end = nearestDouble(value);
            return setSettings({wanted, logarithmic_->isChecked()});
        };
    };
    const QString shown = slider_->accessibleName();
    low_ = new NumberField(tr("Lower end of %1").arg(shown), endSetter(&Range::low));
    high_ = new NumberField(tr("Upper end of %1").arg(shown), endSetter(&Range::high));
    logarithmic_ = new QCheckBox(tr("log"));
    logarithmic_->setAccessibleName(tr("Logarithmic slider for %1").arg(shown));
    logarithmic_->setToolTip(logarithmic_->accessibleName());
    reset_ = smallButton("↺", tr("Back to the value of %1 in the text").arg(shown));
    connect(logarithmic_, &QCheckBox::clicked, this, [this](bool on) {
        Range wanted = span();
        // A logarithmic scale has no zero, so it starts three decades below the top.
        if (on && wanted.low == 0)
            wanted.low = wanted.high / 1000;
        if (const auto fault = setSettings({wanted, on}))
            showRefusal(*logarithmic_, *fault);
        showStudy();
    });
    narrow_ = smallButton("↔", tr("Zoom the slider of %1 to its bifurcations").arg(shown));
    connect(narrow_, &QToolButton::clicked, this, &ParameterRow::narrowToBifurcations);
    connect(reset_, &QToolButton::clicked, this,
            [this] { document_.edit([&](Study& study) { study.values.erase(key_); }); });

    auto* settings = new QWidget;
    auto* line = new QHBoxLayout(settings);
    line->setContentsMargins(0, 0, 0, 6);
    line->setSpacing(4);
    line->addStretch();
    for (QWidget* widget :
         std::initializer_list<QWidget*>{low_, new QLabel(tr("to")), high_, logarithmic_, narrow_, reset_})
        line->addWidget(widget);
    return settings;
}

Range ParameterRow::span() const {
    const Study& study = document_.study();
    return spanOf(study, *study.model->findParameter(key_));
}

void ParameterRow::showStudy() {
    const Study& study = document_.study();
    const Rational& value = valueOf(*study.model->findParameter(key_), study.values);
    const Range ends = span();
    const bool logarithmic = study.sliders.contains(key_) && study.sliders.at(key_).logarithmic && ends.low > 0;
    slider_->showValue(nearestDouble(value), ends, logarithmic);
    value_->showValue(value);
    const auto meaning = study.meanings.find(key_);
    const QString explained = meaning == study.meanings.end() ? QString() : toQt(meaning->second);
    setToolTip(plainTooltip(explained));
    slider_->setAccessibleDescription(explained);
    // The text still has its own value, so the field says that it has left it.
    if (const bool differs = study.values.contains(key_); differs != value_->font().italic()) {
        QFont font = value_->font();
        font.setItalic(differs);
        value_->setFont(font);
    }
    value_->setToolTip(value_->font().italic() ? tr("%1. The text says %2")
                                                     .arg(value_->accessibleName(),
                                                          toQt(exactText(study.model->findParameter(key_)->value)))
                                               : value_->accessibleName());
    if (low_ == nullptr)
        return;
    narrow_->setEnabled(!bifurcations_.empty());
    low_->showValue(decimalOf(ends.low));
    high_->showValue(decimalOf(ends.high));
    logarithmic_->setChecked(logarithmic);
    reset_->setEnabled(study.values.contains(key_));
}

void ParameterRow::showLandmarks(std::vector<Landmark> landmarks) {
    std::erase_if(landmarks, [&](const Landmark& one) { return one.parameter != key_; });
    bifurcations_ = mapped(landmarks, &Landmark::value);
    if (narrow_ != nullptr)
        narrow_->setEnabled(!bifurcations_.empty());
    strip_->showLandmarks(std::move(landmarks));
}

void ParameterRow::showDiagram() {
    if (const auto why = diagramNeeds.unmetBy(*document_.study().model))
        return showRefusal(*label_, *why);
    document_.edit([&](Study& study) { showDiagramIn(study, key_); });
    unfold_->setChecked(true);
}

void ParameterRow::narrowToBifurcations() {
    const auto [first, last] = std::ranges::minmax(bifurcations_);
    const Range whole = span();
    const double room = last - first > 1e-6 * whole.width() ? (last - first) / 4 : whole.width() / 8;
    const Range wanted{whole.clamped(simplestBetween(first - 1.5 * room, first - room / 2)),
                       whole.clamped(simplestBetween(last + room / 2, last + 1.5 * room))};
    if (const auto fault = setSettings({wanted, logarithmic_->isChecked()}))
        showRefusal(*narrow_, *fault);
}

void ParameterRow::setParameter(const Rational& value, Gesture gesture) {
    document_.edit([&](Study& study) { setValue(study, *study.model->findParameter(key_), value); }, gesture);
}

std::optional<Message> ParameterRow::setSettings(const SliderSettings& wanted) {
    const Range ends = wanted.span.value_or(span());
    if (auto fault = faultOf(ends))
        return fault;
    if (wanted.logarithmic && ends.low <= 0)
        return message("a logarithmic slider needs positive ends");
    document_.edit([&](Study& study) { study.sliders[key_] = wanted; });
    return std::nullopt;
}

void ParameterRow::setSweeping(bool on) {
    play_->setText(on ? "◼" : "▷");
    sweepStart_ = static_cast<double>(slider_->value()) / slider_->maximum();
    sweepClock_.start();
    if (on)
        sweepTimer_.start(16);
    else
        sweepTimer_.stop();
    if (!slider_->isSliderDown())
        document_.endGesture();
}

void ParameterRow::sweep() {
    constexpr double millisecondsPerPass = 9000;
    const double passes = sweepStart_ + static_cast<double>(sweepClock_.elapsed()) / millisecondsPerPass;
    // There and back again.
    slider_->setValue(qRound(std::abs(std::remainder(passes, 2)) * slider_->maximum()));
}

} // namespace phaselab
