#pragma once

#include "widgets/document.h"

#include <QDateTime>
#include <QLockFile>
#include <QThreadPool>
#include <QTimer>
#include <atomic>

namespace phaselab {

/// Keeps a copy of unsaved work on disk, at most a second old, for the next launch to offer if this one is killed.
class Recovery : public QObject {
    Q_OBJECT

public:
    /// Work left by a program that is no longer running.
    struct Orphan {
        QString file;   ///< An ordinary study.
        QString origin; ///< The file that it was opened from, if any.
        QDateTime time;
    };

    explicit Recovery(const Document& document);
    ~Recovery() override;

    /// The newest first.
    static std::vector<Orphan> orphans();
    static void discard(const Orphan& orphan);

    /// Brings the copy up to date, and waits for that. False if it could not be written.
    bool flush();
    /// The user has saved the work or given it up, and is leaving.
    void release();

Q_SIGNALS:
    void failed(const QString& reason);

private:
    void update();

    const Document& document_;
    QString stem_;
    QLockFile lock_;
    QTimer delay_;
    std::atomic<bool> failing_ = false;
    QThreadPool writer_; ///< One writer keeps the copies in order, and a slow disk away from the window.
};

} // namespace phaselab
