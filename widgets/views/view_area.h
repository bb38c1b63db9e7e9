#pragma once

#include "widgets/views/view_controls.h"
#include "widgets/views/view_widget.h"

class QSplitter;

namespace phaselab {

/// The study's views, each under its controls: the first large, the others in a row below.
class ViewArea : public QWidget {
    Q_OBJECT

public:
    ViewArea(Document& document, Presenter& presenter, QWidget* parent = nullptr);

    /// The view last focused, which zooming and exporting act on.
    [[nodiscard]] std::size_t activeIndex() const { return active_; }
    [[nodiscard]] ViewWidget& view(std::size_t index) const { return *panes_.at(index).view; }
    [[nodiscard]] ViewControls& controls(std::size_t index) const { return *panes_.at(index).controls; }

    /// Gives the active view all the room, or shares it out again.
    void setMaximised(bool on);
    /// For each view's context menu, after its own entries.
    void addToMenus(QAction* action) { shared_ << action; }

Q_SIGNALS:
    void maximisedChanged(bool on);
    void pointed(const QString& coordinates, const QString& hint);

protected:
    bool event(QEvent* event) override;

private:
    struct Pane {
        QWidget* frame;
        ViewControls* controls;
        ViewWidget* view;
        std::size_t kindIndex;
    };

    void matchStudy();
    Pane newPane(std::size_t index);
    void announceDisplay();
    void showMenu(std::size_t index, QPoint onScreen);

    Document& document_;
    Presenter& presenter_;
    QSplitter* rows_;
    QSplitter* lowerRow_;
    std::vector<Pane> panes_;
    std::vector<std::string> variables_;
    std::size_t lawIndex_ = 0;
    std::size_t active_ = 0;
    QList<QAction*> shared_;
};

} // namespace phaselab
