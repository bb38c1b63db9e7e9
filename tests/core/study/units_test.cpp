#include "core/analysis/equilibria/gate.h"
#include "core/analysis/spread.h"
#include "core/base/mapped.h"
#include "core/base/number_text.h"
#include "tests/support/suite.h"
#include "tests/support/unframed.h"

#include <QRegularExpression>

#include <random>

namespace phaselab::test {
namespace {

/// Rates in x, y, z and the parameter p, which is swept over its span.
struct Specimen {
    std::vector<QString> rates;
    double value;
    Range span;
};

const std::vector<Specimen> specimens{
    {{"x*(1 - x/p) - x^2*y/(1 + x^2)", "y*(x^2/(1 + x^2) - 0.7)"}, 7, {1, 9}},
    {{"x*(1 - x/p) - y*(1 - exp(-x))", "y*(0.5 - exp(-x))"}, 4, {0.3, 5}},
    {{"x - x^3/3 - y + p", "0.3*(x + 0.7 - 0.8*y)"}, 0.6, {0, 0.8}},
    {{"p/(1 + z^12) - 0.4*x", "x - 0.4*y", "y - 0.4*z"}, 1, {0.05, 1.2}},
    {{"0.1 - p*x*y/(x + y + z) - 0.1*x", "p*x*y/(x + y + z) - 0.3*y - y/(1 + 40*y)", "0.2*y + y/(1 + 40*y) - 0.1*z"},
     1.2,
     {0.2, 2}}};

/// New units for each variable, for time and for the parameter, and a new order of the equations.
struct Change {
    State sizes{1, 1, 1};
    double clock = 1;
    double parameter = 1;
    std::vector<std::size_t> order;

    [[nodiscard]] std::string textOf(const Specimen& specimen) const {
        const QString names = "xyz";
        const auto number = [](double value) { return QString::fromStdString(exactText(value)); };
        QString text = "par p = " + number(specimen.value * parameter);
        for (const std::size_t i : order) {
            QString rate = specimen.rates[i];
            for (std::size_t j = 0; j < order.size(); ++j)
                rate.replace(QRegularExpression(QString("\\b%1\\b").arg(names[j])),
                             QString("(%1/%2)").arg(names[j]).arg(number(sizes[j])));
            rate.replace(QRegularExpression("\\bp\\b"), "(p/" + number(parameter) + ')');
            text += QString("\n%1' = %2*%3*(%4)").arg(names[i]).arg(number(sizes[i]), number(clock), rate);
        }
        return text.toStdString();
    }

    [[nodiscard]] State undone(const State& state) const {
        State plain(state.size());
        for (std::size_t k = 0; k < state.size(); ++k)
            plain[order[k]] = state[k] / sizes[order[k]];
        return plain;
    }
};

/// All the answers about a specimen, in its own units.
struct Answers {
    std::vector<std::pair<State, EquilibriumType>> equilibria;
    State periods;
    std::vector<std::tuple<double, BifurcationType, std::optional<Criticality>>> points;

