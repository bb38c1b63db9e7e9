#include "core/base/mapped.h"
#include "core/proof/judge.h"
#include "core/study/claim_requests.h"
#include "tests/support/models.h"
#include "tests/support/suite.h"

#include <random>

namespace phaselab::test {
namespace {

using enum ClaimKind;
using enum Verdict;

const std::string square = "; range x in [-2, 2], y in [-2, 2]";
const std::string sink = "x' = -x; y' = -y" + square;
const std::string logisticPrey =
    "x' = x (a - b x - y); y' = y (x - c); par a = 2, b = 1, c = 1; range x in [0, 3], y in [0, 3]";

template <class Act>
auto withScene(const std::string& model, Act act) {
    const Study study = must(studyOf(model));
    Results results;
    Solver solver(results, Quality::Final);
    Scene scene(study, solver);
    return act(scene);
}

Expected<ClaimFinding> outcomeOf(const std::string& model, const Claim& claim) {
    return withScene(model, [&](Scene& scene) {
        return requestFor(scene, claim).and_then([&](const ClaimRequest& request) { return *scene.solver(request); });
    });
}

ClaimFinding judged(const std::string& model, ClaimKind kind, const std::string& text, const std::string& at = "") {
    return must(outcomeOf(model, {kind, text, at}));
}

} // namespace

class ClaimsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aChainAssertsEachOfItsLinks() {
        const std::string logistic = "N' = N (1 - N/10); range N in [0, 15]";
        const std::string epidemic = "S' = A - b S I - m S; I' = b S I - 2 m I; par A = 1, b = 1, m = 0.1";
        for (const auto& [model, kind, text, verdict] :
             std::vector<std::tuple<std::string, ClaimKind, std::string, Verdict>>{
                 {logistic, Inequality, "0 <= N <= 2", Refuted},
                 {logistic, Inequality, "0 ≤ N ≤ 15", Proved},
                 {logistic, Inequality, "0 < N <= 15", Refuted},
                 {logistic, Inequality, "16 > N >= 0 > -1", Proved},
                 {logistic, Inequality, "N' = N - N^2/10 <= 2.5", Proved},
                 {logistic, Inequality, "N' = N - N^2/9 <= 2.5", Refuted},
                 {logistic, Trapping, "0 <= N <= 12", Proved},
                 {logistic, Trapping, "0 <= N <= 8", Refuted},
                 {logistic, Trapping, "11 <= N <= 12", Refuted},
                 {logistic, Trapping, "12 <= N <= 5", Undecided},
                 {"N' = -1; range N in [0, 15]", Trapping, "0 <= N <= 12", Refuted},
                 {sink, Trapping, "0 <= x^2 + y^2 <= 1", Proved},
             })
            QVERIFY2(judged(model, kind, text).verdict == verdict, text.c_str());
        QVERIFY(judged(epidemic, Trapping, "N = S + I <= A/m").verdict == Proved);
        QVERIFY(judged(radial("1 - q") + square, Trapping, "1/4 <= x^2 + y^2 <= 2").trap.holdsCycle);
        QVERIFY(!outcomeOf(sink, {Lyapunov, "V = x^2 + y^2 > 0"}));
        QVERIFY(!outcomeOf(sink, {Inequality, "0 != x <= 2"}));
        QVERIFY(!outcomeOf(sink, {Inequality, "W = x <= 1; W <= 1"}));
    }

    void theEndsOfARangeAreExact() {
        QVERIFY(judged(sink, Inequality, "sin(x) > 0; x in [1, pi]").verdict == Refuted);
        QVERIFY(judged(sink, Inequality, "sin(x) >= 0; x in [1, pi]").verdict == Proved);
        QVERIFY(judged(sink, Inequality, "x^2 <= 2; x in [1, sqrt(2)]").verdict == Proved);
        QVERIFY(judged("x' = -x; range x in [0, 1/3]", Inequality, "3 x < 1").verdict == Refuted);
        QVERIFY(judged("x' = sin(x); range x in [0, pi]", Edges, "").verdict == Proved);
        QVERIFY(judged("x' = 2 - x^2 + 1e-30", Edges, "x in [0, sqrt(2)]").verdict == Refuted);
    }

    void aRegionBeyondTheRangeIsNotRefuted() {
        QVERIFY(judged("N' = N (1 - N/10); range N in [0, 15]", Trapping, "N <= 20").verdict == Undecided);
        QVERIFY(judged("N' = N (1 - N/10)", Trapping, "N <= 2000").verdict == Proved);
        QVERIFY(judged("x' = -x + x^2 y/1000; y' = -y", Trapping, "x^2 + y^2 <= 10000").verdict == Refuted);
    }

    void aRegionThatOnlyTouchesACornerIsNotClosed() {
        const std::string rising = "x' = 0; y' = 0; z' = 1; range x in [0, 1], y in [0, 1], z in [-1, 1]";
        QVERIFY(!judged(rising, Trapping, "x + y + z^4 <= 0").trap.isClosed);
    }

