#include "widgets/view_controls.h"

#include "core/base/names.h"
#include "widgets/qt_text.h"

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
    std::vector<VariableChoice> choices;
    choices.reserve(axes.size());
    for (const VariableChoice* axis : axes)
        choices.push_back(*axis);
    const std::vector<std::size_t> chosen = chosenVariables(model, choices);
    for (std::size_t k = 0; k < axes.size() && chosen[k] < model.dimension(); ++k)
        axes[k]->key = model.variables[chosen[k]].key;
}

} // namespace

ViewControls::ViewControls(Document& document, std::size_t index, QWidget* parent)
    : QToolBar(parent), document_(document), index_(index), kindIndex_(document.study().views[index].kind.index()),
      details_(new QMenu(this)) {
    ViewKind kind = document.study().views[index].kind;
    const std::size_t dimension = document.study().model ? document.study().model->dimension() : 0;
    auto* title = new QLabel(toQt(titleOf(kind, dimension)));
    QFont bold = title->font();
    bold.setBold(true);
    title->setFont(bold);
    title->setContentsMargins(4, 0, 8, 0);
    addWidget(title);
    layout()->setContentsMargins(2, 0, 2, 0);
    layout()->setSpacing(2);

    const std::vector<ViewSetting> settings = settingsOf(kind);
    for (std::size_t position = 0; position < settings.size(); ++position)
        if (dimension >= settings[position].fewestVariables)
            std::visit([&](const auto* value) { addControl(settings[position], position, value); },
                       settings[position].value);
    if (!details_->isEmpty()) {
        details_->setTitle(tr("More"));
        addAction(details_->menuAction());
        qobject_cast<QToolButton*>(widgetForAction(details_->menuAction()))->setPopupMode(QToolButton::InstantPopup);
    }
    for (QToolButton* button : findChildren<QToolButton*>())
        button->setFocusPolicy(Qt::TabFocus);
    connect(&document, &Document::changed, this, &ViewControls::showStudy);
    showStudy();
}

template <class Value>
void ViewControls::store(std::size_t position, const Value& value) {
    document_.edit([&](Study& study) {
        ViewSpec& view = study.views[index_];
        const std::vector<ViewSetting> settings = settingsOf(view.kind);
        Value& stored = *std::get<Value*>(settings[position].value);
        if constexpr (std::is_same_v<Value, VariableChoice>) {
            // Choosing the variable of another axis swaps the two.
            spellOutAxes(settings, *study.model);
            for (VariableChoice* axis : axesAmong(settings))
                if (*axis == value)
                    *axis = stored;
        }
        stored = value;
        if (settings[position].role == Role::Axis || settings[position].role == Role::Framing)
            view.zoom.reset();
    });
}

void ViewControls::addControl(const ViewSetting& setting, std::size_t position, const bool* /*kind*/) {
    auto* action = new QAction(toQt(setting.label), this);
    action->setObjectName(toQt(setting.key));
    action->setCheckable(true);
    (setting.role == Role::Layer ? static_cast<QWidget*>(this) : details_)->addAction(action);
    switches_ << action;
    connect(action, &QAction::triggered, this, [this, position](bool on) { store(position, on); });
    updaters_.emplace_back(
        [=](const auto& settings) { action->setChecked(*std::get<bool*>(settings[position].value)); });
}

void ViewControls::addControl(const ViewSetting& setting, std::size_t position, const VariableChoice* /*kind*/) {
    auto* box = new QComboBox;
    box->setObjectName(toQt(setting.key));
    box->setAccessibleName(toQt(setting.label));
    box->setToolTip(box->accessibleName());
    for (const Variable& variable : document_.study().model->variables)
        box->addItem(toQt(prettyName(variable.name)), toQt(variable.key));
    addWidget(box);
    connect(box, &QComboBox::activated, this,
            [this, position, box] { store(position, VariableChoice{box->currentData().toString().toStdString()}); });
    updaters_.emplace_back([=](const auto& settings) {
        box->setCurrentIndex(box->findData(toQt(std::get<VariableChoice*>(settings[position].value)->key)));
    });
}

void ViewControls::addControl(const ViewSetting& setting, std::size_t position, const Formulas* /*kind*/) {
    auto* field = new QLineEdit;
    field->setObjectName(toQt(setting.key));
    field->setAccessibleName(toQt(setting.label));
    auto* row = new QWidget;
    auto* form = new QFormLayout(row);
    form->setContentsMargins(8, 3, 8, 3);
    form->addRow(toQt(setting.label), field);
    auto* action = new QWidgetAction(this);
    action->setDefaultWidget(row);
    details_->addAction(action);
    connect(field, &QLineEdit::editingFinished, this,
            [this, position, field] { store(position, Formulas{field->text().toStdString()}); });
    updaters_.emplace_back([=](const auto& settings) {
        if (!field->hasFocus())
            field->setText(toQt(std::get<Formulas*>(settings[position].value)->text));
    });
}

void ViewControls::showStudy() {
    const Study& study = document_.study();
    if (!study.model || index_ >= study.views.size() || study.views[index_].kind.index() != kindIndex_)
        return;
    ViewKind kind = study.views[index_].kind;
    const std::vector<ViewSetting> settings = settingsOf(kind);
    spellOutAxes(settings, *study.model);
    for (const auto& update : updaters_)
        update(settings);
}

} // namespace phaselab
