#include "app/study_files.h"

#include "core/base/files.h"
#include "core/model/limits.h"
#include "widgets/qt_text.h"

#include <QFile>

namespace phaselab {

Expected<OpenedStudy> openStudy(const std::string& source) {
    std::error_code ignored;
    QFile packaged(":/library/" + toQt(source) + ".model");
    OpenedStudy opened;
    opened.fromLibrary = !std::filesystem::is_regular_file(source, ignored) && packaged.open(QIODevice::ReadOnly);
    // UTF-16 takes two bytes for each one that the limit counts.
    auto text = opened.fromLibrary ? packaged.readAll().toStdString() : readTextFile(source, 2 * limits::modelBytes);
    if (!text)
        return tl::unexpected(std::move(text.error()));
    opened.error = setModelText(opened.study, std::move(*text));
    return opened;
}

} // namespace phaselab
