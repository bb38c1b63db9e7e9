#pragma once

#include "core/integrate/integrate.h"
#include "tests/support/models.h"
#include "tests/support/suite.h"

namespace phaselab::test {

inline constexpr std::array adaptiveMethods{Method::Auto, Method::Dopri5, Method::Stiff};

/// The orbit reaches its end, and there one variable has the expected value.
inline void verifyEnd(const std::string& text, const InitialValue& start, std::size_t variable, double expected,
                      double within, Method method = Method::Auto) {
    const Trajectory orbit = integrate(systemOf(text), start, {.method = method, .mostSteps = 300'000});
    const double found = orbit.endState()[variable];
    QVERIFY2(orbit.ending == Ending::Finished && std::abs(found - expected) <= within,
             qPrintable(QString("%1 by %2 from t = %3: ending %4 at t = %5 with %6, not %7")
                            .arg(text.c_str(), nameOf(method).data())
                            .arg(start.from)
                            .arg(static_cast<int>(orbit.ending))
                            .arg(orbit.endTime())
                            .arg(found, 0, 'g', 12)
                            .arg(expected, 0, 'g', 12)));
}

} // namespace phaselab::test
