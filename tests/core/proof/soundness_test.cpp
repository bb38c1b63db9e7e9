// No sample contradicts "proved", and every counterexample is one. The referee has only doubles, difference quotients
// and Runge–Kutta steps, so it shares nothing with the prover but the parser.

#include "core/proof/judge.h"
#include "core/proof/stability.h"
#include "tests/support/models.h"
#include "tests/support/suite.h"

#include <random>
#include <set>

namespace phaselab::test {
namespace {

using enum ClaimKind;
using Function = std::function<double(const State&)>;

constexpr double tolerance = 1e-6;

Function functionOf(const QString& text) {
    const Flow system = flowOf("x' = " + text.toStdString() + "; y' = 0");
    return [evaluate = Evaluator<double>(system.tapeOf(system.rates))](const State& at) mutable {
        return evaluate(at)[0];
    };
}

double slopeOf(const Function& function, State at, std::size_t variable) {
    constexpr double step = 1e-5;
    at[variable] += step;
    const double ahead = function(at);
    at[variable] -= 2 * step;
    return (ahead - function(at)) / (2 * step);
}

/// A plane model and a claim about it. A chain is low <= function <= high.
struct Problem {
    ClaimKind kind = Lyapunov;
    std::array<QString, 2> rates;
    QString function = "0";
    double low = -infinity;
    double high = infinity;
    Box box;

    [[nodiscard]] std::string model() const { return ("x' = " + rates[0] + "; y' = " + rates[1]).toStdString(); }
    [[nodiscard]] std::string claim() const {
        const QString text = (low > -infinity ? QString::number(low) + " <= " : "") + function +
                             (high < infinity ? " <= " + QString::number(high) : "");
        return entryOf(kind).example.empty() ? "" : text.toStdString();
    }
};

class Generator {
public:
    explicit Generator(unsigned seed) : random_(seed) {}

    Problem problemOf(ClaimKind kind) {
        const double reach = pick({0.5, 1.0, 2.0});
        const bool isPositive = kind == Orthant || (kind != Instability && random_() % 4 == 0);
        Problem problem{.kind = kind, .box = Box(2, {isPositive ? 0 : -reach, reach})};
        const QString pull = kind == Instability ? "" : "-";
        problem.rates = {pull + pick({"x", "2 x", "x^3", "tanh(x)"}) + " + " + term() + " + " + term(),
                         pull + pick({"y", "3 y", "y^3", "y/(1 + x^2)"}) + " + " + term()};
        if (kind == Integral) {
            problem.rates = {"y + x^2", "-sin(x) - 2 x y + " + QString(random_() % 2 == 0 ? "0" : term())};
            problem.function = "y^2/2 + x^2 y - cos(x) + " + QString(random_() % 3 == 0 ? term() : "0");
        } else if (kind == Dulac) {
            problem.function = pick({"1", "exp(x)", "1/(3 + x)", "1 + y^2"});
        } else if (kind != Edges && kind != Orthant) {
            problem.function = pick({"x^2 + y^2", "2 x^2 + y^2", "1 - cos(x) + y^2", "x^2 + y^4"}) +
                               QString(random_() % 2 == 0 ? "" : " + " + term());
        }
        if (kind == Trapping || kind == Inequality) {
            problem.high = reach * reach * (kind == Trapping ? pick({0.25, 0.5}) : pick({1.5, 2.0, 3.0, 9.0}));
            problem.low = pick({-infinity, 0.0, kind == Trapping ? problem.high / 4 : -1.0});
        }
        if (kind == Trapping && problem.low > 0)
            for (std::size_t i = 0; i < 2; ++i)
                problem.rates[i] = QString("9 %1 (%2 - (%3)) + %4")
                                       .arg(i == 0 ? "x" : "y")
                                       .arg(problem.high / 2)
                                       .arg(problem.function, i == 0 ? "-y" : "x");
        return problem;
    }

private:
    template <class Item>
    Item pick(std::initializer_list<Item> items) {
        return items.begin()[random_() % items.size()];
    }

    /// It vanishes at the origin.
    QString term() {
        return QString("(%1) %2")
            .arg(pick({-1.0, -0.5, -0.1, 0.0, 0.1, 0.25, 1.0}))
            .arg(pick({"x", "y", "x y", "x^2", "y^2", "x^2 y", "sin(y)", "(exp(x) - 1)", "x/(3 + y)", "ln(1 + x^2)"}));
    }

