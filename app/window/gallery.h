#pragma once

#include "app/study_files.h"
#include "widgets/scheduler.h"
#include "widgets/translation.h"

#include <QDialog>

class QLabel;
class QLineEdit;
class QListWidget;

namespace phaselab {

/// The library's studies as thumbnails by subject, which can be searched.
class Gallery : public QDialog {
    Q_OBJECT

public:
    explicit Gallery(QWidget* parent);

    /// Null if the search matches none.
    [[nodiscard]] const Study* chosen() const;

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void addItems();
    void drawThumbnail(int row);
    void filter(const QString& query);

    std::vector<LibraryEntry> entries_ = library(windowLanguage());
    std::vector<const LibraryEntry*> rows_; ///< Null for a heading.
    QLineEdit* search_;
    QListWidget* list_;
    QLabel* explanation_;
    Scheduler scheduler_;
};

} // namespace phaselab
