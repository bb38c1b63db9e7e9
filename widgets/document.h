#pragma once

#include "core/study/history.h"

#include <QObject>

#include <functional>

namespace phaselab {

/// The open study, with its file, its undo history and the error in its text. Panels edit it and follow its signals.
class Document : public QObject {
    Q_OBJECT

public:
    using Change = std::function<void(Study&)>;

    [[nodiscard]] const Study& study() const { return history_.current(); }
    [[nodiscard]] const std::optional<Diagnostic>& error() const { return error_; }
    [[nodiscard]] const QString& path() const { return path_; }
    [[nodiscard]] bool isModified() const;
    [[nodiscard]] bool canUndo() const { return history_.canUndo(); }
    [[nodiscard]] bool canRedo() const { return history_.canRedo(); }
    [[nodiscard]] std::optional<std::size_t> selectedStart() const;

    /// The keys of the last two parameters whose values were changed, the earlier first.
    [[nodiscard]] const std::vector<std::string>& lastMoved() const { return lastMoved_; }

    /// Starts afresh, with no history.
    void open(Study study, QString path = {});
    /// Takes on all that the other holds, with its history.
    void adopt(const Document& other);
    void markSaved(QString path);
    void markUnsaved();

    void edit(const Change& change, Gesture gesture = Gesture::None);
    void setText(std::string text, Gesture gesture = Gesture::None);
    void endGesture();
    void undo();
    void redo();

    // Selections and what pictures have seen are no steps of undo.
    void selectEquilibrium(const std::string& name);
    void selectStart(std::optional<std::size_t> index);
    /// Changes the study without a signal.
    void remember(const Change& change);

    void addStart(const Start& start);
    void removeStart(std::size_t index);

Q_SIGNALS:
    void changed();
    /// No gesture is under way, so it is worth computing the final picture.
    void settled();

private:
    void announceJump();
    void select(const Change& change);

    History history_;
    std::optional<Study> saved_ = Study();
    QString path_;
    std::vector<std::string> lastMoved_;
    std::optional<Diagnostic> error_;
};

} // namespace phaselab
