#include "core/algebra/conjunction.h"

#include "core/expr/tape.h"

#include <bit>
#include <random>
#include <set>

namespace phaselab {
namespace {

/// A set of factors, or a pattern of their signs with a bit for each negative one.
using Bits = std::uint64_t;

constexpr std::size_t mostFactors = 64;
constexpr std::size_t mostForPatterns = 14;

/// A product of factors, perhaps negated.
struct Product {
    Bits factors = 0;
    bool negated = false;

    [[nodiscard]] bool isPositiveIn(Bits pattern) const {
        return (std::popcount(pattern & factors) % 2 == 1) == negated;
    }
    auto operator<=>(const Product&) const = default;
};

bool allPositive(const std::vector<Product>& products, Bits pattern) {
    return std::ranges::all_of(products, [&](const Product& one) { return one.isPositiveIn(pattern); });
}

/// The factor a + b√R has the sign of a and b where they agree, else that of a times a² − b²R.
struct Surd {
    Product whole, a, b, norm;

    [[nodiscard]] bool allows(Bits pattern) const {
        const bool plain = a.isPositiveIn(pattern);
        return whole.isPositiveIn(pattern) ==
               (plain == b.isPositiveIn(pattern) ? plain : plain == norm.isPositiveIn(pattern));
    }
};

class Simplifier {
public:
    explicit Simplifier(const Signs& signs) : signs_(signs), algebra_(signs.algebra()) {}

    Conjunction run(const std::vector<Fraction>& wanted, const std::vector<Fraction>& given) && {
        constexpr std::size_t workOnPatterns = 2'500'000;
        if (std::ranges::any_of(wanted, &Fraction::isZero))
            return {true};
        wanted_ = mapped(wanted, [&](const Fraction& one) { return productOf(one, true); });
        given_ = mapped(given, [&](const Fraction& one) { return productOf(one, false); });
        std::erase(wanted_, Product());
        if (std::ranges::count(wanted_, Product{0, true}) > 0)
            return {true};
        if (factors_.size() > mostForPatterns)
            return conjunctionOf(wanted_, 0);
        relateSurds();
        withinBudget(algebra_.ring(), workOnPatterns, [&] { strikeOutPatterns(); });

        std::vector<Bits> inside;
        std::vector<Bits> outside;
        for (Bits pattern = 0; pattern < Bits{1} << factors_.size(); ++pattern)
            if (isPossible(pattern) && allPositive(given_, pattern))
                (allPositive(wanted_, pattern) ? inside : outside).push_back(pattern);
        if (inside.empty())
            return {true};
        Bits steady = ~Bits{0};
        for (const Bits pattern : inside)
            steady &= ~(pattern ^ inside.front());
        return conjunctionOf(fewestOf(candidates(inside, steady), outside), steady);
    }

private:
    Product productOf(const Fraction& fraction, bool notesSquares) {
        Product product;
        for (const Polynomial* part : {&fraction.above(), &fraction.below()}) {
            const auto [constant, factors] = part->factored();
            product.negated = product.negated != (constant < 0);
            for (const auto& [base, power] : factors) {
                const bool isSquare = power % 2 == 0;
                if (const Sign sign = signs_.collected(base); sign != Sign::Unknown)
                    product.negated = product.negated != (sign == Sign::Negative && !isSquare);
                else if (!isSquare)
                    product.factors ^= bitOf(base);
                else if (notesSquares && part == &fraction.above())
                    squared_ |= bitOf(base);
            }
        }
        return product;
    }

    Bits bitOf(const Polynomial& factor) {
        const auto index = static_cast<std::size_t>(std::ranges::find(factors_, factor) - factors_.begin());
        if (index == mostFactors)
            throw OverBudget();
        if (index == factors_.size())
            factors_.push_back(factor);
        return Bits{1} << index;
    }

    void relateSurds() {
        for (std::size_t k = 0; k < factors_.size(); ++k) {
            const Letter root = factors_[k].letters().back();
            const Algebra::Kernel* kernel = algebra_.kernelOf(root);
            if (kernel == nullptr || kernel->op != Op::Sqrt || factors_[k].degree(root) != 1)
                continue;
            const Fraction a = factors_[k].coefficient(root, 0);
            const Fraction b = factors_[k].coefficient(root, 1);
            const Fraction norm = algebra_.withPlainRoots(a * a - b * b * kernel->arguments[0]);
            const std::vector<Polynomial> before = factors_;
            if (!a.isZero() && !norm.isZero())
                surds_.push_back({{Bits{1} << k}, productOf(a, false), productOf(b, false), productOf(norm, false)});
            if (factors_.size() > mostForPatterns) {
                factors_ = before;
                surds_.pop_back();
            }
        }
    }

    /// The patterns at some random values. They only save attempts at proofs that would fail.
    std::set<Bits> patternsSeen() {
        constexpr int trials = 3000;
        Graph graph;
        const auto roots = mapped(factors_, [&](const Polynomial& one) { return algebra_.nodeOf(graph, one); });
        Evaluator<double> evaluate(graph, roots, algebra_.inputs());
        std::vector<double> values(algebra_.inputs());
        std::mt19937 random(1);
        std::set<Bits> seen;
        for (int trial = 0; trial < trials; ++trial) {
            for (Letter letter = 0; letter < values.size(); ++letter)
                values[letter] =
                    std::exp((static_cast<double>(random()) / std::mt19937::max() - 0.5) * (2 + trial % 9)) *
                    (signs_.isPositive(letter) || random() % 2 == 0 ? 1 : -1);
            Bits pattern = 0;
            for (Bits bit = 1; const double value : evaluate(values))
                pattern |= std::exchange(bit, 2 * bit) * (value < 0 ? 1 : 0);
            seen.insert(pattern);
        }
        return seen;
    }

