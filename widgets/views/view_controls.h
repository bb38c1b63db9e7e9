#pragma once

#include "core/study/view_settings.h"
#include "widgets/document.h"

#include <QToolBar>

class QMenu;

namespace phaselab {

/// The bar above a view: its title, and a control for each of its settings. A small view folds them all into a menu.
class ViewControls : public QToolBar {
    Q_OBJECT

public:
    /// The controls suit the view's kind and the model's variables as they are now.
    ViewControls(Document& document, std::size_t index, QWidget* parent = nullptr);

    /// The view's switches, for the menu bar.
    [[nodiscard]] const QList<QAction*>& switches() const { return switches_; }

private:
    void addControl(const ViewSetting& setting, std::size_t position, const bool* kind);
    void addControl(const ViewSetting& setting, std::size_t position, const VariableChoice* kind);
    void addControl(const ViewSetting& setting, std::size_t position, const ParameterChoice* kind);
    void addControl(const ViewSetting& setting, std::size_t position, const Formulas* kind);
    void addControl(const ViewSetting& setting, std::size_t position, const ViewSetting::Number& number);
    [[nodiscard]] bool isInSight(const ViewSetting& setting) const;
    /// Names the widget after the setting, and puts it in the bar or, with its label, in the menu.
    void place(QWidget* widget, const ViewSetting& setting, bool inSight);
    void addMenuButton(QMenu* menu);
    void addPaneActions();
    /// Stores a value in the setting at `position`.
    template <class Value>
    void store(std::size_t position, const Value& value, Gesture gesture = Gesture::None);
    [[nodiscard]] bool isOutdated() const;
    void showStudy();

    Document& document_;
    std::size_t index_;
    std::size_t kindIndex_;
    QMenu* details_;
    QList<QAction*> switches_;
    std::vector<std::function<void(const std::vector<ViewSetting>&)>> updaters_;
};

} // namespace phaselab
