#include "core/algebra/characteristic_forms.h"

#include "core/algebra/matrices.h"
#include "core/algebra/writer.h"
#include "core/base/names.h"
#include "core/expr/derivative.h"
#include "core/model/compile.h"
#include "core/model/system.h"
#include "core/model/written.h"

namespace phaselab {
namespace {

class CharacteristicWriter {
public:
    CharacteristicWriter(const Model& model, const ParameterValues& values, const std::stop_token& stop)
        : model_(model), scope_(model.scope), inputs_(inputValues(model, values)), root_(scope_.firstExtra),
          lags_(model.is<Delayed>() ? std::get<Delayed>(model.law).lags : std::vector<Lag>()),
          names_(lettersOf(model, values)),
          algebra_(root_ + 1 + std::max(lags_.size(), model.dimension()), 4'000'000, stop) {
        names_.push_back({fresh("lambda")});
        for (const Lag& lag : lags_)
            if (std::ranges::count(factors_, lag.delay) == 0)
                factors_.push_back(lag.delay);
        for (const Node order : lags_.empty() ? std::get<Fractional>(model.law).orders : std::vector<Node>())
            if (std::ranges::count(factors_, order) == 0)
                factors_.push_back(order);
        for (std::size_t k = 0; k < factors_.size(); ++k)
            names_.push_back({fresh(factors_.size() > 1 ? 'z' + std::to_string(k + 1) : "z")});
    }

    CharacteristicForm run(const std::vector<Term>& state) && {
        const Fraction whole = determinant(algebra_, matrixAt(state));
        const Term root = nameTerm(names_[root_].spelling);
        Writer writer(algebra_, names_);
        found_.equations.push_back(
            relationOf(writer.inPowersOf(writer.oriented(whole.above()), lags_.empty() ? root_ + 1 : root_), "=", {}));
        if (std::ranges::none_of(whole.letters(),
                                 [&](Letter letter) { return letter > root_ && letter < algebra_.inputs(); }))
            return std::move(found_);
        for (std::size_t k = 0; k < factors_.size(); ++k) {
            const Term factor = writer.termOf(algebra_.of(scope_.graph, factors_[k]));
            found_.equations.push_back(relationOf(nameTerm(names_[root_ + 1 + k].spelling), "=",
                                                  lags_.empty() ? powerOf(root, factor)
                                                                : callOf("exp", {negated(productOf({root, factor}))})));
        }
        const std::vector<std::size_t> own = scope_.graph.inputsOf(factors_);
        const auto entersElsewhere = [&](Letter letter) { return std::ranges::count(own, letter) > 0; };
        if (factors_.size() == 1 && model_.dimension() <= 2 &&
            std::ranges::none_of(algebra_.inputsOf(whole), entersElsewhere))
            lags_.empty() ? addCriticalOrder(whole) : addCriticalDelay(whole);
        return std::move(found_);
    }

private:
    [[nodiscard]] std::string fresh(std::string name) const {
        while (scope_.knows(nameKey(name)))
            name += name.find('_') == std::string::npos ? "_c" : "c";
        return name;
    }

    Node factorOf(Node own) {
        return scope_.graph.input(root_ + 1 +
                                  static_cast<std::size_t>(std::ranges::find(factors_, own) - factors_.begin()));
    }

    FractionMatrix matrixAt(const std::vector<Term>& state) {
        Graph& graph = scope_.graph;
        const std::size_t size = model_.dimension();
        std::vector<Node> at = graph.firstInputs(root_);
        for (std::size_t i = 0; i < size; ++i)
            at[i] = orRefuse(compileExpression(scope_, plainOf(state[i])));
        for (const Lag& lag : lags_)
            at.push_back(at[lag.variable]);
        std::vector entries(size * size, Graph::zero);
        for (std::size_t i = 0; i < size; ++i)
            entries[i * size + i] =
                lags_.empty() ? factorOf(std::get<Fractional>(model_.law).orders[i]) : graph.input(root_);
        for (std::size_t argument = 0; argument < size + lags_.size(); ++argument) {
            const Lag* lag = argument < size ? nullptr : &lags_[argument - size];
            std::vector direction(at.size(), Graph::zero);
            direction[lag == nullptr ? argument : root_ + argument - size] = Graph::one;
            const auto slopes = graph.substitute(
                graph,
                derivativesAlong(graph, lags_.empty() ? model_.rates : std::get<Delayed>(model_.law).rates, direction),
                at);
            for (std::size_t row = 0; row < size; ++row) {
                Node& entry = entries[row * size + (lag == nullptr ? argument : lag->variable)];
                entry = graph.subtract(entry,
                                       graph.multiply(slopes[row], lag == nullptr ? Graph::one : factorOf(lag->delay)));
            }
        }
        return matrixOf(algebra_.of(graph, entries), size);
    }