    Answers(const Specimen& specimen, const Change& change) {
        Typed typed(change.textOf(specimen));
        const auto found = typed.equilibria().found;
        for (const Equilibrium& one : found->isolated)
            equilibria.emplace_back(mapped(change.undone(one.state), [](double x) { return rounded(x, 7); }),
                                    one.linear.type);
        std::ranges::sort(equilibria);
        periods = mapped(typed.cycles().isolated, [&](const Cycle& cycle) { return cycle.period() * change.clock; });
        const Range span{specimen.span.low * change.parameter, specimen.span.high * change.parameter};
        for (const SpecialPoint& point : typed.diagram("p", span).points)
            points.emplace_back(rounded(point.parameter / change.parameter, 5), point.type, point.criticality);
    }
};

} // namespace

class UnitsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void noAnswerDependsOnUnitsOrOnTheOrderOfEquations() {
        std::mt19937 random(16);
        const auto unit = [&](int most) {
            return rounded(std::pow(10, static_cast<int>(random() % (2 * most + 1)) - most), 1);
        };
        for (const Specimen& specimen : specimens) {
            Change change{.order = std::vector<std::size_t>(specimen.rates.size())};
            std::iota(change.order.begin(), change.order.end(), 0);
            const Answers plain(specimen, change);
            QVERIFY(!plain.equilibria.empty() && !plain.points.empty());
            for (int trial = 0; trial < 3; ++trial) {
                std::ranges::next_permutation(change.order);
                change = {{unit(12), unit(12), unit(12)}, unit(9), unit(9), change.order};
                const Answers changed(specimen, change);
                const std::string text = change.textOf(specimen);
                QVERIFY2(changed.equilibria == plain.equilibria, text.c_str());
                QVERIFY2(changed.points == plain.points, text.c_str());
                QVERIFY2(changed.periods.size() == plain.periods.size(), text.c_str());
                for (std::size_t k = 0; k < plain.periods.size(); ++k)
                    VERIFY_NEAR(changed.periods[k] / plain.periods[k], 1, 1e-6);
            }
        }
    }

    void noSampleContradictsAProvedList() {
        std::mt19937 random(61);
        const auto draw = [&] {
            return exactText(rounded(std::exp(static_cast<double>(random() % 600) / 100 - 3), 2));
        };
        std::size_t zeros = 0;
        for (int trial = 0; trial < 40; ++trial) {
            const std::string eaten = std::array{"x/(1 + x)", "x^2/(1 + x^3)", "(1 - exp(-x))", "x/(x + y)"}[trial % 4];
            std::string text = "x' = x (1 - x/" + draw() + ")(x + " + draw() + " - 1) - y ";
            text.append(eaten).append("\ny' = y (" + draw() + ' ').append(eaten);
            text.append(" - " + draw() + "/10 - " + draw() + " y/10)");
            const NamedEquilibria named = Typed(text).equilibria();
            const System system = systemOf(text);
            Equations rates(system.graph, system.rates, named.box);
            for (std::size_t k = 0; k < 60 && named.found->evidence == Evidence::Proved; ++k) {
                const auto zero =
                    rates.zeroNear(mapped(spreadPoint(Box(2, {-5, 5}), k), [](double u) { return std::exp(u); }));
                if (!zero || std::ranges::min(*zero) < 1e-9 || !(named.found->everywhere || contains(named.box, *zero)))
                    continue;
                ++zeros;
                const auto isIt = [&](const Equilibrium& one) { return rates.distance(one.state, *zero) < 1e-7; };
                QVERIFY2(std::ranges::any_of(named.found->isolated, isIt), text.c_str());
            }
            for (const Equilibrium& one : named.found->isolated)
                for (const double rate : ratesAt(system, one.state))
                    QVERIFY2(std::abs(rate) < 1e-9, text.c_str());
        }
        QVERIFY(zeros > 100);
    }

    void theGateStopsWhatIsNoEquilibrium() {
        const System system = systemOf("x' = 1 - x");
        Equations rates(system.graph, system.rates, {{0, 2}});
        for (const Equilibrium& wrong : {Equilibrium{{0}, {Interval(1)}, Evidence::Proved},
                                         {{0}, {Interval(0, 2)}, Evidence::Proved},
                                         {{0.5}, {Interval(0.5)}, Evidence::Proved},
                                         {{0}, {Interval(0, 2)}, Evidence::Numerical}}) {
            Equilibria found{.isolated = {wrong, {{1}, {Interval(1)}, Evidence::Proved}}, .evidence = Evidence::Proved};
            checkEquilibria(rates, found);
            QVERIFY(found.isolated.size() == 1 && found.isolated[0].state[0] == 1);
            QVERIFY(found.evidence == Evidence::Undecided && found.unsettled.size() == 1);
        }
    }
};

const bool unitsTest = registerSuite<UnitsTest>();

} // namespace phaselab::test

#include "units_test.moc"
