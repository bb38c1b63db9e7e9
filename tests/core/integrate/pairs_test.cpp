#include "core/integrate/embedded_pair.h"
#include "core/integrate/integrate.h"
#include "tests/support/models.h"
#include "tests/support/suite.h"

namespace phaselab::test {

class PairsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void eachPairHasItsOrder() {
        const Flow kepler = flowOf("r = (x^2 + y^2)^1.5; x' = u; y' = v; u' = -x/r; v' = -y/r");
        const InitialValue start{{0.5, 0, 0, std::sqrt(3)}, 0, 200 * std::acos(-1)};
        for (const auto& [method, order] :
             {std::pair{Method::Dopri5, dormandPrince().order}, {Method::Auto, verner().order}}) {
            const auto at = [&, chosen = method](double tolerance) {
                return integrate(kepler, start,
                                 {.method = chosen,
                                  .relativeTolerance = tolerance,
                                  .absoluteTolerance = tolerance,
                                  .keep = Keep::Ends});
            };
            const Trajectory rough = at(1e-9);
            const Trajectory fine = at(1e-12);
            const double measured = std::log(std::abs(rough.endState()[1] / fine.endState()[1])) /
                                    std::log(static_cast<double>(fine.steps) / static_cast<double>(rough.steps));
            QVERIFY2(measured > order - 0.7 && measured < order + 3, qPrintable(QString::number(measured)));
        }
    }

    // Each wave round a ring decays at its own rate.
    void aStiffRingIsFactoredSparsely() {
        constexpr int size = 120;
        const double angle = 2 * std::acos(-1) / size;
        std::string text;
        State wave;
        for (int k = 0; k < size; ++k) {
            text += QString("x%1' = 1e4 (x%2 - 2 x%1 + x%3)\n")
                        .arg(k)
                        .arg((k + 1) % size)
                        .arg((k + size - 1) % size)
                        .toStdString();
            wave.push_back(2 + std::cos(k * angle) + std::cos(40 * k * angle) / 2);
        }
        const Trajectory orbit = integrate(flowOf(text), {wave, 0, 0.05}, {.method = Method::Stiff});
        VERIFY_NEAR(orbit.endState()[0], 2 + std::exp(0.05 * 2e4 * (std::cos(angle) - 1)), 1e-6);
        QVERIFY(orbit.steps < 600);
    }
};

const bool pairsTest = registerSuite<PairsTest>();

} // namespace phaselab::test

#include "pairs_test.moc"