    Fraction valueAt(const Fraction& whole, int root, int factor) {
        std::vector<std::optional<Fraction>> values(root_);
        values.insert(values.end(), {algebra_.constant(root), algebra_.constant(factor)});
        return algebra_.substitute(whole, values);
    }

    /// Gives the name to later formulas, and returns its present value.
    double define(const std::string& name, Node node, const Term& written) {
        scope_.symbols[nameKey(name)] = {Symbol::Kind::Quantity, name, node};
        found_.critical.push_back(relationOf(nameTerm(name), "=", written));
        return Evaluator<double>(scope_.graph, {&node, 1}, inputs_.size())(inputs_).front();
    }

    double define(const std::string& name, const Fraction& value) {
        return define(name, algebra_.nodeOf(scope_.graph, value), Writer(algebra_, names_).termOf(value));
    }

    double define(const std::string& name, const std::string& formula) {
        return define(name, orRefuse(compileExpression(scope_, formula)), writtenForm(scope_, formula));
    }

    void conclude(const std::string& name, const std::string& formula) {
        if (const double value = define(fresh(name), formula); value > 0 && std::isfinite(value))
            found_.criticalValue = value;
        else
            found_.critical.clear();
    }

    void addCriticalOrder(const Fraction& whole) {
        const std::string trace = fresh("T");
        const std::string product = fresh("Delta");
        if (model_.dimension() == 1 ||
            define(trace, (valueAt(whole, 0, -1) - valueAt(whole, 0, 1)) / algebra_.constant(2)) <= 0)
            return found_.critical.clear();
        define(product, valueAt(whole, 0, 0));
        conclude("alpha_c", "(2/pi)*acos(" + trace + "/(2*sqrt(" + product + ")))");
    }

    /// For λ² + p₁λ + p₀ + (q₁λ + q₀) z, or λ + p₀ + q₀ z.
    void addCriticalDelay(const Fraction& whole) {
        const auto lateAt = [&](int root, int factor) {
            return valueAt(whole, root, factor) - valueAt(whole, root, 0);
        };
        if (!(lateAt(0, 1) + lateAt(0, -1)).isZero())
            return;
        const auto [p0, p1, q0, q1, sum, omega] =
            std::array{fresh("p0"), fresh("p1"), fresh("q0"), fresh("q1"), fresh("B"), fresh("omega")};
        const Term root = nameTerm(names_[root_].spelling);
        const Term factor = nameTerm(names_[root_ + 1].spelling);
        const Term lateSlope = sumOf({productOf({nameTerm(q1), root}), nameTerm(q0)});
        found_.critical.push_back(
            relationOf(model_.dimension() == 1 ? sumOf({root, nameTerm(p0), productOf({nameTerm(q0), factor})})
                                               : sumOf({powerOf(root, numberTerm("2")), productOf({nameTerm(p1), root}),
                                                        nameTerm(p0), productOf({lateSlope, factor})}),
                       "=", {}));
        const double present = define(p0, valueAt(whole, 0, 0));
        const double late = define(q0, lateAt(0, 1));
        std::string cosine = '-' + p0 + '/' + q0;
        double sine = late;
        if (model_.dimension() == 1) {
            define(omega, "sqrt(" + q0 + "^2 - " + p0 + "^2)");
        } else {
            const double damping = define(p1, (valueAt(whole, 1, 0) - valueAt(whole, -1, 0)) / algebra_.constant(2));
            const double lateDamping = define(q1, lateAt(1, 1) - lateAt(0, 1));
            define(sum, q1 + "^2 + 2*" + p0 + " - " + p1 + "^2");
            const double frequency =
                define(omega, "sqrt((" + sum + " + sqrt(" + sum + "^2 + 4*(" + q0 + "^2 - " + p0 + "^2)))/2)");
            cosine = '(' + q0 + "*(" + omega + "^2 - " + p0 + ") - " + p1 + '*' + q1 + '*' + omega + "^2)/(" + q0 +
                     "^2 + " + q1 + "^2*" + omega + "^2)";
            sine = damping * late + lateDamping * (frequency * frequency - present);
        }
        conclude("tau_c", (sine >= 0 ? "(acos(" : "(2*pi - acos(") + cosine + "))/" + omega);
    }

    const Model& model_;
    Scope scope_;
    State inputs_;
    Letter root_; ///< It is followed by one for each factor.
    std::vector<Lag> lags_;
    std::vector<LetterName> names_;
    Algebra algebra_;
    std::vector<Node> factors_; ///< The different delays, or orders.
    CharacteristicForm found_;
};

} // namespace

std::optional<CharacteristicForm> characteristicFormAt(const Model& model, const ParameterValues& values,
                                                       const std::vector<Term>& state, const std::stop_token& stop) {
    try {
        return CharacteristicWriter(model, values, stop).run(state);
    } catch (const AlgebraFailure&) {
        return std::nullopt;
    } catch (const Refusal&) {
        return std::nullopt;
    }
}

} // namespace phaselab