    std::mt19937 random_;
};

class Referee {
public:
    explicit Referee(const Problem& problem)
        : problem_(problem), function_(functionOf(problem.function)),
          rates_{functionOf(problem.rates[0]), functionOf(problem.rates[1])} {}

    bool acceptsProof(const ClaimFinding& finding) {
        double least = infinity;
        double leastOpposite = infinity;
        for (int sample = 0; sample < 300; ++sample) {
            const State at = problem_.kind == Trapping ? nearBoundary() : anywhere();
            least = std::min(least, marginAt(at));
            leastOpposite = std::min(leastOpposite, -marginAt(at));
            if (problem_.kind == Lyapunov && !(function_(at) > 0) && at != State(2))
                return false;
        }
        return (least >= -tolerance || (problem_.kind == Dulac && leastOpposite >= -tolerance)) &&
               (!finding.trap.isClosed || orbitsStay([&](const State& at) { return isInside(at); }));
    }

    bool acceptsBasin(const Attraction& attraction) {
        const bool hasLevel = attraction.basin == Attraction::Basin::BelowLevel;
        return orbitsStay([&](const State& at) {
            return hasLevel ? contains(attraction.within, at) && function_(at) <= attraction.level
                            : attraction.basin == Attraction::Basin::Everywhere || contains(problem_.box, at);
        });
    }

    bool acceptsRefutation(const ClaimFinding& finding) {
        if (!std::ranges::all_of(finding.points, [&](const State& at) { return contains(problem_.box, at); }))
            return false;
        if (finding.obstacle == Obstacle::NotLeast)
            return finding.points.at(0) != State(2) && function_(finding.points[0]) <= 0;
        if (finding.obstacle != Obstacle::Sign)
            return finding.points.empty();
        if (problem_.kind == Dulac)
            return marginAt(finding.points.at(0)) > -tolerance && marginAt(finding.points.at(1)) < tolerance;
        return marginAt(finding.points.at(0)) < (problem_.kind == Instability ? tolerance : 0);
    }

private:
    [[nodiscard]] bool isInside(const State& at) const {
        return contains(problem_.box, at) && Range{problem_.low, problem_.high}.contains(function_(at));
    }

    /// A third of the coordinates lie on an edge.
    State anywhere() {
        State at;
        for (const Range side : problem_.box)
            at.push_back(side.at(std::clamp(std::uniform_real_distribution(-0.25, 1.25)(random_), 0.0, 1.0)));
        return at;
    }

    State nearBoundary() {
        std::array ends{anywhere(), anywhere()};
        for (int step = 0; step < 40 && isInside(ends[0]) != isInside(ends[1]); ++step) {
            const State middle{std::midpoint(ends[0][0], ends[1][0]), std::midpoint(ends[0][1], ends[1][1])};
            ends[isInside(middle) == isInside(ends[0]) ? 0 : 1] = middle;
        }
        return ends[0];
    }

    [[nodiscard]] double inflowAt(const State& at) const {
        double least = infinity;
        for (std::size_t i = 0; i < 2; ++i) {
            if (at[i] == problem_.box[i].low)
                least = std::min(least, rates_[i](at));
            if (at[i] == problem_.box[i].high && problem_.kind == Edges)
                least = std::min(least, -rates_[i](at));
        }
        return least;
    }

    /// Negative where the claim fails.
    [[nodiscard]] double marginAt(const State& at) const {
        const double value = function_(at);
        const double change = slopeOf(function_, at, 0) * rates_[0](at) + slopeOf(function_, at, 1) * rates_[1](at);
        switch (problem_.kind) {
        case Lyapunov: return -change;
        case Instability: return change;
        case Integral: return -std::abs(change);
        case Dulac: return change + value * (slopeOf(rates_[0], at, 0) + slopeOf(rates_[1], at, 1));
        case Inequality: return std::min(value - problem_.low, problem_.high - value);
        case Trapping:
            return std::abs(value - problem_.high) < 1e-9  ? -change
                   : std::abs(value - problem_.low) < 1e-9 ? change
                                                           : infinity;
        case Edges:
        case Orthant: break;
        }
        return inflowAt(at);
    }

    /// By the midpoint rule.
    bool orbitsStay(const std::function<bool(const State&)>& holds) {
        const auto moved = [&](const State& from, const State& by, double time) {
            return State{from[0] + time * rates_[0](by), from[1] + time * rates_[1](by)};
        };
        for (int orbit = 0; orbit < 12; ++orbit) {
            State at = anywhere();
            at = {0.99 * at[0], 0.99 * at[1]};
            const bool startsThere = holds(at);
            for (int step = 0; startsThere && step < 300; ++step)
                if (at = moved(at, moved(at, at, 0.0025), 0.005); !holds(at))
                    return false;
        }
        return true;
    }

