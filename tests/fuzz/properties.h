#pragma once

#include "core/base/unicode.h"
#include "core/exchange/scipy_writer.h"
#include "core/exchange/xppaut/ode_writer.h"
#include "core/model/compile.h"
#include "core/model/written.h"
#include "core/study/data/fit_requests.h"
#include "core/study/foreign_files.h"
#include "core/study/starts_table.h"
#include "core/study/study_file.h"

// What must hold of each reader, whatever the text. A breach throws.
namespace phaselab::test {

inline void require(bool holds, const char* otherwise) {
    if (!holds)
        throw std::logic_error(otherwise);
}

inline void checkRefusal(const Diagnostic& error, std::string_view text) {
    const auto isInside = [&](Span span) { return span.begin <= span.end && span.end <= text.size(); };
    require(isInside(error.span.value_or(Span())), "an error points outside its text");
    require(std::ranges::all_of(error.fixes, isInside, &Fix::span), "a fix points outside its text");
    require(toText(error.cause).size() < 2000, "a message is too long");
}

inline void checkSurvivesSaving(const Study& study) {
    const std::string saved = writeStudy(study);
    const auto opened = readStudy(saved);
    require(opened && writeStudy(*opened) == saved, "a study changes when it is saved and opened");
}

inline void checkModel(const std::string& text) {
    const auto study = studyOf(text);
    if (!study)
        return checkRefusal(study.error(), text);
    const Model& model = *study->model;
    const ExportedOrbit orbit{model, study->values, State(model.dimension()), {0, 1}};
    require(writtenForm(model).rates.size() == model.dimension(), "an equation is not written");
    for (const Expected<std::string>& exported : {writeScipy(orbit), writeOde(orbit)})
        require(!exported || !exported->empty(), "an export is empty");
    checkSurvivesSaving(*study);
}

inline void checkImport(const Expected<ImportedStudy>& imported, const std::string& text) {
    if (!imported)
        return checkRefusal(imported.error(), text);
    checkSurvivesSaving(imported->study);
}

inline void checkOde(const std::string& text) {
    checkImport(studyOfOde(text), text);
}

inline void checkSbml(const std::string& text) {
    checkImport(importedStudy(text, ".xml"), text);
}

inline void checkScript(const std::string& text) {
    for (const char* suffix : {".m", ".py", ".r"})
        checkImport(importedStudy(text, suffix), text);
}

inline void checkStudy(const std::string& text) {
    if (const auto study = readStudy(text))
        require(readStudy(writeStudy(*study)).has_value(), "a study that was opened cannot be saved and opened again");
}

inline void checkStarts(const std::string& text) {
    static const ModelPtr model = *compile("x' = y\ny' = -x");
    const auto starts = readStartsTable(text, *model);
    if (!starts)
        return checkRefusal(starts.error(), text);
    for (const State& start : starts->states)
        require(start.size() == 2 && std::isfinite(start[0]) && std::isfinite(start[1]), "a start is no point");
}

inline void checkData(const std::string& text) {
    static const Study epidemic = *studyOf("S' = -b S I\nI' = b S I - I\npar b = 0.01");
    Study study = epidemic;
    if (const auto taken = catchRefusal(text, [&] { takeTable(study, text); }); !taken)
        return checkRefusal(taken.error(), text);
    const auto read = observationsOf(*study.data, *study.model, {});
    if (!read)
        checkRefusal(read.error(), text);
    else
        require(std::isfinite(read->times.width()), "the data's times are no numbers");
    checkSurvivesSaving(study);
}

} // namespace phaselab::test
