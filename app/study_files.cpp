#include "app/study_files.h"

#include "app/own_files.h"
#include "core/base/files.h"
#include "core/base/number_text.h"
#include "core/base/unicode.h"
#include "core/study/foreign_files.h"
#include "core/study/study_file.h"
#include "widgets/qt_text.h"
#include "widgets/render/carried_study.h"
#include "widgets/translation.h"

#include <QDir>
#include <QFile>

namespace phaselab {
namespace {

std::optional<std::string> packagedStudy(const std::string& name) {
    QFile file(":/library/" + toQt(name) + toQt(studySuffix));
    return file.open(QIODevice::ReadOnly) ? std::optional(file.readAll().toStdString()) : std::nullopt;
}

/// A system pasted from a PDF or from LaTeX can begin with a brace too.
bool looksLikeJson(std::string_view text) {
    return trimmed(text).starts_with('{') && trimmed(trimmed(text).substr(1)).starts_with('"');
}

} // namespace

bool isInLibrary(const std::string& source) {
    return !isFile(source) && packagedStudy(source);
}

void translateNotes(Study& study, Language language) {
    const Translator translate = translatorFor(language);
    if (!translate)
        return;
    study.explanation = translate(study.explanation);
    for (auto& [name, meaning] : study.meanings)
        meaning = translate(meaning);
    for (Preset& preset : study.presets)
        preset.name = translate(preset.name);
    const std::string title = study.model->title;
    if (std::string text = study.modelText; text.find(title) != std::string::npos)
        setModelText(study, text.replace(text.find(title), title.size(), translate(title)));
}

Expected<void> exportModel(Scene& scene, const std::string& path) {
    const Translation english({});
    return exportedModel(scene, suffixOf(path)).and_then([&](const std::string& text) {
        return writeExport(path, text);
    });
}

Expected<OpenedStudy> openStudy(const std::string& source) {
    const auto packaged = isInLibrary(source) ? packagedStudy(source) : std::nullopt;
    const std::string suffix = suffixOf(source);
    if (const auto isRead = checkIsRead(suffix); !isRead)
        return tl::unexpected(isRead.error());
    const bool isFigure = !isForeignSuffix(suffix) && isFigureFile(source);
    const auto text = packaged ? *packaged : isFigure ? studyCarriedBy(source) : readTextFile(source, mostStudyBytes);
    if (!text)
        return tl::unexpected(text.error());
    if (isForeignSuffix(suffix))
        return importedStudy(*text, suffix).map([](ImportedStudy imported) {
            return OpenedStudy{
                .study = std::move(imported.study), .isImported = true, .warnings = std::move(imported.warnings)};
        });
    OpenedStudy opened{.fromLibrary = packaged.has_value()};
    if (!isFigure && !looksLikeJson(*text) && suffix != studySuffix) {
        opened.error = setModelText(opened.study, *text);
        return opened;
    }
    auto study = readStudy(*text);
    if (!study)
        return tl::unexpected(std::move(study.error()));
    opened.study = std::move(*study);
    if (const auto error = setModelText(opened.study, opened.study.modelText))
        opened.error = Diagnostic{message("%1", toText(*error, "model"))};
    return opened;
}

std::vector<LibraryEntry> library(Language language) {
    std::vector<LibraryEntry> entries;
    for (const QFileInfo& file : QDir(":/library").entryInfoList()) {
        const std::string name = file.completeBaseName().toStdString();
        entries.push_back({name, orRefuse(readStudy(packagedStudy(name).value_or("")))});
        translateNotes(entries.back().study, language);
    }
    std::ranges::sort(entries, {}, [](const LibraryEntry& entry) {
        return std::pair(entry.study.model->dimension(), asciiLowerCase(entry.study.model->title));
    });
    return entries;
}

} // namespace phaselab