    const Problem& problem_;
    Function function_;
    std::array<Function, 2> rates_;
    std::mt19937 random_{5};
};

} // namespace

class SoundnessTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void noSampleContradictsAClaim_data() {
        QTest::addColumn<int>("kind");
        for (const ClaimKindEntry& entry : claimKinds())
            QTest::newRow(std::string(entry.word).c_str()) << static_cast<int>(entry.kind);
    }

    void noSampleContradictsAClaim() {
        QFETCH(const int, kind);
        Generator generator(static_cast<unsigned>(kind) + 1);
        const Equilibrium origin{State(2), IntervalBox(2), Evidence::Proved};
        std::map<Verdict, int> counts;
        for (int trial = 0; trial < 40; ++trial) {
            const Problem problem = generator.problemOf(static_cast<ClaimKind>(kind));
            const ModelPtr model = must(compile(problem.model()));
            const ClaimFinding finding = must(
                judgeClaim(*model, {}, must(readClaim(*model, problem.kind, problem.claim())), problem.box, &origin));
            const std::string where = problem.model() + " with " + problem.claim();
            Referee referee(problem);
            QVERIFY2(!finding.holds() || referee.acceptsProof(finding), where.c_str());
            QVERIFY2(finding.verdict != Verdict::Refuted || referee.acceptsRefutation(finding), where.c_str());
            QVERIFY2(finding.attraction.basin == Attraction::Basin::Unknown || referee.acceptsBasin(finding.attraction),
                     where.c_str());
            ++counts[finding.verdict];
        }
        QVERIFY2(
            counts[Verdict::Proved] >= 4 && counts[Verdict::Refuted] >= 4,
            qPrintable(QString("%1 proved, %2 refuted").arg(counts[Verdict::Proved]).arg(counts[Verdict::Refuted])));
    }

    /// x′ = ±∏(x − root), multiplied out, with roots that coincide or nearly do.
    void noStablePointHidesASource() {
        std::mt19937 random(11);
        int proved = 0;
        for (int trial = 0; trial < 60; ++trial) {
            std::vector<Rational> roots(2 + random() % 3);
            std::vector<Rational> coefficients{random() % 2 == 0 ? 1 : -1};
            const Rational gap = must(parseDecimal("1e-" + std::to_string(3 + random() % 22)));
            for (Rational& root : roots) {
                root = 1 + gap * (static_cast<int>(random() % 3) - 1);
                coefficients.emplace_back(0);
                for (std::size_t k = coefficients.size(); k-- > 1;)
                    coefficients[k] -= root * coefficients[k - 1];
            }
            std::string text = "x' = 0";
            for (std::size_t k = 0; k < coefficients.size(); ++k)
                text += " + (" + coefficients[k].get_str() + ") x^" + std::to_string(roots.size() - k);
            const auto attracts = [&](const Rational& root) {
                const auto above = std::ranges::count_if(roots, [&](const Rational& other) { return other > root; });
                return std::ranges::count(roots, root) % 2 == 1 && (above % 2 == 0) == (coefficients[0] < 0);
            };
            const Flow system = flowOf(text);
            Equilibria found = findEquilibria(system, {{0, 2}});
            proveStability(system, {}, found);
            for (const Equilibrium& one : found.isolated) {
                std::set<Rational> inside;
                std::ranges::copy_if(roots, std::inserter(inside, inside.end()), [&](const Rational& root) {
                    return one.enclosure[0].low <= root && root <= one.enclosure[0].high;
                });
                QVERIFY2(one.evidence != Evidence::Proved || inside.size() == 1, text.c_str());
                QVERIFY2(one.linear.stability != Stability::Stable || std::ranges::all_of(inside, attracts),
                         text.c_str());
                if (one.linear.evidence == Evidence::Proved) {
                    const bool isStable = one.linear.stability == Stability::Stable;
                    QVERIFY2(
                        std::ranges::any_of(inside, [&](const Rational& root) { return attracts(root) == isStable; }),
                        text.c_str());
                    ++proved;
                }
            }
        }
        QVERIFY(proved >= 40);
    }
};

const bool soundnessTest = registerSuite<SoundnessTest>();

} // namespace phaselab::test

#include "soundness_test.moc"