    void eachKindIsProvedAndRefuted() {
        const std::string hopf = radial("1 - q") + square;
        const std::string pendulum = "x' = y; y' = -sin(x)" + square;
        for (const auto& [model, kind, text, verdict] :
             std::vector<std::tuple<std::string, ClaimKind, std::string, Verdict>>{
                 {pendulum, Integral, "y^2/2 - cos(x)", Proved},
                 {pendulum, Integral, "y^2/2 - cos(x) + 1e-30 x", Refuted},
                 {pendulum, Integral, "sin(x)^2 + cos(x)^2", Refuted},
                 {pendulum, Integral, "floor(3x)", Undecided},
                 {pendulum, Dulac, "1", Refuted},
                 {sink, Lyapunov, "x^2 + y^4", Proved},
                 {sink, Lyapunov, "x^2", Refuted},
                 {sink, Dulac, "1", Proved},
                 {sink, Edges, "", Proved},
                 {sink, Inequality, "exp(x) >= 1 + x", Proved},
                 {sink, Inequality, "exp(x) > 1 + x", Refuted},
                 {sink, Inequality, "sin(y) <= y; y in [0, 1]", Proved},
                 {sink, Inequality, "sin(y) <= y", Refuted},
                 {sink, Trapping, "x^2 + y^2 + 1", Refuted},
                 {sink, Trapping, "0", Refuted},
                 {"x' = 1; y' = 0" + square, Trapping, "x^3", Undecided},
                 {"x' = x^3; y' = y^3" + square, Instability, "x^2 + y^2", Proved},
                 {hopf, Trapping, "x^2 + y^2 <= 1", Proved},
                 {hopf, Trapping, "x^2 + y^2 <= 0.999999", Refuted},
                 {hopf, Dulac, "1", Refuted},
                 {logisticPrey, Orthant, "", Proved},
                 {"x' = y - 1e-9; y' = x; range x in [0, 1], y in [0, 1]", Orthant, "", Refuted},
                 {logisticPrey, Inequality, "W = x + y; W' + c W <= (a + c)^2/(4 b)", Proved},
                 {logisticPrey, Inequality, "W = x + y; W' + c W <= (a + c)^2/(4 b) - 1e-12", Refuted},
             })
            QVERIFY2(judged(model, kind, text).verdict == verdict, text.c_str());
    }

    void aTrueClaimSpoiledOnASpeckIsRefutedThere() {
        std::mt19937 random(13);
        for (int trial = 0; trial < 3; ++trial) {
            const Point speck{std::uniform_real_distribution(0.2, 1.9)(random),
                              std::uniform_real_distribution(-1.9, 1.9)(random)};
            const std::string bump = QString("3 exp(-1e12 ((x - %1)^2 + (y - (%2))^2))")
                                         .arg(speck.x, 0, 'f', 9)
                                         .arg(speck.y, 0, 'f', 9)
                                         .toStdString();
            const std::string spoiled =
                QString::fromStdString("x' = x (%1 - 1); y' = y (%1 - 1)" + square).arg(bump.c_str()).toStdString();
            for (const ClaimFinding& finding :
                 {judged(spoiled, Lyapunov, "x^2 + y^2", "E0"), judged(sink, Inequality, bump + " <= 1")}) {
                QCOMPARE(finding.verdict, Refuted);
                QVERIFY(std::hypot(finding.points.at(0)[0] - speck.x, finding.points[0][1] - speck.y) < 1.1e-6);
            }
            QVERIFY(judged(spoiled, Dulac, "1").verdict != Proved);
        }
    }

    void aFunctionWithAPoleOrAJumpProvesNothing() {
        QVERIFY(judged(radial("1 - q") + square, Dulac, "1/(x^2 + y^2)").verdict != Proved);
        QVERIFY(judged(sink, Integral, "x/y").verdict != Proved);
        QVERIFY(judged(sink, Inequality, "sqrt(x) >= 0").verdict != Proved);
        QVERIFY(judged("x' = x; y' = y" + square, Lyapunov, "sign(x^2 + y^2)").verdict != Proved);
    }

    void laSalleNeedsNoOtherOrbitWhereTheFunctionRests() {
        QCOMPARE(judged("x' = y; y' = -x - y" + square, Lyapunov, "x^2 + y^2").attraction.kind,
                 Attraction::Kind::LaSalle);
        QCOMPARE(judged("x' = y; y' = -x" + square, Lyapunov, "x^2 + y^2").attraction.kind, Attraction::Kind::Stable);
        QCOMPARE(judged("x' = y; y' = -x; z' = -z; range z in [-1, 1]" + square, Lyapunov, "x^2 + y^2 + z^2")
                     .attraction.kind,
                 Attraction::Kind::Stable);
    }

    void aGuaranteedBasinStopsShortOfTheRepellingCycle() {
        const ClaimFinding finding = judged(radial("q - 1") + square, Lyapunov, "x^2 + y^2");
        QVERIFY(finding.verdict == Refuted && finding.attraction.basin == Attraction::Basin::BelowLevel);
        QVERIFY(finding.attraction.level > 0.5 && finding.attraction.level < 1);
    }

