#pragma once

#include "core/base/diagnostic.h"
#include "core/figure/style.h"
#include "core/numeric/point.h"

#include <array>
#include <map>
#include <optional>

// What the author chooses about a figure. Texts are plain words, but for formulas between backquotes or dollars.
namespace phaselab {

/// One of a few values, with its word in files and on the command line.
template <class Value>
struct Choice {
    Value value;
    std::string_view word;
    Message label;
};

template <class Value>
using Choices = std::vector<Choice<Value>>;

struct OrbitLook {
    Colour colour{Ink::Orbit};
    Dash dash = Dash::Solid;
    std::string label; ///< In the legend.

    bool operator==(const OrbitLook&) const = default;
};

struct AxisMarkup {
    std::string label;    ///< The view's own, if empty.
    std::string ticks;    ///< Constants such as "K; d/c; S* = S(E*)".
    bool numbered = true; ///< It has its round ticks as well.

    bool operator==(const AxisMarkup&) const = default;
};

struct Note {
    std::string text;
    Point at; ///< In the axes' coordinates.

    bool operator==(const Note&) const = default;
};

/// The words on a view. They show in the window as in print.
struct Markup {
    std::string title;
    std::array<AxisMarkup, 3> axes;
    std::map<std::string, AxisMarkup> shelved; ///< By key, for variables and parameters that no axis shows now.
    LegendPlace legend = LegendPlace::Above;
    std::map<std::string, std::string> legendTexts; ///< In place of an entry's own. An empty one drops the entry.
    std::map<std::string, Point> labelOffsets; ///< In ems from its point, by an equilibrium's name or a label's text.
    std::vector<Note> notes;

    bool operator==(const Markup&) const = default;
};

enum class Arrangement {
    Single,
    Views,   ///< A panel for each view that joins panels.
    Values,  ///< A panel for each of some values of a parameter.
    Regions, ///< A map with numbered regions, over a portrait of each.
};

struct SweepSpec {
    std::string parameter;     ///< Its key; the first one, if the model has no such.
    std::optional<Range> span; ///< That of the slider, if left out.
    std::size_t frames = 41;
    double framesPerSecond = 10;

    bool operator==(const SweepSpec&) const = default;
};

/// The figure that is made from a view.
struct FigureSpec {
    std::optional<double> width; ///< In millimetres. Left out, it suits the panels.
    std::optional<double> height;
    Arrangement arrangement = Arrangement::Single;
    std::string parameter;
    std::string values;
    std::optional<std::size_t> columns;
    SweepSpec sweep;
    bool joinsPanels = true;
    bool exportedLast = false; ///< So it is the one that the command line draws.
    std::string caption;       ///< In place of the suggested one.

    bool operator==(const FigureSpec&) const = default;
};

enum class Language { English, French };

/// What all figures of one thesis share.
struct PrintStyle {
    double fontSize = 10;
    bool blackAndWhite = false;
    double dotsPerInch = 300;
    bool carriesStudy = true;
    Language language = Language::English;
    bool decimalComma = false;

    bool operator==(const PrintStyle&) const = default;
};

namespace limits {
constexpr Range figureSide{20, 2000};
constexpr Range fontSize{5, 40};
constexpr Range resolution{10, 4800};
constexpr Range frames{2, 1000};
constexpr Range framesPerSecond{0.5, 50};
constexpr Range panels{1, 12};
constexpr std::size_t figureText = 500;
constexpr std::size_t caption = 5000;
constexpr std::size_t notes = 100;
} // namespace limits

/// Where the next mathematics opens and closes. Dollars hug it, so that “$5 or $6” stays text.
std::optional<std::pair<std::size_t, std::size_t>> nextMathematics(const std::string& line, std::size_t begin);

const Choices<Colour>& orbitColours();
const Choices<Dash>& dashes();
const Choices<LegendPlace>& legendPlaces();
const Choices<Arrangement>& arrangements();
const Choices<Language>& languages();

template <class Value>
std::string_view wordFor(const Choices<Value>& choices, const Value& value) {
    return std::ranges::find(choices, value, &Choice<Value>::value)->word;
}

/// The value of that word, or else an error that lists the words.
template <class Value>
Expected<Value> chosenBy(const Choices<Value>& choices, std::string_view word) {
    std::vector<std::string> known;
    for (const Choice<Value>& choice : choices) {
        if (choice.word == word)
            return choice.value;
        known.emplace_back(choice.word);
    }
    return refused(message("choose among %1", joined(known)));
}

} // namespace phaselab
