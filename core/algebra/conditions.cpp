#include "core/algebra/conditions.h"

namespace phaselab {
namespace {

class ConditionWriter {
public:
    ConditionWriter(const Signs& signs, Writer& writer, std::optional<Letter> preferred)
        : signs_(signs), writer_(writer), preferred_(preferred) {}

    [[nodiscard]] bool isLinear(const Polynomial& polynomial, Letter letter) const {
        return letter < signs_.algebra().inputs() && polynomial.degree(letter) == 1 &&
               !signs_.isHidden(letter, polynomial);
    }

    [[nodiscard]] Sign signOf(const Polynomial& polynomial, const std::vector<Polynomial>& facts) const {
        constexpr std::size_t work = 100'000;
        return resultWithin(polynomial.ring(), work, [&] { return signs_.given(polynomial, facts); });
    }

    /// "c > d", or "c − d > 0" where the difference is shorter in one piece.
    Term twoSided(const Polynomial& polynomial, const std::string& relation) {
        Polynomial left(polynomial.ring(), 0);
        for (const Monomial& term : polynomial.terms())
            left = term.coefficient > 0 ? left + Polynomial(polynomial.ring(), term) : left;
        const Term whole = writer_.termOf(polynomial);
        const bool isProduct = polynomial.factored().factors.size() > 1;
        if (isProduct && whole.kind == Term::Kind::Negative)
            return relationOf(negated(whole), relation == ">" ? "<" : relation, {});
        Term apart = relationOf(writer_.termOf(left), relation, writer_.termOf(left - polynomial));
        if (left.constant() && relation == ">")
            apart = relationOf(apart.parts[1], "<", apart.parts[0]);
        return !isProduct && sizeOf(apart) <= sizeOf(whole) + 1 ? apart : relationOf(whole, relation, {});
    }

    Condition positive(const Polynomial& polynomial, const std::vector<Polynomial>& facts) {
        constexpr std::size_t longestToSolveForAll = 30;
        Condition condition{writer_.termOf(polynomial), twoSided(polynomial, ">")};
        bool solved = false;
        for (const Letter letter :
             polynomial.factored().factors.size() == 1 ? polynomial.letters() : std::vector<Letter>()) {
            if (!isLinear(polynomial, letter) || (polynomial.length() > longestToSolveForAll && letter != preferred_))
                continue;
            const Polynomial slope = polynomial.coefficient(letter, 1);
            const Term& value = condition.thresholds[letter] =
                writer_.termOf({-polynomial.coefficient(letter, 0), slope});
            const Sign sign = signOf(slope, facts);
            const Term relation =
                relationOf(writer_.termOf(signs_.algebra().letter(letter)), sign == Sign::Positive ? ">" : "<", value);
            if (sign != Sign::Unknown &&
                (letter == preferred_ || (!solved && sizeOf(relation) < sizeOf(condition.relation)))) {
                condition.relation = relation;
                solved = letter == preferred_;
            } else if (letter == preferred_ && !polynomial.coefficient(letter, 0).isZero()) {
                // Where the sign of its factor is not known, the letter still gets a side to itself: K (c − d) < b d.
                const long turn = writer_.oriented(slope) == slope ? 1 : -1;
                condition.relation =
                    relationOf(writer_.termOf(turn * slope * Polynomial::letter(slope.ring(), letter)),
                               turn > 0 ? ">" : "<", writer_.termOf(-turn * polynomial.coefficient(letter, 0)));
                solved = true;
            }
        }
        return condition;
    }

    Condition nonZero(const Polynomial& polynomial) {
        return {powerOf(writer_.termOf(polynomial), numberTerm("2")), twoSided(polynomial, "≠")};
    }

private:
    const Signs& signs_;
    Writer& writer_;
    std::optional<Letter> preferred_;
};

} // namespace

Conditions conditionsOf(const Conjunction& conjunction, std::vector<Polynomial> facts, const Signs& signs,
                        Writer& writer, std::optional<Letter> preferred) {
    ConditionWriter write(signs, writer, preferred);
    Conditions conditions{conjunction.never};
    for (const Polynomial& polynomial : conjunction.positive) {
        // To say K > bd/(c − d), one must first say c > d, even though the condition implies it.
        if (preferred && write.isLinear(polynomial, *preferred) && polynomial.factored().factors.size() == 1)
            for (const auto& [base, power] : polynomial.coefficient(*preferred, 1).factored().factors) {
                std::vector<Polynomial> withThis = facts;
                withThis.push_back(polynomial);
                if (const Sign implied = write.signOf(base, withThis);
                    implied != Sign::Unknown && write.signOf(base, facts) == Sign::Unknown) {
                    conditions.all.push_back(write.positive(static_cast<long>(implied) * base, facts));
                    facts.push_back(static_cast<long>(implied) * base);
                }
            }
        conditions.all.push_back(write.positive(polynomial, facts));
        facts.push_back(polynomial);
    }
    for (const Polynomial& polynomial : conjunction.nonZero)
        conditions.all.push_back(write.nonZero(polynomial));
    return conditions;
}

} // namespace phaselab
