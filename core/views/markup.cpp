#include "core/views/markup.h"

#include "core/base/number_text.h"
#include "core/base/overloaded.h"
#include "core/figure/label_placer.h"
#include "core/language/latex_reader.h"
#include "core/language/lexer.h"
#include "core/study/formulas.h"
#include "core/views/layers/legends.h"
#include "core/views/picture.h"

namespace phaselab {
namespace {

bool isWhollyMathematics(Scene& scene, const std::string& text) {
    constexpr std::size_t longest = 40;
    const std::vector<Token> tokens = tokenize(text);
    const auto has = [&](TokenKind kind) { return std::ranges::count(tokens, kind, &Token::kind) > 0; };
    if (text.size() > longest || !has(TokenKind::Name) || has(TokenKind::Comment) || has(TokenKind::Semicolon))
        return false;
    const auto isFormula = [&](const std::string& side) {
        return scene.formula(side) || std::ranges::count(scene.equilibria().names, side) > 0;
    };
    const auto sides = splitEquation(text);
    return sides ? isFormula(sides->first) && isFormula(sides->second) : isFormula(text);
}

/// The formula in the model's language, if it is LaTeX that a model could hold. Else as it is.
std::string inOwnLanguage(const std::string& formula) {
    if (formula.find_first_of("\\{") == std::string::npos)
        return formula;
    return catchRefusal(formula, [&] { return joined(mapped(withoutLatex(tokenize(formula)), &Token::text), " "); })
        .value_or(formula);
}

std::vector<Tick> ticksAt(Scene& scene, const std::string& formulas, std::vector<LegendEntry>& faults) {
    std::vector<Tick> ticks;
    for (const std::string& item : splitFormulas(formulas)) {
        const auto [name, formula] = splitEquation(item).value_or(std::pair(item, item));
        if (const auto value = scene.constant(formula))
            ticks.push_back({*value, mathFormula(scene.model, name)});
        else
            faults.push_back(faultEntry(item, value.error()));
    }
    return ticks;
}

} // namespace

MathText authorText(Scene& scene, std::string_view text) {
    std::string line(trimmed(text));
    std::ranges::replace_if(
        line, [](unsigned char byte) { return byte < ' '; }, ' ');
    if (isWhollyMathematics(scene, line))
        return mathFormula(scene.model, line);
    MathText set;
    for (std::size_t begin = 0; begin < line.size();) {
        const auto found = nextMathematics(line, begin);
        if (!found)
            return std::move(set) + words(line.substr(begin));
        const auto [open, close] = *found;
        const std::string formula = line.substr(open + 1, close - open - 1);
        set = std::move(set) + words(line.substr(begin, open - begin)) +
              mathFormula(scene.model, line[open] == '$' ? inOwnLanguage(formula) : formula);
        begin = close + 1;
    }
    return set;
}

std::string typedText(const MathText& text) {
    std::string typed;
    for (auto run = text.runs.begin(); run != text.runs.end();) {
        const auto isBase = [](const MathText::Run& one) { return one.level == MathText::Level::Base; };
        const MathText word{{run, std::find_if(run + 1, text.runs.end(), isBase)}};
        const bool hasIndex = word.runs.size() > 1 && word.runs[1].level == MathText::Level::Subscript;
        if (hasIndex)
            typed += '$' + run->text + '_' + word.runs[1].text +
                     readableText({{word.runs.begin() + 2, word.runs.end()}}) + '$';
        else
            typed += run->italic ? '$' + readableText(word) + '$' : readableText(word);
        run += static_cast<std::ptrdiff_t>(word.runs.size());
    }
    return typed;
}

Dressing dressingOf(Scene& scene, const Markup& markup) {
    Dressing dressing{
        .title = authorText(scene, markup.title), .legendPlace = markup.legend, .labelOffsets = markup.labelOffsets};
    for (std::size_t axis = 0; axis < markup.axes.size(); ++axis) {
        const auto& [label, ticks, numbered] = markup.axes[axis];
        dressing.axes[axis] = {label.empty() ? std::nullopt : std::optional(authorText(scene, label)),
                               ticksAt(scene, ticks, dressing.faults), numbered};
    }
    for (const auto& [own, text] : markup.legendTexts)
        dressing.legendTexts[own] = authorText(scene, text);
    return dressing;
}

void addNotes(Panel& panel, Scene& scene, const std::vector<Note>& notes) {
    if (notes.empty())
        return;
    LabelPlacer labels(panel);
    for (std::size_t number = 0; number < notes.size(); ++number)
        labels.addNote(notes[number].at, authorText(scene, notes[number].text), number);
}

void moveLabel(Markup& markup, const Panel& panel, const Movable& label, Point middle) {
    middle = panel.labelRoom().nearestTo(middle);
    std::visit(Overloaded{[&](const std::string& key) {
                              const auto [x, y] = (1 / panel.canvas.fontSize) * (middle - label.origin);
                              markup.labelOffsets[key] = {std::round(100 * x) / 100, std::round(100 * y) / 100};
                          },
                          [&](std::size_t note) {
                              const auto [x, y] = panel.fromCanvas(middle);
                              if (note < markup.notes.size())
                                  markup.notes[note].at = {simplestNear({}, x, panel.scale().x),
                                                           simplestNear({}, y, panel.scale().y)};
                          }},
               label.which);
}

const Movable* movableAt(const Panel& panel, Point point) {
    const auto found = std::find_if(panel.movables.rbegin(), panel.movables.rend(), [&](const Movable& label) {
        return length(point - label.box.nearestTo(point)) < 1;
    });
    return found == panel.movables.rend() ? nullptr : &*found;
}

} // namespace phaselab
