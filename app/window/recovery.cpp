#include "app/window/recovery.h"

#include "app/own_files.h"
#include "app/window/file_dialogs.h"
#include "core/base/files.h"
#include "core/study/study_file.h"
#include "widgets/qt_text.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

// Each running program has three files of one stem: its copy, the name of its file, and a lock that dies with it.
namespace phaselab {
namespace {

using namespace std::chrono_literals;

QDir folder() {
    return {QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/phaselab/recovery"};
}

void removeCopy(const QString& stem) {
    QFile::remove(stem + toQt(studySuffix));
    QFile::remove(stem + ".origin");
}

QString stemOf(const QString& file) {
    return file.chopped(studySuffix.size());
}

} // namespace

Recovery::Recovery(const Document& document)
    : document_(document), stem_(folder().filePath(QUuid::createUuid().toString(QUuid::WithoutBraces))),
      lock_(stem_ + ".lock") {
    writer_.setMaxThreadCount(1);
    delay_.setSingleShot(true);
    delay_.setInterval(1s);
    connect(&delay_, &QTimer::timeout, this, &Recovery::update);
    connect(&document, &Document::changed, this, [this] {
        if (!delay_.isActive())
            delay_.start();
    });
}

Recovery::~Recovery() {
    writer_.waitForDone();
}

void Recovery::update() {
    if (!document_.isModified()) {
        writer_.start([this] { removeCopy(stem_); });
        return;
    }
    writer_.start([this, study = document_.study(), origin = document_.path()] {
        folder().mkpath(".");
        if (!lock_.isLocked())
            lock_.tryLock();
        const auto outcome = writeFile((stem_ + ".origin").toStdString(), origin.toStdString()).and_then([&] {
            return writeFile((stem_ + toQt(studySuffix)).toStdString(), writeStudy(study));
        });
        if (!failing_.exchange(!outcome) && !outcome)
            Q_EMIT failed(tr("Unsaved work is not being kept for recovery: %1").arg(toQt(outcome.error().cause)));
    });
}

bool Recovery::flush() {
    update();
    writer_.waitForDone();
    return !failing_;
}

void Recovery::release() {
    delay_.stop();
    writer_.waitForDone();
    removeCopy(stem_);
}

std::vector<Recovery::Orphan> Recovery::orphans() {
    std::vector<Orphan> found;
    for (const QFileInfo& file : folder().entryInfoList({'*' + toQt(studySuffix)}, QDir::Files, QDir::Time)) {
        const QString stem = stemOf(file.filePath());
        QLockFile lock(stem + ".lock");
        // Another host's process cannot be looked up, so every lock counts as stale. That of a running program cannot
        // be taken all the same, since the file system holds it too.
        lock.setStaleLockTime(1ms);
        if (lock.tryLock())
            found.push_back({file.filePath(), toQt(readTextFile((stem + ".origin").toStdString(), 10'000).value_or("")),
                             file.lastModified()});
    }
    return found;
}

void Recovery::discard(const Orphan& orphan) {
    removeCopy(stemOf(orphan.file));
}

} // namespace phaselab
