#include "core/views/findings.h"

#include "core/base/number_text.h"

namespace phaselab {

Message whyNoEquilibria() {
    return message("The equations contain t, so the field changes with time and there are no equilibria to classify.");
}

Message headline(const Model& model, const Equilibria& equilibria) {
    if (!model.autonomous)
        return whyNoEquilibria();
    const std::size_t count = equilibria.isolated.size();
    if (equilibria.evidence == Evidence::Undecided)
        return count == 1 ? message("1 equilibrium found; whether there are more is undecided")
                          : message("%1 equilibria found; whether there are more is undecided", count);
    if (!equilibria.continua.empty())
        return count == 0 ? message("Infinitely many equilibria (numerical)")
                          : message("Infinitely many equilibria, %1 of them isolated (numerical)", count);
    if (equilibria.evidence == Evidence::Proved)
        return count == 0   ? message("No equilibrium (proved)")
               : count == 1 ? message("1 equilibrium and no other (proved)")
                            : message("%1 equilibria, all found (proved)", count);
    return count == 0   ? message("No equilibrium (numerical)")
           : count == 1 ? message("1 equilibrium (numerical)")
                        : message("%1 equilibria (numerical)", count);
}

Message describe(const Continuum& continuum) {
    // A traced end is only near its limit, so what is tiny beside the curve's size is shown as 0.
    const auto pointText = [&](State point) {
        for (std::size_t i = 0; i < point.size(); ++i) {
            Range covered{point[i], point[i]};
            for (const State& other : continuum.points)
                covered = covered.including(other[i]);
            point[i] = std::abs(point[i]) < 1e-6 * covered.width() ? 0 : point[i];
        }
        return roundedText(point, 4);
    };
    const std::string first = pointText(continuum.points.front());
    if (continuum.dimension > 1)
        return message("a %1-dimensional set of equilibria through %2", continuum.dimension, first);
    if (continuum.points.front() == continuum.points.back())
        return message("a closed curve of equilibria through %1", first);
    return message("a curve of equilibria from %1 to %2", first, pointText(continuum.points.back()));
}

std::string boxText(const Model& model, const Box& box) {
    constexpr std::size_t mostListed = 6;
    std::vector<std::string> parts;
    for (std::size_t i = 0; i < std::min(box.size(), mostListed); ++i) {
        const double size = std::max(std::abs(box[i].low), std::abs(box[i].high));
        const int digits = 4 + static_cast<int>(std::clamp(std::log10(size / box[i].width()), 0.0, 12.0));
        parts.push_back(toText(message("%1 in [%2, %3]", model.variables[i].name, roundedText(box[i].low, digits),
                                       roundedText(box[i].high, digits))));
    }
    return joined(parts) + (box.size() > mostListed ? ", …" : "");
}

std::string eigenvaluesText(const std::vector<Complex>& eigenvalues, int digits) {
    std::vector<std::string> parts;
    for (const Complex value : eigenvalues) {
        const std::string real = roundedText(value.real(), digits);
        if (value.imag() == 0)
            parts.push_back(real);
        else if (value.imag() > 0)
            parts.push_back((value.real() == 0 ? "±" : real + " ± ") + roundedText(value.imag(), digits) + 'i');
    }
    return joined(parts);
}

} // namespace phaselab
