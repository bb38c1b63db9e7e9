#pragma once

#include "core/model/model.h"

namespace phaselab {

struct TranslatedModel {
    ModelPtr model; ///< Its text repeats the warnings, as comments.
    std::vector<Diagnostic> warnings;
};

/// Gives each warning its place in `source`, and returns them all as comments for the model's text.
std::vector<std::string> placedAsComments(std::vector<Diagnostic>& warnings, std::string_view source);

/// Model text in the making, which remembers the part of another program's file that each line comes from.
class TranslatedText {
public:
    /// Refuses to grow past the limit on a model's size.
    void add(const std::string& line, Span source);
    /// `keyword` and the items, a few to a line.
    void addList(const std::string& keyword, const std::vector<std::string>& items, Span source);

    [[nodiscard]] const std::string& text() const { return text_; }
    /// A refusal points into the other program's file.
    [[nodiscard]] ModelPtr compiled() const;

private:
    std::string text_;
    std::vector<Span> sources_;
};

} // namespace phaselab
