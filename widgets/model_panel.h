#pragma once

#include "widgets/document.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QPlainTextEdit;
class QVBoxLayout;

namespace phaselab {

class ModelHighlighter;

/// The model's text, with its error underlined, explained and, where a fix is likely, mended by one click.
class ModelPanel : public QWidget {
    Q_OBJECT

public:
    explicit ModelPanel(Document& document, QWidget* parent = nullptr);

protected:
    void changeEvent(QEvent* event) override;

private:
    [[nodiscard]] std::string typedText() const;
    void showStudy();
    void showText(const std::string& text);
    void showError();

    Document& document_;
    QPlainTextEdit* editor_;
    ModelHighlighter* highlighter_;
    QLabel* error_;
    QVBoxLayout* fixes_;
    QTimer typingPause_;
    std::string shownText_;
    bool updating_ = false;
};

} // namespace phaselab