    /// Whether the others of these factors, at these signs, force one of them to the opposite sign.
    [[nodiscard]] bool isContradiction(Bits among, Bits pattern) const {
        std::vector<Polynomial> facts;
        for (std::size_t k = 0; k < factors_.size(); ++k)
            if (((among >> k) & 1U) != 0)
                facts.push_back(((pattern >> k) & 1U) != 0 ? -factors_[k] : factors_[k]);
        std::ranges::sort(facts);
        for (std::size_t turn = 0; turn < facts.size(); ++turn, std::ranges::rotate(facts, facts.end() - 1))
            if (signs_.given(facts.back(), {facts.begin(), facts.end() - 1}) == Sign::Negative)
                return true;
        return false;
    }

    void strikeOutPatterns() {
        constexpr std::size_t workOnOne = 150'000;
        const std::set<Bits> seen = patternsSeen();
        for (const int size : {2, 3})
            for (Bits among = 1; among < Bits{1} << factors_.size(); ++among)
                for (Bits pattern = among, left = std::popcount(among) == size ? Bits{1} << size : 0; left-- > 0;
                     pattern = (pattern - 1) & among) {
                    const auto isKnown = [&](const auto& struck) {
                        return (struck.first & ~among) == 0 && (pattern & struck.first) == struck.second;
                    };
                    const auto isExcluded = [&](const Product& one) {
                        return (one.factors & ~among) == 0 && !one.isPositiveIn(pattern);
                    };
                    if (std::ranges::any_of(struck_, isKnown) || std::ranges::any_of(given_, isExcluded) ||
                        std::ranges::any_of(seen, [&](Bits other) { return (other & among) == pattern; }))
                        continue;
                    algebra_.ring().spend(1);
                    withinBudget(algebra_.ring(), workOnOne, [&] {
                        if (isContradiction(among, pattern))
                            struck_.emplace_back(among, pattern);
                    });
                }
    }

    [[nodiscard]] bool isPossible(Bits pattern) const {
        return std::ranges::none_of(struck_,
                                    [&](const auto& struck) { return (pattern & struck.first) == struck.second; }) &&
               std::ranges::all_of(surds_, [&](const Surd& surd) { return surd.allows(pattern); });
    }

    [[nodiscard]] std::size_t costOf(const Product& product) const {
        constexpr std::size_t perFactor = 1000;
        std::size_t cost = 0;
        for (std::size_t k = 0; k < factors_.size(); ++k)
            cost += ((product.factors >> k) & 1U) * (perFactor + factors_[k].length() + factors_[k].letters().size());
        return cost;
    }

    /// Products that are positive in all the patterns inside, costliest first. The wanted ones are among them.
    [[nodiscard]] std::vector<Product> candidates(const std::vector<Bits>& inside, Bits steady) const {
        std::set<Bits> sets;
        for (std::size_t k = 0; k < factors_.size(); ++k)
            for (std::size_t j = 0; j <= k; ++j)
                sets.insert((Bits{1} << k) | (Bits{1} << j));
        for (const Product& one : wanted_)
            sets.insert({one.factors, one.factors & ~steady});
        std::vector<Product> found;
        for (const Bits set : sets)
            if (const Product product{set, std::popcount(inside.front() & set) % 2 == 1};
                set != 0 && std::ranges::all_of(inside, [&](Bits pattern) { return product.isPositiveIn(pattern); }))
                found.push_back(product);
        std::ranges::stable_sort(found, std::greater(), [&](const Product& one) { return costOf(one); });
        return found;
    }

    static std::vector<Product> fewestOf(std::vector<Product> products, const std::vector<Bits>& outside) {
        for (std::size_t k = 0; k < products.size();) {
            std::vector<Product> without = products;
            without.erase(without.begin() + static_cast<std::ptrdiff_t>(k));
            if (std::ranges::none_of(outside, [&](Bits pattern) { return allPositive(without, pattern); }))
                products = std::move(without);
            else
                ++k;
        }
        return products;
    }

    /// `steady` are the factors that keep one sign where the conditions hold.
    Conjunction conjunctionOf(std::vector<Product> products, Bits steady) {
        std::ranges::sort(products, {}, [&](const Product& one) { return std::pair(costOf(one), one); });
        products.erase(std::unique(products.begin(), products.end()), products.end());
        Conjunction result;
        Bits notZero = steady;
        for (const Product& product : given_)
            notZero |= product.factors;
        for (const Product& product : products) {
            notZero |= product.factors;
            Polynomial whole(algebra_.ring(), product.negated ? -1 : 1);
            for (std::size_t k = 0; k < factors_.size(); ++k)
                whole = ((product.factors >> k) & 1U) != 0 ? whole * factors_[k] : whole;
            result.positive.push_back(whole);
        }
        for (std::size_t k = 0; k < factors_.size(); ++k)
            if ((((squared_ & ~notZero) >> k) & 1U) != 0)
                result.nonZero.push_back(factors_[k]);
        return result;
    }

    const Signs& signs_;
    Algebra& algebra_;
    std::vector<Polynomial> factors_; ///< Irreducible, and of no evident sign.
    Bits squared_ = 0;
    std::vector<Product> wanted_;
    std::vector<Product> given_;
    std::vector<Surd> surds_;
    std::vector<std::pair<Bits, Bits>> struck_; ///< Some factors, and signs that they cannot have together.
};

} // namespace

Conjunction simplified(const Signs& signs, const std::vector<Fraction>& wanted, const std::vector<Fraction>& given) {
    return Simplifier(signs).run(wanted, given);
}

} // namespace phaselab
