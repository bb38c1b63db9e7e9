#include "core/numeric/special_functions.h"
#include "tests/support/orbits.h"

#include <numbers>

namespace phaselab::test {

using std::numbers::pi;

class PulsesTest : public QObject {
    Q_OBJECT

    /// x' is the rate, and x gains the area between the times 0 and `span`.
    static void verifyArea(const std::string& rate, double span, double area) {
        for (const Method method : adaptiveMethods)
            for (const std::string stiffPart : {"", "\ny' = -1e7 (y - 2)"}) {
                if (!stiffPart.empty() && method == Method::Dopri5)
                    continue;
                const std::string text = "x' = " + rate + (stiffPart.empty() ? "\ny' = 0" : stiffPart);
                verifyEnd(text, {{0, 1}, 0, span}, 0, area, 2e-6 * area, method);
                if (stiffPart.empty())
                    verifyEnd(text, {{2 * area, 1}, span, 0}, 0, area, 2e-6 * area, method);
            }
    }

private Q_SLOTS:
    void squarePulsesAreNotSteppedOver() {
        verifyArea("heav(t - 500) - heav(t - 500.001)", 1000, 0.001);
        verifyArea("if(abs(t - 70) < 1e-4, 3, 0)", 1000, 6e-4);
        verifyArea("(t^2 - 10.001 t + 25.005 < 0)", 1000, 0.001);
        verifyArea("1 - sign((t - 3)(t - 3.5))", 1e5, 1);
    }

    void pulsesWithKinksAreNotSteppedOver() {
        verifyArea("max(0, 1 - abs(t - 600))", 1000, 1);
        verifyArea("max(0, t - 600) - 2 max(0, t - 601) + max(0, t - 602)", 1000, 1);
        verifyArea("sqrt(max(0, 1 - (t - 600)^2))", 1000, pi / 2);
    }

    void smoothPulsesAreNotSteppedOver() {
        verifyArea("exp(-(t - 500)^2)", 1000, std::sqrt(pi));
        verifyArea("exp(-((t - 500)/0.001)^2)", 1000, 0.001 * std::sqrt(pi));
        verifyArea("sech(100 (t - 700))^2", 1000, 0.02);
        verifyArea("tanh(50 (t - 700)) - tanh(50 (t - 701))", 1000, 2);
        verifyArea("1/(1 + exp(-40 (t - 700))) - 1/(1 + exp(-40 (t - 701)))", 1000, 1);
        verifyArea("1/(1 + (t - 700)^20)", 1000, pi / 10 / std::sin(pi / 20));
        verifyArea("1/(1 + (1e5 (t - 700))^2)", 1000, pi * 1e-5);
        verifyArea("exp(-((t - 5)(t - 50))^2)", 1000, 2 * std::sqrt(pi) / 45 * (1 + 3 / std::pow(45, 4)));
        verifyArea("2^(-(t - 500)^2)", 1000, std::sqrt(pi / std::numbers::ln2));
    }

    void periodicPulsesAreAllCounted() {
        verifyArea("(mod(t, 7) < 0.01)", 699, 1);
        verifyArea("heav(sin(t) - 0.9999)", 200 * pi, 200 * std::acos(0.9999));
        verifyArea("exp(-1e4 (mod(t, 10) - 5)^2)", 200, 0.2 * std::sqrt(pi));
        verifyArea("exp(500 (cos(t) - 1))", 20 * pi, 20 * pi * besselI(0, 500) * std::exp(-500));
        verifyArea("sin(t)^1000", 10 * pi, 10 * std::sqrt(pi) * std::exp(std::lgamma(500.5) - std::lgamma(501)));
    }

    void thinBandsOfTheStateAreFelt() {
        for (const Method method : adaptiveMethods) {
            verifyEnd("x' = if(abs(x - 50) < 0.001, 0.001, 1)", {{0}, 0, 100}, 0, 98.002, 1e-6, method);
            verifyEnd("x' = 1; y' = exp(-((x - 50)/0.01)^2)", {{0, 1}, 0, 100}, 1, 1 + 0.01 * std::sqrt(pi), 1e-6,
                      method);
            verifyEnd("x' = 1/(1 + 100 sech(100 (x - 50))^2)", {{0}, 0, 100}, 0, 98, 1e-3, method);
            verifyEnd("x' = -y; y' = x; z' = (x > 0.9999) + 0 z", {{0, -1, 0}, 0, pi}, 2, 2 * std::acos(0.9999), 2e-5,
                      method);
        }
    }

    void aBriefConditionFiresItsEvent() {
        verifyEnd("n' = 0; when mod(t, 10) > 9.999999: n = n + 1", {{0}, 0, 1005}, 0, 100, 0);
    }
};

const bool pulsesTest = registerSuite<PulsesTest>();

} // namespace phaselab::test

#include "pulses_test.moc"
