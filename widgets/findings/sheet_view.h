#pragma once

#include "core/sheet/sheet.h"
#include "widgets/render/formula_painter.h"

#include <QListWidget>

namespace phaselab {

/// Typesets a sheet, a line to a row. Ctrl+C and the context menu copy the selected formulas.
class SheetView : public QListWidget {
    Q_OBJECT

public:
    explicit SheetView(const QString& name, QWidget* parent = nullptr);

    void showSheet(const Sheet& sheet);
    /// Shows that it is out of date.
    void setFaded(bool faded);
    /// How wide a formula can be, in ems.
    [[nodiscard]] double room() const;
    /// Null if no row is current.
    [[nodiscard]] const SheetLine* currentLine() const;

Q_SIGNALS:
    void reported(const QString& status);
    void shown();

protected:
    void resizeEvent(QResizeEvent* event) override;
    bool event(QEvent* event) override;

private:
    class Delegate;
    struct Row {
        SheetLine line;
        FormulaBox body;
        FormulaBox status;
        QPointF statusAt;
        double top = 0; ///< The room above it.
        QSize size;
    };

    [[nodiscard]] double em() const;
    void setBody(Row& row) const;
    void setStatus(Row& row, int index);
    void copy(bool asLatex);

    std::vector<Row> rows_;
    int typesetWidth_ = 0;
    bool faded_ = false;
};

} // namespace phaselab
