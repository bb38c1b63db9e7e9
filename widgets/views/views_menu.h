#pragma once

#include "widgets/document.h"

#include <QMenu>

namespace phaselab {

/// Opens and closes views. It lists only those that fit the model.
class ViewsMenu : public QMenu {
    Q_OBJECT

public:
    explicit ViewsMenu(Document& document, QWidget* parent = nullptr);

private:
    void listViews();

    Document& document_;
    QMenu* schemes_;
};

} // namespace phaselab