    void anEvidentSignHoldsInTheOrthantForAllParameters() {
        const ClaimFinding volterra = judged(logisticPrey, Lyapunov, "x - x_eq ln(x) + y - y(E*) ln(y)");
        QVERIFY(volterra.offAxes && must(volterra.general).allParameters);
        QCOMPARE(volterra.attraction.basin, Attraction::Basin::Everywhere);
        QCOMPARE(plainOf(must(judged(logisticPrey, Dulac, "1/(x y)").derivative)), "-b/y");
        // It is true on the range, and false beyond x = 3.
        const ClaimFinding local = judged("x' = x (x - 3); y' = -y" + square, Lyapunov, "x^2 + y^2");
        QVERIFY(local.verdict == Proved && !local.general);
    }

    void poincareBendixsonNeedsARepellingEquilibrium() {
        QVERIFY(judged(radial("1 - q") + square, Trapping, "x^2 + y^2 <= 2").trap.holdsCycle);
        QVERIFY(!judged(radial("-1 - q") + square, Trapping, "x^2 + y^2 <= 2").trap.holdsCycle);
        QVERIFY(!judged("x' = x - x^3; y' = y - y^3" + square, Edges, "").trap.holdsCycle);
    }

    void standardClaimsAreOfferedOnlyWhereTheyHold() {
        const auto offeredFor = [](const std::string& model) {
            return withScene(model, [](Scene& scene) {
                return mapped(must(offeredClaims(scene)), [](const Claim& claim) { return claim.kind; });
            });
        };
        QVERIFY(offeredFor(logisticPrey) == (std::vector{Orthant, Dulac, Lyapunov}));
        QVERIFY(offeredFor(enrichment) == (std::vector{Orthant, Trapping}));
        QVERIFY(offeredFor("x' = x (1 - y); y' = y (x - 1); range x in [0, 3], y in [0, 3]") ==
                (std::vector{Orthant, Integral}));
    }

    void aDiscTrapsExactlyIfItHoldsTheCycle() {
        // r' = r (1 − r²)
        for (const double radius : {0.3, 0.999999, 1.000001, 1.9}) {
            const ClaimFinding disc = judged(radial("1 - q") + square, Trapping, "x^2 + y^2 <= " + exactText(radius));
            QCOMPARE(disc.verdict, radius > 1 ? Proved : Refuted);
            QCOMPARE(disc.trap.holdsCycle, radius > 1);
            if (radius < 1)
                VERIFY_NEAR(std::hypot(disc.points.at(0)[0], disc.points.at(0)[1]), std::sqrt(radius), 1e-6);
        }
    }

    void aQuadraticFormIsALyapunovFunctionExactlyWhereSylvesterSays() {
        // Along x' = −x + k y, y' = −y, the derivative of x² + y² is −2 (x² − k x y + y²).
        for (const double k : {-2.001, -1.999, 0.0, 1.5, 1.999999, 2.000001, 7.0}) {
            const std::string model = "x' = -x + (" + exactText(k) + ") y; y' = -y" + square;
            const ClaimFinding found = judged(model, Lyapunov, "x^2 + y^2");
            QCOMPARE(found.verdict, std::abs(k) < 2 ? Proved : Refuted);
            for (const State& at : found.verdict == Refuted ? found.points : std::vector<State>())
                QVERIFY(at[0] * at[0] - k * at[0] * at[1] + at[1] * at[1] < 0);
        }
    }

    void bendixsonHoldsOnlyWithinTheStripOfOneSign() {
        // Van der Pol's divergence is 1 − x².
        for (const double edge : {0.5, 1.0, 1.000001, 3.0}) {
            const std::string range = "; range y in [-3, 3], x in [-0.5, " + exactText(edge) + ']';
            QCOMPARE(judged("x' = y; y' = (1 - x^2) y - x" + range, Dulac, "1").verdict, edge <= 1 ? Proved : Refuted);
        }
    }

    void anIntegralThatIsOffByOnePartInABillionIsRefuted() {
        const std::string pendulum = "x' = y; y' = -sin(x)" + square;
        QCOMPARE(judged(pendulum, Integral, "0.5 y^2 - cos(x)").verdict, Proved);
        QCOMPARE(judged(pendulum, Integral, "0.5 y^2 - 1.000000001 cos(x)").verdict, Refuted);
    }

    void aClaimThatMakesNoSenseSaysWhy() {
        for (const auto& [kind, text, words] : {std::tuple{Lyapunov, "x^2 + z", "z"},
                                                {Lyapunov, "", "a formula is missing"},
                                                {Integral, "x + t", "cannot use t"},
                                                {Inequality, "x + y", "write an inequality"},
                                                {Lyapunov, "x^2 + y^2; x in [1, 2]", "does not lie in the range"},
                                                {Dulac, "1; x in [2, 1]", "empty"}}) {
            const auto outcome = outcomeOf(sink, {kind, text});
            QVERIFY2(!outcome && QString::fromStdString(toText(outcome.error().cause)).contains(words), text);
        }
    }
};

const bool claimsTest = registerSuite<ClaimsTest>();

} // namespace phaselab::test

#include "claims_test.moc"
