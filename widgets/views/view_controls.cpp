#include "widgets/views/view_controls.h"

#include "core/base/names.h"
#include "core/study/view_axes.h"
#include "core/study/view_catalogue.h"
#include "widgets/controls/number_field.h"
#include "widgets/controls/value_slider.h"
#include "widgets/qt_text.h"
#include "widgets/views/views_menu.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QToolButton>
#include <QWidgetAction>

namespace phaselab {
namespace {

using Role = ViewSetting::Role;

std::vector<VariableChoice*> axesAmong(const std::vector<ViewSetting>& settings) {
    std::vector<VariableChoice*> axes;
    for (const ViewSetting& setting : settings)
        if (auto* const* choice = std::get_if<VariableChoice*>(&setting.value))
            axes.push_back(*choice);
    return axes;
}

/// Writes out which variable each axis shows, where the view had left that to their order.
void spellOutAxes(const std::vector<ViewSetting>& settings, const Model& model) {
    const std::vector<VariableChoice*> axes = axesAmong(settings);
    const std::vector<VariableChoice> choices = mapped(axes, [](const VariableChoice* axis) { return *axis; });
    const std::vector<std::size_t> chosen = chosenVariables(model, choices);
    for (std::size_t k = 0; k < axes.size() && chosen[k] < model.dimension(); ++k)
        axes[k]->key = model.variables[chosen[k]].key;
}

} // namespace

ViewControls::ViewControls(Document& document, std::size_t index, QWidget* parent)
    : QToolBar(parent), document_(document), index_(index), kindIndex_(document.study().views[index].kind.index()),
      details_(new QMenu(tr("More"), this)) {
    Study study = document.study();
    const std::size_t dimension = study.model ? study.model->dimension() : 0;
    auto* title = new QLabel(
        toQt(study.model ? titleOf(study.views[index].kind, *study.model) : entryOf(study.views[index].kind).title));
    QFont bold = title->font();
    bold.setBold(true);
    title->setFont(bold);
    title->setContentsMargins(4, 0, 6, 0);
    addWidget(title);
    layout()->setContentsMargins(2, 0, 2, 0);
    layout()->setSpacing(2);

    const std::vector<ViewSetting> settings = settingsOf(study, index);
    for (std::size_t position = 0; position < settings.size(); ++position)
        if (const ViewSetting& setting = settings[position]; dimension >= setting.fewestVariables &&
                                                             setting.role != Role::Pointer &&
                                                             (setting.lack == nullptr || !setting.lack(*study.model)))
            std::visit([&](const auto& value) { addControl(setting, position, value); }, setting.value);
    addPaneActions();
    for (QToolButton* button : findChildren<QToolButton*>())
        button->setFocusPolicy(Qt::TabFocus);
    connect(&document, &Document::changed, this, &ViewControls::showStudy);
    showStudy();
}

void ViewControls::addMenuButton(QMenu* menu) {
    addAction(menu->menuAction());
    qobject_cast<QToolButton*>(widgetForAction(menu->menuAction()))->setPopupMode(QToolButton::InstantPopup);
}

void ViewControls::addPaneActions() {
    details_->addSeparator();
    if (index_ > 0)
        details_->addAction(tr("Make This the Large View"), this, [this] {
            document_.edit([&](Study& study) { std::swap(study.views[0], study.views[index_]); });
        });
    if (document_.study().views.size() > 1)
        details_->addAction(tr("Close This View"), this, [this] {
            document_.edit(
                [&](Study& study) { study.views.erase(study.views.begin() + static_cast<std::ptrdiff_t>(index_)); });
        });
    if (!details_->isEmpty())
        addMenuButton(details_);
    if (index_ > 0)
        return;
    auto* stretch = new QWidget;
    stretch->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    addWidget(stretch);
    addMenuButton(new ViewsMenu(document_, this));
}

template <class Value>
void ViewControls::store(std::size_t position, const Value& value, Gesture gesture) {
    if (isOutdated())
        return;
    const auto change = [&](Study& study) {
        const ViewKind before = study.views[index_].kind;
        const std::vector<ViewSetting> settings = settingsOf(study, index_);
        if constexpr (std::is_same_v<Value, double>) {
            *std::get<ViewSetting::Number>(settings[position].value).value = value;
        } else {
            Value& stored = *std::get<Value*>(settings[position].value);
            if constexpr (std::is_same_v<Value, VariableChoice>) {
                // Choosing the variable of another axis swaps the two.
                spellOutAxes(settings, *study.model);
                for (VariableChoice* axis : axesAmong(settings))
                    if (*axis == value)
                        *axis = stored;
            }
            const bool reframes = settings[position].role == Role::Axis || settings[position].role == Role::Framing;
            if (std::exchange(stored, value) != value && reframes)
                study.views[index_].zoom.reset();
            followAxes(study.views[index_], before, *study.model);
        }
    };
    document_.edit(change, gesture);
}

bool ViewControls::isInSight(const ViewSetting& setting) const {
    return index_ == 0 && (setting.role == Role::Layer || setting.role == Role::Axis);
}

void ViewControls::place(QWidget* widget, const ViewSetting& setting, bool inSight) {
    widget->setObjectName(toQt(setting.key));
    widget->setAccessibleName(toQt(setting.label));
    if (inSight) {
        widget->setToolTip(widget->accessibleName());
        addWidget(widget);
        return;
    }
    auto* row = new QWidget;
    auto* form = new QFormLayout(row);
    form->setContentsMargins(8, 3, 8, 3);
    form->addRow(widget->accessibleName(), widget);
    row->setFocusProxy(widget);
    row->setFocusPolicy(Qt::StrongFocus);
    auto* action = new QWidgetAction(this);
    action->setDefaultWidget(row);
    details_->addAction(action);
}

void ViewControls::addControl(const ViewSetting& setting, std::size_t position, const bool* /*kind*/) {
    auto* action = new QAction(capitalised(toQt(setting.label)), this);
    action->setObjectName(toQt(setting.key));
    action->setCheckable(true);
    (isInSight(setting) ? static_cast<QWidget*>(this) : details_)->addAction(action);
    switches_ << action;
    connect(action, &QAction::triggered, this, [this, position](bool on) { store(position, on); });
    updaters_.emplace_back(
        [=](const auto& settings) { action->setChecked(*std::get<bool*>(settings[position].value)); });
}

void ViewControls::addControl(const ViewSetting& setting, std::size_t position, const VariableChoice* /*kind*/) {
    auto* box = new QComboBox;
    for (const Variable& variable : document_.study().model->variables)
        box->addItem(toQt(prettyName(variable.name)), toQt(variable.key));
    place(box, setting, isInSight(setting));
    connect(box, &QComboBox::activated, this,
            [this, position, box] { store(position, VariableChoice{box->currentData().toString().toStdString()}); });
    updaters_.emplace_back([=](const auto& settings) {
        box->setCurrentIndex(box->findData(toQt(std::get<VariableChoice*>(settings[position].value)->key)));
    });
}

void ViewControls::addControl(const ViewSetting& setting, std::size_t position, const ParameterChoice* /*kind*/) {
    auto* box = new QComboBox;
    place(box, setting, isInSight(setting));
    connect(box, &QComboBox::activated, this,
            [this, position, box] { store(position, ParameterChoice{box->currentData().toString().toStdString()}); });
    // Parameters come and go while the variables, and so these controls, stay.
    updaters_.emplace_back([this, position, box, listed = ModelPtr()](const auto& settings) mutable {
        if (std::exchange(listed, document_.study().model) != document_.study().model) {
            box->clear();
            for (const Parameter& parameter : listed->parameters)
                box->addItem(toQt(prettyName(parameter.name)), toQt(parameter.key));
        }
        std::vector<ParameterChoice> choices;
        for (const ViewSetting& one : settings)
            if (auto* const* choice = std::get_if<ParameterChoice*>(&one.value))
                choices.push_back(**choice);
        // A view lists its parameters before its other settings.
        if (const auto chosen = chosenParameters(*listed, choices); position < chosen.size())
            box->setCurrentIndex(box->findData(toQt(chosen[position]->key)));
    });
}

void ViewControls::addControl(const ViewSetting& setting, std::size_t position, const Formulas* /*kind*/) {
    auto* field = new QLineEdit;
    field->setPlaceholderText(toQt(setting.example));
    field->setMinimumWidth(28 * fontMetrics().averageCharWidth());
    place(field, setting, false);
    connect(field, &QLineEdit::textEdited, this,
            [this, position](const QString& text) { store(position, Formulas{text.toStdString()}, Gesture::Notes); });
    connect(field, &QLineEdit::editingFinished, &document_, &Document::endGesture);
    updaters_.emplace_back([=](const auto& settings) {
        if (const QString text = toQt(std::get<Formulas*>(settings[position].value)->text); text != field->text())
            field->setText(text);
    });
}

void ViewControls::addControl(const ViewSetting& setting, std::size_t position, const ViewSetting::Number& number) {
    auto* slider = new ValueSlider;
    slider->setFixedWidth(18 * fontMetrics().averageCharWidth());
    if (isInSight(setting))
        addWidget(new QLabel(' ' + toQt(setting.label) + ' '));
    place(slider, setting, isInSight(setting));
    connect(slider, &ValueSlider::moved, this,
            [this, position](double value) { store(position, value, Gesture::Slider); });
    connect(slider, &ValueSlider::released, &document_, &Document::endGesture);
    NumberField* field = nullptr;
    if (number.logarithmic) {
        field = new NumberField({}, [this, position, number](const Rational& value) -> std::optional<Message> {
            if (!number.admits(nearestDouble(value)))
                return message("this must be positive");
            store(position, nearestDouble(value));
            return std::nullopt;
        });
        place(field, {"value", message("Value")}, isInSight(setting));
    }
    updaters_.emplace_back([=](const auto& settings) {
        const auto& [value, span, logarithmic] = std::get<ViewSetting::Number>(settings[position].value);
        slider->showValue(*value, span.including(*value), logarithmic);
        if (field != nullptr)
            field->showValue(decimalOf(*value));
    });
}

bool ViewControls::isOutdated() const {
    const Study& study = document_.study();
    return !study.model || index_ >= study.views.size() || study.views[index_].kind.index() != kindIndex_;
}

void ViewControls::showStudy() {
    if (isOutdated())
        return;
    Study shown{.views = {document_.study().views[index_]}, .comparison = document_.study().comparison};
    const std::vector<ViewSetting> settings = settingsOf(shown, 0);
    spellOutAxes(settings, *document_.study().model);
    for (const auto& update : updaters_)
        update(settings);
}

} // namespace phaselab
