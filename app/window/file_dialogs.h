#pragma once

#include "widgets/document.h"

class QWidget;

namespace phaselab {

/// Asks for files and tells of their errors. It remembers the folder last used.
class FileDialogs {
public:
    FileDialogs(const Document& document, QWidget& parent);

    /// Empty if the user cancels.
    QString askWhatToOpen(const QString& title, const QString& filters);
    /// The filter chosen gives the suffix. An export has an `ending` for the name suggested, and its filter comes first
    /// the next time.
    QString askWhereToSave(const QString& title, QStringList filters, const QString& ending = {});
    [[nodiscard]] QString& lastFilter(const QString& title) { return lastFilters_[title]; }
    /// Asks about a file that the dialog did not see.
    [[nodiscard]] bool mayReplace(const QString& path) const;
    void showError(const QString& path, const Diagnostic& error) const;
    void rememberFolderOf(const QString& path);

    [[nodiscard]] QWidget& parent() const { return parent_; }

private:
    /// The window that has the keyboard, so that a dialog does not open behind it.
    [[nodiscard]] QWidget* owner() const;

    const Document& document_;
    QWidget& parent_;
    QString folder_;
    std::map<QString, QString> lastFilters_;
};

} // namespace phaselab
