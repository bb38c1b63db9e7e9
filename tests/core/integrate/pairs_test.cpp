#include "core/integrate/embedded_pair.h"
#include "core/integrate/integrate.h"
#include "tests/support/models.h"
#include "tests/support/suite.h"

#include <numeric>

namespace phaselab::test {

class PairsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    // One step along x' = x², where x = 1/(1 − t), errs by h to the power order + 1.
    void eachPairHasItsOrder() {
        for (const EmbeddedPair* pair : {&dormandPrince(), &verner()}) {
            const auto errorOfStep = [&](double step) {
                std::vector<double> slopes;
                double value = 1;
                for (const EmbeddedPair::Weights& weights : pair->stageWeights) {
                    value = 1 + step * std::inner_product(slopes.begin(), slopes.end(), weights.begin(), 0.0);
                    slopes.push_back(value * value);
                }
                return value - 1 / (1 - step);
            };
            const double power = std::log2(std::abs(errorOfStep(0.25) / errorOfStep(0.125)));
            QVERIFY2(power > pair->order + 0.5 && std::abs(errorOfStep(0.125)) < std::pow(0.125, pair->order + 1),
                     qPrintable(QString::number(power)));
        }
    }

    void longStepsGoRoundACircleInFewer() {
        const Flow circle = flowOf("x' = y; y' = -x");
        const InitialValue start{{1, 0}, 0, 200 * std::acos(-1)};
        const Trajectory walked = integrate(circle, start, {.relativeTolerance = 1e-11, .keep = Keep::Ends});
        const Trajectory strode =
            integrate(circle, start, {.relativeTolerance = 1e-11, .keep = Keep::Ends, .mayStride = true});
        VERIFY_NEAR(strode.endState()[0], 1, 1e-8);
        VERIFY_NEAR(strode.endState()[1], 0, 1e-8);
        QVERIFY(4 * strode.steps < walked.steps);
    }

    void noStepCrossesAPole() {
        for (int k = 0; k < 64; ++k)
            for (const bool strides : {false, true}) {
                const double pole = 1 + k / 100.0;
                const Trajectory orbit = integrate(systemOf(QString("x' = 1/(%1 - t)").arg(pole).toStdString()),
                                                   {{1}, 0, 3}, {.keep = Keep::Ends, .mayStride = strides});
                QVERIFY(orbit.ending != Ending::Finished);
                VERIFY_NEAR(orbit.endTime(), pole, 1e-9);
            }
    }

    void noLongStepCrossesAGapOfAPower() {
        const Trajectory orbit = integrate(flowOf("x' = 1; y' = ((x - 5)^2 - 0.01)^1.5"), {{0, 1}, 0, 10},
                                           {.keep = Keep::Ends, .mayStride = true});
        QCOMPARE(orbit.ending, Ending::Undefined);
        VERIFY_NEAR(orbit.endTime(), 4.9, 1e-6);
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
