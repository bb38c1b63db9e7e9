#include "core/exchange/xppaut/ode_options_writer.h"

#include "core/base/number_text.h"
#include "core/exchange/rehearsal.h"

namespace phaselab {
namespace {

constexpr double mostRows = 4e6;
constexpr double stepsToSlide = 1e6;

struct Plan {
    std::string method;
    double step = 0;
    double stepsInRow = 1;
};

Plan fixedPlan(const Model& model) {
    static const std::map<Method, std::string> schemes{{Method::Euler, "euler"},
                                                       {Method::Heun, "modeuler"},
                                                       {Method::CrankNicolson, "backeul"},
                                                       {Method::Rk4, "runge"}};
    if (!schemes.contains(model.method))
        refuse(message("XPPAUT has no method %1: choose euler, heun, crank-nicolson, rk4 or an adaptive one",
                       nameOf(model.method)));
    return {schemes.at(model.method), *model.step};
}

/// With an adaptive method dt spaces the rows, and XPPAUT looks for events no more finely. Its cvode steps past rows,
/// but 5dp and stiff stop at each.
Plan adaptivePlan(const ExportedOrbit& orbit) {
    const Rehearsal rehearsal = rehearse(orbit);
    const double duration = std::abs(orbit.times.width());
    const bool hasEvents = !orbit.model.events().empty();
    double rows = hasEvents ? 20'000 : 2000;
    for (const Range pulse : rehearsal.pulses)
        rows = std::max(rows, 1000 * std::ceil(2 * duration / pulse.width() / 1000));
    if (rows > mostRows)
        refuse(message("XPPAUT would need more than %1 rows to see the shortest pulse: shorten the time", mostRows));
    const std::string absolute = exactText(rounded(1e-12 * std::ranges::min(rehearsal.sizes), 1));
    const bool isRough = hasEvents || rehearsal.hasSwitches || !rehearsal.pulses.empty();
    // XPPAUT hands cvode its two tolerances the wrong way round.
    if (!isRough)
        return {"cvode,toler=" + absolute + ",atoler=1e-10", duration / rows};
    if (rehearsal.isStiff)
        return {"stiff,toler=1e-8,dtmin=" + exactText(rounded(1e-16 * duration, 1)) +
                    ",dtmax=" + exactText(rounded(duration / rows, 1)),
                duration / rows};
    // Short fixed steps zigzag along a surface, and so follow Filippov's motion.
    if (rehearsal.slides) {
        const double stepsInRow = std::max(std::ceil(stepsToSlide / rows), 10.0);
        return {"runge", duration / rows / stepsInRow, stepsInRow};
    }
    return {"5dp,toler=1e-10,atoler=" + absolute, duration / rows};
}

} // namespace

std::vector<std::string> odeMethodLines(const ExportedOrbit& orbit) {
    const double duration = orbit.times.width();
    const Plan plan = hasFixedStep(orbit.model.method) ? fixedPlan(orbit.model) : adaptivePlan(orbit);
    const double rows = std::min(std::abs(duration) / plan.step / plan.stepsInRow, 1e7);
    return {"@ t0=" + exactText(orbit.times.low) + ",total=" + exactText(rounded(std::abs(duration), 14)) +
                ",dt=" + exactText(std::copysign(rounded(plan.step, 15), duration)) +
                (plan.stepsInRow > 1 ? ",nout=" + exactText(plan.stepsInRow) : ""),
            "@ meth=" + plan.method, "@ bound=1e300,maxstor=" + std::to_string(std::lround(rows) + 10)};
}

} // namespace phaselab
