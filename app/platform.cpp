#include "app/platform.h"

#include <QDir>
#include <QFontDatabase>
#include <QGuiApplication>

#include <algorithm>
#include <array>
#include <iostream>

#ifdef Q_OS_WIN
#include <fcntl.h>
#include <io.h>
#include <qt_windows.h>
#endif

namespace phaselab {

#ifdef Q_OS_WIN
Utf8Streams::Utf8Streams() : formerCodePage_(GetConsoleOutputCP()) {
    SetConsoleOutputCP(CP_UTF8);
    for (std::FILE* stream : {stdin, stdout, stderr})
        _setmode(_fileno(stream), _O_BINARY);
    std::ios::sync_with_stdio(false);
}

Utf8Streams::~Utf8Streams() {
    std::cout.flush();
    SetConsoleOutputCP(formerCodePage_);
}
#else
Utf8Streams::Utf8Streams() {
    std::ios::sync_with_stdio(false);
}

Utf8Streams::~Utf8Streams() {
    std::cout.flush();
}
#endif

#if defined(Q_OS_WIN) || defined(Q_OS_MACOS)
bool hasDisplay() {
    return true;
}
#else
bool hasDisplay() {
    return std::ranges::any_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                               [](const char* name) { return !qEnvironmentVariableIsEmpty(name); });
}
#endif

const char* headlessPlatform() {
#ifdef Q_OS_WIN
    return "windows";
#else
    return "offscreen";
#endif
}

void loadBundledFonts() {
    const QDir folder(QCoreApplication::applicationDirPath() + "/fonts");
    for (const QFileInfo& file : folder.entryInfoList(QDir::Files))
        QFontDatabase::addApplicationFont(file.filePath());
    if (!folder.exists())
        return;
    // Where the system lacks its own fonts, Qt would take the first in the alphabet.
    QFont::insertSubstitution(QGuiApplication::font().family(), "DejaVu Sans");
    QFont::insertSubstitution(QFontDatabase::systemFont(QFontDatabase::FixedFont).family(), "DejaVu Sans Mono");
}

} // namespace phaselab
