#include "widgets/model/model_highlighter.h"

#include "core/base/names.h"
#include "core/base/unicode.h"
#include "core/language/builtins.h"
#include "core/language/latex_macros.h"
#include "core/language/lexer.h"
#include "widgets/qt_text.h"

namespace phaselab {

void ModelHighlighter::follow(const ModelPtr& model, Theme theme) {
    std::map<std::string, std::size_t> variables;
    for (std::size_t i = 0; model && i < model->dimension(); ++i)
        variables[model->variables[i].key] = i;
    if (variables == variables_ && theme == theme_)
        return;
    variables_ = std::move(variables);
    theme_ = theme;
    rehighlight();
}

void ModelHighlighter::highlightBlock(const QString& line) {
    const std::string text = line.toStdString();
    std::size_t bytesDone = 0;
    qsizetype unitsDone = 0;
    const auto unitsUpTo = [&](std::size_t offset) {
        if (offset < bytesDone) {
            bytesDone = 0;
            unitsDone = 0;
        }
        unitsDone += toQt(std::string_view(text).substr(bytesDone, offset - bytesDone)).size();
        bytesDone = offset;
        return static_cast<int>(unitsDone);
    };
    // A macro's #1 opens no comment.
    std::string lexed = text;
    const std::size_t comment = lexed.find('#');
    if (definesMacros(std::string_view(lexed).substr(0, comment)))
        for (std::size_t at = comment; at != std::string::npos; at = lexed.find('#', at + 1))
            lexed[at] = isDigit(lexed[at + 1]) ? ' ' : '#';
    for (const auto& [kind, span, spelling, looseBytes] : tokenize(lexed)) {
        QTextCharFormat format;
        const auto variable = kind == TokenKind::Name ? variables_.find(nameKey(spelling)) : variables_.end();
        if (variable != variables_.end()) {
            format.setForeground(resolve(seriesColour(variable->second), theme_));
            format.setFontWeight(QFont::Bold);
        } else if (kind == TokenKind::Comment || kind == TokenKind::Title || kind == TokenKind::Gap) {
            format.setForeground(resolve({Ink::Muted}, theme_));
            format.setFontItalic(kind == TokenKind::Comment);
        } else if ((kind >= TokenKind::Par && kind <= TokenKind::In) || kind == TokenKind::Command ||
                   findBuiltin(spelling) != nullptr) {
            format.setForeground(resolve({Ink::Highlight}, theme_));
        } else if (kind == TokenKind::Number) {
            format.setForeground(theme_ == Theme::Light ? QColor(0x1F, 0x6B, 0x4A) : QColor(0x9C, 0xD6, 0xB0));
        } else {
            continue;
        }
        const int begin = unitsUpTo(span.begin);
        setFormat(begin, unitsUpTo(span.end) - begin, format);
    }
}

} // namespace phaselab
