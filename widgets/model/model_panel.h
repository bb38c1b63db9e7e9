#pragma once

#include "widgets/presenter.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QPlainTextEdit;
class QVBoxLayout;

namespace phaselab {

class ModelHighlighter;
class SheetView;

/// The model's text, with its error underlined, explained and, where a fix is likely, mended by one click.
/// Without an error, the system stands typeset below it.
class ModelPanel : public QWidget {
    Q_OBJECT

public:
    ModelPanel(Document& document, Presenter& presenter, QWidget* parent = nullptr);

protected:
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    [[nodiscard]] std::string typedText() const;
    void showStudy();
    void showText(const std::string& text);
    void showError();
    void offer(const std::vector<Fix>& fixes);
    void fitSystem();

    Document& document_;
    QPlainTextEdit* editor_;
    ModelHighlighter* highlighter_;
    QLabel* error_;
    QVBoxLayout* fixes_;
    SheetView* system_;
    std::shared_ptr<const Sheet> shownSystem_;
    QTimer typingPause_;
    std::string shownText_;
    bool updating_ = false;
};

} // namespace phaselab
