#pragma once

#include "core/model/model.h"
#include "widgets/render/theme.h"

#include <QSyntaxHighlighter>

namespace phaselab {

/// Colours model text with the language's own lexer. Variables take the colours that they have in the views.
class ModelHighlighter : public QSyntaxHighlighter {
public:
    using QSyntaxHighlighter::QSyntaxHighlighter;

    void follow(const ModelPtr& model, Theme theme);

protected:
    void highlightBlock(const QString& line) override;

private:
    std::map<std::string, std::size_t> variables_;
    Theme theme_ = Theme::Light;
};

} // namespace phaselab
