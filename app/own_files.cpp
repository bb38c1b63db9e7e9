#include "app/own_files.h"

#include "core/base/files.h"
#include "core/base/unicode.h"

#include <QCryptographicHash>
#include <QDir>
#include <QFile>
#include <QSaveFile>

namespace phaselab {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view stampWords = "Exported by phaselab, checksum ";

bool has(std::string_view bytes, std::string_view part) {
    return bytes.find(part) != std::string_view::npos;
}

/// The line that follows the text. Empty for a format without comments.
std::string stampFor(std::string text, const std::string& suffix) {
    // Git on Windows changes line ends, which is no edit.
    std::erase(text, '\r');
    const QByteArray sum = QCryptographicHash::hash(QByteArray::fromStdString(text), QCryptographicHash::Sha1);
    const std::string words = std::string(stampWords) + sum.toHex().left(8).toStdString();
    return suffix == ".tex"                                            ? "% " + words + '\n'
           : suffix == ".svg"                                          ? "<!-- " + words + " -->\n"
           : suffix == ".py" || suffix == ".ode" || suffix == ".model" ? "# " + words + '\n'
                                                                       : "";
}

std::size_t beginOfLastLine(std::string_view text) {
    return text.size() < 2 ? 0 : text.rfind('\n', text.size() - 2) + 1;
}

/// By what phaselab writes into such a file in any case. These formats have no comments for a stamp.
bool bearsSignature(std::string_view bytes, const std::string& suffix) {
    // Only the first object counts: a thesis holds the descriptions of its figures further on.
    if (suffix == ".pdf")
        return has(bytes.substr(0, bytes.find("endobj")), "/Creator (\xFE\xFF\0p\0h\0a\0s\0e\0l\0a\0b)"sv);
    if (suffix == ".png")
        return has(bytes, "tEXtSoftware\0phaselab"sv) || has(bytes, "zTXtphaselab\0"sv);
    if (suffix == ".gif")
        return has(bytes, "Exported by phaselab");
    return suffix == ".csv" &&
           (bytes.starts_with("curve,part,") || bytes.starts_with("\uFEFFcurve;part;") || bytes == "curve,part\n");
}

} // namespace

std::string suffixOf(const std::string& path) {
    return asciiLowerCase(pathOf(path).extension().string());
}

Expected<void> writeFile(const std::string& path, std::string_view bytes) {
    const QFileInfo target(pathOf(path));
    QSaveFile file(target.filePath());
    const auto size = static_cast<qint64>(bytes.size());
    if (file.open(QIODevice::WriteOnly) && file.write(bytes.data(), size) == size && file.flush() && file.commit())
        return {};
    if (!target.dir().exists())
        return refused(message("cannot write the file: its folder does not exist"));
    const std::string cause = file.errorString().toStdString();
    return refused(target.isFile() ? message("cannot write the file: %1. The old one is unchanged", cause)
                                   : message("cannot write the file: %1", cause));
}

Expected<void> writeExport(const std::string& path, std::string bytes) {
    const std::string suffix = suffixOf(path);
    if (stampFor({}, suffix).empty())
        return writeFile(path, bytes);
    if (!bytes.ends_with('\n'))
        bytes += '\n';
    // Model text that was itself exported brings its old stamp.
    if (const std::size_t last = beginOfLastLine(bytes); bytes.find(stampWords, last) == last + 2)
        bytes.resize(last);
    return writeFile(path, bytes + stampFor(bytes, suffix));
}

bool holdsOtherWork(const std::string& path) {
    constexpr qint64 mostBytes = 1'000'000'000;
    QFile file(pathOf(path));
    if (!isFile(path) || file.size() == 0)
        return false;
    if (file.size() > mostBytes || !file.open(QIODevice::ReadOnly))
        return true;
    std::string bytes = file.readAll().toStdString();
    const std::string suffix = suffixOf(path);
    std::erase(bytes, '\r');
    if (!has(bytes, stampWords))
        return !bearsSignature(bytes, suffix);
    const std::size_t last = beginOfLastLine(bytes);
    return bytes.substr(last) != stampFor(bytes.substr(0, last), suffix);
}

} // namespace phaselab
