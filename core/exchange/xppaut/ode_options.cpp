#include "core/exchange/xppaut/ode_options.h"

#include "core/base/names.h"
#include "core/base/number_text.h"
#include "core/numeric/usable_range.h"

namespace phaselab {
namespace {

Span spanOf(const OdeFile& file, const std::string& option) {
    return file.options.contains(option) ? file.options.at(option).span : Span();
}

/// XPPAUT goes by the first letter.
Method methodOf(const OdeFile& file, OdeWarnings& warnings) {
    const std::string word = file.word("meth");
    const Span span = spanOf(file, "meth");
    switch (word.empty() ? 'r' : word[0]) {
    case 'e': return Method::Euler;
    case 'm': return Method::Heun;
    case 'b': return Method::CrankNicolson; // Its "backward Euler" is the trapezoidal rule.
    case 'r':
        if (word.starts_with("ro") || word.starts_with("rk45"))
            warnings.add(span, message("XPPAUT reads meth=%1 as Runge–Kutta 4 with a fixed step", word));
        return Method::Rk4;
    case 'a':
    case 'y':
        warnings.add(span, message("there is no method %1 here, so the automatic one is used", word));
        [[fallthrough]];
    default: return Method::Auto;
    case 'v':
        refuseAt(span, message("this line has %1; only ordinary differential equations are read", "meth=volterra"));
    }
}

std::optional<Range> rangeOf(const OdeFile& file, const std::string& low, const std::string& high, Range usual) {
    const auto ends = std::minmax({file.number(low).value_or(usual.low), file.number(high).value_or(usual.high)});
    const Range range{ends.first, ends.second};
    return (file.number(low) || file.number(high)) && !faultOf(range) ? std::optional(range) : std::nullopt;
}

} // namespace

bool isMap(const OdeFile& file) {
    const std::string word = file.word("meth");
    return word.empty() ? file.hasSteps : std::string_view("embrayqgsc582v").find(word[0]) == std::string_view::npos;
}

void addTimeAndMethod(const OdeFile& file, TranslatedText& text, OdeWarnings& warnings) {
    const Method method = isMap(file) || file.hasDelays ? Method::Auto
                          : file.hasNoise               ? Method::Euler
                                                        : methodOf(file, warnings);
    if (const std::string word = file.word("meth");
        isMap(file) && !word.empty() && !word.starts_with("di") && word != "d")
        warnings.add(spanOf(file, "meth"),
                     message("meth=%1 is the discrete method for XPPAUT, so the equations are a map", word));
    if (file.hasSteps && !isMap(file))
        refuseAt(spanOf(file, "meth"), message("a model has either steps such as x(n+1) or derivatives, not both"));
    const double step = isMap(file) ? 1 : file.number("dt").value_or(0.05);
    double total = std::abs(file.number("total").value_or(20));
    if (step == 0)
        refuseAt(spanOf(file, "dt"), message("the step must be positive"));
    if (!(total / std::abs(step) < 1e15))
        refuseAt(spanOf(file, file.number("dt") ? "dt" : "total"),
                 message("this would take more than the limit of %1 steps", 1e15));
    // There is no partial last step.
    if (hasFixedStep(method))
        total = rounded(std::max(std::floor(total / std::abs(step) + 0.1), 1.0) * std::abs(step), 14);
    const double first = file.number("t0").value_or(0);
    const std::string last = exactText(rounded(first + std::copysign(total, step), 14));
    text.add(first == 0 ? "time " + last : "time in [" + exactText(first) + ", " + last + ']', spanOf(file, "total"));
    if (hasFixedStep(method))
        text.add("method " + std::string(nameOf(method)) + ", step = " + exactText(std::abs(step)), spanOf(file, "dt"));
    if (file.options.contains("fold"))
        warnings.add(spanOf(file, "fold"), message("angles are not folded here; plot mod(x, 2 pi) for that"));
}

void addView(const OdeFile& file, const OdeNames& names, const std::map<std::string, std::string>& outputs,
             TranslatedText& text, OdeImport& import) {
    const bool isSpace = file.number("axes") == 3;
    std::vector<std::string> ranges;
    for (const std::string axis : {"x", "y", "z"}) {
        const OdeNames::Entry* entry = names.find(file.word(axis + 'p'));
        if (entry == nullptr || entry->kind != OdeNames::Kind::Variable || (axis == "z" && !isSpace) ||
            std::ranges::count(import.axes, nameKey(entry->spelling)) > 0)
            break;
        import.axes.push_back(nameKey(entry->spelling));
        if (const auto range = isSpace
                                   ? rangeOf(file, axis + "min", axis + "max", {-12, 12})
                                   : rangeOf(file, axis + "lo", axis + "hi", axis == "x" ? Range{0, 20} : Range{-1, 1}))
            ranges.push_back(
                toText(message("%1 in [%2, %3]", entry->spelling, exactText(range->low), exactText(range->high))));
    }
    if (import.axes.size() > 1)
        return text.addList("range", ranges, spanOf(file, "xp"));
    import.axes.clear();
    for (const char* option : {"yp", "yp2", "yp3", "yp4", "yp5", "yp6", "yp7", "yp8"}) {
        const OdeNames::Entry* entry = names.find(file.word(option));
        if (outputs.contains(file.word(option)))
            import.series.push_back(outputs.at(file.word(option)));
        else if (entry != nullptr && entry->kind == OdeNames::Kind::Variable)
            import.series.push_back(entry->spelling);
    }
    if (!import.series.empty() && !isSpace)
        import.seriesRange = rangeOf(file, "ylo", "yhi", {-1, 1});
}

} // namespace phaselab
