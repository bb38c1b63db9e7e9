#pragma once

#include "widgets/presenter.h"

#include <QWidget>

class QLabel;
class QListWidget;
class QListWidgetItem;
class QMenu;

namespace phaselab {

class SheetView;

/// The equilibria, how sure the list is, and the details of the selected one.
class FindingsPanel : public QWidget {
    Q_OBJECT

public:
    FindingsPanel(Document& document, Presenter& presenter, QWidget* parent = nullptr);

    void renameSelected();
    /// Copies each of the report's tables and formulas as LaTeX.
    [[nodiscard]] QMenu* latexMenu() const { return latexMenu_; }

Q_SIGNALS:
    void reported(const QString& status);

private:
    QWidget* latexButton();
    void copy(const Analysis& analysis, const Analysis::Excerpt& excerpt);
    void rename(const QListWidgetItem& item);
    void showRendering();
    void showList(const Frame& frame);

    Document& document_;
    Presenter& presenter_;
    QLabel* headline_;
    QLabel* scope_;
    QListWidget* list_;
    SheetView* details_;
    QMenu* latexMenu_;
};

} // namespace phaselab
