#include "tests/support/orbits.h"

#include <numbers>

namespace phaselab::test {

class TroughsTest : public QObject {
    Q_OBJECT

    static bool isNeverNegative(const Trajectory& orbit) {
        for (std::size_t node = 0; node + 1 < orbit.size(); ++node)
            for (const double fraction : {0.0, 0.1, 0.5})
                if (std::ranges::min(orbit.stateAt(std::lerp(orbit.time(node), orbit.time(node + 1), fraction))) < 0)
                    return false;
        return true;
    }

private Q_SLOTS:
    void aGroupComesBackFromAnyDepth() {
        // Whatever the exchange, x + y = exp(t²/2 − a t), which falls to exp(−a²/2). In the end x = y.
        for (const int depth : {20, 60, 400})
            for (const std::string exchange : {"1", "1e6", "(1 + abs(sin(t)))", "(2 - x - y)"})
                for (const Method method : {Method::Auto, Method::Stiff}) {
                    const std::string growth = "; g = t - " + std::to_string(depth) + "; k = 0 t + " + exchange;
                    verifyEnd("x' = k (y - x) + g x; y' = k (x - y) + g y" + growth, {{1, 0}, 0, 2.0 * depth}, 0, 0.5,
                              1e-4, method);
                }
    }

    void anEpidemicReturnsOnTime() {
        const System system = systemOf("S' = mu N - beta S I/N - mu S; E' = beta S I/N - (sigma + mu) E\n"
                                       "I' = sigma E - (gamma + mu) I; R' = gamma I - mu R\n"
                                       "par mu = 4e-5, N = 1e6, beta = 0.5, sigma = 0.2, gamma = 1/7");
        for (const Method method : adaptiveMethods) {
            const Trajectory orbit = integrate(system, {{999990, 0, 10, 0}, 0, 20000}, {method});
            QVERIFY(orbit.ending == Ending::Finished && isNeverNegative(orbit));
            // From SciPy's DOP853, on the logarithms of E and I.
            VERIFY_NEAR(orbit.endState()[0], 213817.9387, 0.5);
        }
    }

    void eventsAndDosesActAtDepth() {
        const std::string pair = "x' = y - x + (t - 60) x; y' = x - y + (t - 60) y";
        verifyEnd(pair + "; when t > 60: x = x/4, y = y/4", {{1, 1}, 0, 120}, 0, 0.25, 1e-5);
        verifyEnd(pair + "; when t > 60: x = 0", {{1, 1}, 0, 120}, 0, 0.5, 1e-5);
        verifyEnd("x' = heav(t - 2000) - x; y' = x - y", {{1, 1}, 0, 2001}, 1, 1 - 2 * std::exp(-1), 1e-6);
        verifyEnd("x' = exp(-(t - 2000)^2) - x", {{1}, 0, 2010}, 0, std::sqrt(std::numbers::pi) * std::exp(-9.75),
                  1e-9);
    }

    void saturatingIncidenceKeepsItsDigits() {
        // Both are y, to within y².
        for (const std::string inflow : {"1 - exp(-y)", "log(1 + y)"})
            verifyEnd("x' = " + inflow + " - x + (t - 60) x; y' = x - y + (t - 60) y", {{1e-12, 1e-12}, 0, 120}, 0,
                      1e-12, 1e-16);
    }

    void aStartMayBeTinyOrZero() {
        verifyEnd("x' = y; y' = x", {{1e-300, 0}, 0, 700}, 0, 1e-300 * std::cosh(700), 0.1);
        std::string chain = "x0' = -x0";
        for (int k = 1; k <= 30; ++k)
            chain += QString("; x%1' = x%2 - x%1").arg(k).arg(k - 1).toStdString();
        State start(31);
        start[0] = 1;
        for (const Method method : adaptiveMethods)
            for (const double from : {0.0, 2020.0}) {
                verifyEnd(chain, {start, from, from + 30}, 30, std::exp(30 * std::log(30) - 30 - std::lgamma(31)), 1e-7,
                          method);
                QVERIFY(isNeverNegative(integrate(systemOf(chain), {start, from, from + 30}, {method})));
            }
    }

    void whatDiesOutCostsFewSteps() {
        for (const char* text :
             {"x' = y - 2x; y' = x - 2y", "x' = -x - y; y' = x - y", "x' = y; y' = -sin(x + 7) - y"}) {
            const Trajectory orbit = integrate(systemOf(text), {{1, 2}, 0, 1e7}, {.mostSteps = 20'000});
            QVERIFY2(orbit.ending == Ending::Finished, text);
            VERIFY_NEAR(orbit.endState()[1], 0, 1e-13);
        }
    }
};

const bool troughsTest = registerSuite<TroughsTest>();

} // namespace phaselab::test

#include "troughs_test.moc"
