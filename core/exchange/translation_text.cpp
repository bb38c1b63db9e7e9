#include "core/exchange/translation_text.h"

#include "core/language/limits.h"
#include "core/model/compile.h"

namespace phaselab {

std::vector<std::string> placedAsComments(std::vector<Diagnostic>& warnings, std::string_view source) {
    std::ranges::stable_sort(warnings, {}, [](const Diagnostic& one) { return one.span->begin; });
    std::vector<std::string> comments;
    for (Diagnostic& warning : warnings) {
        warning.place = placeOf(source, warning.span->begin);
        std::string& comment = comments.emplace_back("# ");
        comment.append(toText(message("Warning on line %1:", warning.place->line)))
            .append(" ")
            .append(toText(warning.cause));
        // It may quote the file.
        std::ranges::replace_if(
            comment, [](char letter) { return letter == '\n' || letter == '\r'; }, ' ');
    }
    return comments;
}

void TranslatedText::add(const std::string& line, Span source) {
    if (text_.size() + line.size() >= limits::modelBytes)
        refuseAt(source,
                 message("written out, the model is longer than the limit of %1 MB", limits::modelBytes / 1'000'000));
    text_.append(line).append("\n");
    sources_.push_back(source);
}

void TranslatedText::addList(const std::string& keyword, const std::vector<std::string>& items, Span source) {
    constexpr std::size_t width = 60;
    std::string line = keyword;
    for (const std::string& item : items) {
        line.append(" ").append(item).append(&item == &items.back() ? "" : ",");
        if (line.size() > width || &item == &items.back())
            add(std::exchange(line, "   "), source);
    }
}

ModelPtr TranslatedText::compiled() const {
    const auto model = compile(text_);
    if (!model) {
        const std::size_t line = model.error().place.value_or(Place()).line - 1;
        refuseAt(line < sources_.size() ? sources_[line] : Span(), model.error().cause);
    }
    return *model;
}

} // namespace phaselab
