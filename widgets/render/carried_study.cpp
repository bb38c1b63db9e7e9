#include "widgets/render/carried_study.h"

#include "core/base/files.h"
#include "core/study/study_file.h"
#include "widgets/qt_text.h"

#include <QFile>
#include <QImageReader>
#include <QXmlStreamReader>

#include <zlib.h>

namespace phaselab {
namespace {

constexpr qint64 mostFigureBytes = 200'000'000;

enum class Container { Pdf, Png, Xml };

std::optional<Container> containerOf(QFile& file) {
    QByteArray head = file.open(QIODevice::ReadOnly) && !file.isSequential() ? file.peek(64) : QByteArray();
    if (head.startsWith("%PDF-"))
        return Container::Pdf;
    if (head.startsWith("\x89PNG"))
        return Container::Png;
    head = head.mid(head.startsWith("\xEF\xBB\xBF") ? 3 : 0).trimmed();
    return head.startsWith("<?xml") || head.startsWith("<svg") ? std::optional(Container::Xml) : std::nullopt;
}

/// As much of a zlib stream as fits in `most` bytes.
std::string inflated(std::string_view stream, std::size_t most) {
    std::string text(most, '\0');
    uLongf size = most;
    // Whether it was cut short or damaged, the size is that of what came out.
    uncompress(reinterpret_cast<Bytef*>(text.data()), &size, reinterpret_cast<const Bytef*>(stream.data()),
               stream.size());
    text.resize(size);
    return text;
}

/// Looks at the opening of every stream, so that a file which another program has rewritten still yields its study.
std::string studyInPdf(std::string_view pdf) {
    constexpr std::size_t opening = 64;
    const std::string mark = std::string("\"").append(studyFormatName).append("\"");
    for (std::size_t at = 0; (at = pdf.find("stream", at)) != std::string_view::npos;) {
        at = std::min(pdf.find_first_not_of("\r\n", at + 6), pdf.size());
        const std::string_view rest = pdf.substr(at);
        if (rest.starts_with('{') && rest.substr(0, opening).find(mark) != std::string_view::npos)
            return std::string(rest.substr(0, std::min(rest.rfind("endstream", rest.find("endobj")), mostStudyBytes)));
        if (inflated(rest.substr(0, 16 * opening), opening).find(mark) != std::string::npos)
            return inflated(rest, mostStudyBytes);
    }
    return {};
}

QString packedInSvg(QFile& file) {
    for (QXmlStreamReader xml(&file); !xml.atEnd() && !xml.isDTD();)
        if (xml.readNext() == QXmlStreamReader::StartElement && xml.namespaceUri() == toQt(carriedNamespace))
            return xml.readElementText();
    return {};
}

} // namespace

std::string packedStudy(const std::string& text) {
    return QByteArray::fromStdString(text).toBase64().toStdString();
}

bool isFigureFile(const std::string& path) {
    QFile file(pathOf(path));
    return isFile(path) && containerOf(file);
}

Expected<std::string> studyCarriedBy(const std::string& path) {
    QFile file(pathOf(path));
    const std::optional<Container> container = containerOf(file);
    if (file.size() > mostFigureBytes)
        return refused(message("the file is larger than the limit of %1 MB", mostFigureBytes / 1'000'000));
    std::string text;
    if (container == Container::Pdf) {
        const QByteArray pdf = file.readAll();
        text = studyInPdf({pdf.data(), static_cast<std::size_t>(pdf.size())});
    } else if (container) {
        const QString packed =
            container == Container::Png ? QImageReader(&file, "png").text(toQt(carriedKey)) : packedInSvg(file);
        text = QByteArray::fromBase64(packed.toLatin1()).toStdString();
    }
    if (text.empty())
        return refused(message(
            "this figure carries no study: it was exported without one, or has been damaged or converted since"));
    return text;
}

} // namespace phaselab
