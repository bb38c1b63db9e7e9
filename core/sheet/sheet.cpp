#include "core/sheet/sheet.h"

#include "core/base/mapped.h"
#include "core/base/readable_numbers.h"

namespace phaselab {

std::string plainText(const Sheet& sheet) {
    std::string text;
    for (const SheetLine& line : sheet.lines) {
        text += line.role == SheetLine::Role::Heading && !text.empty() ? "\n" : "";
        text += line.formula ? "    " + plainOf(*line.formula) : readableText(line.words);
        text += line.status.runs.empty() ? "\n" : "    [" + readableText(line.status) + "]\n";
    }
    return text;
}

MathText mathPoint(const std::vector<double>& point, int digits) {
    const MathText list =
        joined(mapped(point, [&](double value) { return mathNumber(value, digits); }), listSeparator());
    return point.size() == 1 ? list : words("(") + list + words(")");
}

} // namespace phaselab
