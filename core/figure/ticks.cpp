#include "core/figure/ticks.h"

#include "core/base/mapped.h"
#include "core/base/number_text.h"

namespace phaselab {
namespace {

std::vector<double> multiplesIn(Range range, double step) {
    std::vector<double> values;
    const double first = std::ceil(range.low / step - 1e-9);
    const int count = static_cast<int>(std::clamp(std::floor(range.high / step + 1e-9) - first + 1, 0.0, 100.0));
    values.reserve(static_cast<std::size_t>(count));
    for (int k = 0; k < count; ++k)
        values.push_back((first + k) * step);
    return values;
}

double commonFactor(Range range) {
    const double reach = std::max(std::abs(range.low), std::abs(range.high));
    return reach >= 1e5 || reach < 1e-3 ? rounded(std::pow(10, std::floor(std::log10(reach))), 1) : 1;
}

std::vector<Tick> linearTicks(Range range, double most, double factor = 1) {
    return mapped(multiplesIn(range, roundStep(range.width() / most)), [&](double value) {
        return Tick{value, mathNumber(value / factor, 14)};
    });
}

Tick powerOfTen(double exponent) {
    return {exponent, exponent == 0 || exponent == 1 ? words(exponent == 0 ? "1" : "10")
                                                     : mathNumber("1e" + roundedText(exponent, 6))};
}

} // namespace

MathText withFactor(const MathText& title, Range range) {
    const double factor = commonFactor(range);
    if (factor == 1)
        return title;
    const MathText power = words("×") + powerOfTen(std::round(std::log10(factor))).label;
    return title.runs.empty() ? power : title + words(" (") + power + words(")");
}

double roundStep(double least) {
    const double decade = std::pow(10, std::floor(std::log10(least)));
    for (const double multiple : {1, 2, 5})
        if (multiple * decade >= least)
            return multiple * decade;
    return 10 * decade;
}

std::vector<Tick> ticksFor(Range range, bool logarithmic, double most) {
    most = std::max(most, 2.5);
    if (!logarithmic)
        return linearTicks(range, most, commonFactor(range));
    std::vector<Tick> ticks;
    if (range.width() < 0.8) {
        ticks = linearTicks({std::pow(10, range.low), std::pow(10, range.high)}, 0.7 * most);
        for (Tick& tick : ticks)
            tick.position = std::log10(tick.position);
    } else if (range.width() < 2 || range.width() * 3.4 < most) {
        for (const double decade : multiplesIn({range.low - 1, range.high}, 1))
            for (const double multiple : {1, 2, 5})
                if (const double position = decade + std::log10(multiple); range.contains(position))
                    ticks.push_back({position, mathNumber(multiple * std::pow(10, decade))});
    } else {
        ticks = mapped(multiplesIn(range, roundStep(std::max(range.width() / most, 1.0))), powerOfTen);
    }
    return ticks;
}

} // namespace phaselab
