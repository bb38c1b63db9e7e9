#include "core/algebra/polynomial.h"

#include "core/numeric/arb_owned.h"

#include <map>
#include <utility>

#include <flint/fmpz.h>
#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_mpoly_factor.h>

namespace phaselab {
namespace {

// FLINT cannot be interrupted, so it is given nothing that could keep it for long.
constexpr std::size_t mostTerms = 20'000;
constexpr std::size_t mostTermsForHardWork = 4'000;
constexpr long highestDegree = 120;
constexpr long mostBits = 20'000;

using Integer = Owned<fmpz, fmpz_init, fmpz_clear>;

mpz_class integerOf(const fmpz& value) {
    mpz_class integer;
    fmpz_get_mpz(integer.get_mpz_t(), &value);
    return integer;
}

void require(bool affordable) {
    if (!affordable)
        throw OverBudget();
}

} // namespace

struct Ring::Context : fmpz_mpoly_ctx_struct {
    /// Signs, conditions and the writer all ask for the same factors.
    mutable std::map<Polynomial, Factored> factored;
};

struct Polynomial::Data : fmpz_mpoly_struct {
    explicit Data(const Ring::Context& ring) : fmpz_mpoly_struct{}, context(&ring) { fmpz_mpoly_init(this, context); }
    ~Data() { fmpz_mpoly_clear(this, context); }
    Data(const Data&) = delete;
    Data& operator=(const Data&) = delete;

    const Ring::Context* context;
};

/// FLINT keeps spare integers for each thread, which must be given back when that ends.
struct SpareIntegers {
    ~SpareIntegers() { flint_cleanup(); }
};

Ring::Ring(std::size_t letters, std::size_t work, std::stop_token stop)
    : letters_(letters), work_(work), stop_(std::move(stop)), context_(std::make_unique<Context>()) {
    thread_local const SpareIntegers spare;
    fmpz_mpoly_ctx_init(context_.get(), static_cast<slong>(letters), ORD_LEX);
}

Ring::~Ring() {
    context_->factored.clear();
    fmpz_mpoly_ctx_clear(context_.get());
}

void Ring::spend(std::size_t work) {
    require(work < work_ && !stop_.stop_requested());
    work_ -= work;
}

std::size_t Ring::allow(std::size_t work) {
    return std::exchange(work_, work);
}

Polynomial::Polynomial(Ring& ring) : ring_(&ring), data_(std::make_shared<Data>(ring.context())) {
    constexpr std::size_t overhead = 10;
    ring.spend(overhead);
}

Polynomial::Polynomial(Ring& ring, const mpz_class& constant) : Polynomial(ring) {
    Integer integer;
    fmpz_set_mpz(integer, constant.get_mpz_t());
    fmpz_mpoly_set_fmpz(data_.get(), integer, data_->context);
}

Polynomial::Polynomial(Ring& ring, const Monomial& term) : Polynomial(ring) {
    Integer coefficient;
    fmpz_set_mpz(coefficient, term.coefficient.get_mpz_t());
    fmpz_mpoly_set_coeff_fmpz_ui(data_.get(), coefficient, term.powers.data(), data_->context);
}

Polynomial Polynomial::letter(Ring& ring, Letter letter) {
    Polynomial result(ring);
    fmpz_mpoly_gen(result.data_.get(), static_cast<slong>(letter), result.data_->context);
    return result;
}

std::size_t Polynomial::length() const {
    return static_cast<std::size_t>(data_->length);
}

std::optional<mpz_class> Polynomial::constant() const {
    if (fmpz_mpoly_is_fmpz(data_.get(), data_->context) == 0)
        return std::nullopt;
    return isZero() ? 0 : integerOf(*data_->coeffs);
}

std::size_t Polynomial::degree(Letter letter) const {
    return isZero() ? 0
                    : static_cast<std::size_t>(
                          fmpz_mpoly_degree_si(data_.get(), static_cast<slong>(letter), data_->context));
}

std::vector<Letter> Polynomial::letters() const {
    std::vector<slong> degrees(ring_->letters());
    fmpz_mpoly_degrees_si(degrees.data(), data_.get(), data_->context);
    std::vector<Letter> used;
    for (Letter letter = 0; letter < degrees.size(); ++letter)
        if (degrees[letter] > 0)
            used.push_back(letter);
    return used;
}

std::vector<Monomial> Polynomial::terms() const {
    ring_->spend(10 * length());
    std::vector<Monomial> all;
    for (slong k = 0; k < data_->length; ++k) {
        all.push_back({integerOf(data_->coeffs[k]), LetterPowers(ring_->letters())});
        fmpz_mpoly_get_term_exp_ui(all.back().powers.data(), data_.get(), k, data_->context);
    }
    return all;
}

int Polynomial::leadingSign() const {
    return isZero() ? 0 : fmpz_sgn(data_->coeffs);
}

Polynomial Polynomial::coefficient(Letter letter, std::size_t power) const {
    ring_->spend(length());
    Polynomial result(*ring_);
    const auto variable = static_cast<slong>(letter);
    const ulong exponent = power;
    fmpz_mpoly_get_coeff_vars_ui(result.data_.get(), data_.get(), &variable, &exponent, 1, data_->context);
    return result;
}

Polynomial Polynomial::derivative(Letter letter) const {
    ring_->spend(length());
    Polynomial result(*ring_);
    fmpz_mpoly_derivative(result.data_.get(), data_.get(), static_cast<slong>(letter), data_->context);
    return result;
}

Polynomial Polynomial::power(std::size_t exponent) const {
    Polynomial result(*ring_, 1);
    for (std::size_t k = 0; k < exponent; ++k)
        result = result * *this;
    return result;
}

std::optional<Polynomial> Polynomial::over(const Polynomial& divisor) const {
    ring_->spend(length() * divisor.length());
    Polynomial result(*ring_);
    const bool exact = !divisor.isZero() &&
                       fmpz_mpoly_divides(result.data_.get(), data_.get(), divisor.data_.get(), data_->context) != 0;
    return exact ? std::optional(result) : std::nullopt;
}

void Polynomial::spendOnHardWork() const {
    require(length() <= mostTermsForHardWork);
    const auto degree =
        static_cast<std::size_t>(std::max<slong>(fmpz_mpoly_total_degree_si(data_.get(), data_->context), 1));
    ring_->spend(4 * length() * degree * (letters().size() + 1));
}

Factored Polynomial::factored() const {
    if (const auto value = constant())
        return {*value};
    spendOnHardWork();
    ring_->spend(40 * length() * length() / (length() + 20));
    if (const auto known = data_->context->factored.find(*this); known != data_->context->factored.end())
        return known->second;
    // FLINT's time grows with the letters of the ring, used or not, so it works in a ring of just those used.
    const std::vector<Letter> used = letters();
    Ring small(used.size(), SIZE_MAX);
    std::vector<slong> into(ring_->letters(), -1);
    for (std::size_t k = 0; k < used.size(); ++k)
        into[used[k]] = static_cast<slong>(k);
    const std::vector<slong> back(used.begin(), used.end());
    Data packed(small.context());
    fmpz_mpoly_compose_fmpz_mpoly_gen(&packed, data_.get(), into.data(), data_->context, packed.context);

    const auto clear = [&](fmpz_mpoly_factor_struct* found) { fmpz_mpoly_factor_clear(found, packed.context); };
    fmpz_mpoly_factor_struct found{};
    fmpz_mpoly_factor_init(&found, packed.context);
    const std::unique_ptr<fmpz_mpoly_factor_struct, decltype(clear)> owner(&found, clear);
    require(fmpz_mpoly_factor(&found, &packed, packed.context) != 0);
    Factored result{integerOf(*found.constant)};
    for (slong k = 0; k < found.num; ++k) {
        Polynomial base(*ring_);
        fmpz_mpoly_compose_fmpz_mpoly_gen(base.data_.get(), found.poly + k, back.data(), packed.context,
                                          data_->context);
        const std::size_t power = fmpz_get_ui(found.exp + k);
        result.constant *= base.leadingSign() < 0 && power % 2 == 1 ? -1 : 1;
        result.factors.push_back({base.leadingSign() < 0 ? -base : base, power});
    }
    std::ranges::sort(result.factors, {}, &Factored::Factor::base);
    data_->context->factored.emplace(*this, result);
    return result;
}

Polynomial operator+(const Polynomial& a, const Polynomial& b) {
    a.ring_->spend(a.length() + b.length());
    Polynomial result(*a.ring_);
    fmpz_mpoly_add(result.data_.get(), a.data_.get(), b.data_.get(), a.data_->context);
    return result;
}

Polynomial operator-(const Polynomial& a) {
    a.ring_->spend(a.length());
    Polynomial result(*a.ring_);
    fmpz_mpoly_neg(result.data_.get(), a.data_.get(), a.data_->context);
    return result;
}

Polynomial operator-(const Polynomial& a, const Polynomial& b) {
    return a + -b;
}

Polynomial operator*(const Polynomial& a, const Polynomial& b) {
    constexpr std::size_t mostProducts = 2'000'000;
    require(a.length() * b.length() <= mostProducts);
    a.ring_->spend(a.length() * b.length());
    Polynomial result(*a.ring_);
    fmpz_mpoly_mul(result.data_.get(), a.data_.get(), b.data_.get(), a.data_->context);
    require(result.length() <= mostTerms &&
            fmpz_mpoly_total_degree_si(result.data_.get(), a.data_->context) <= highestDegree &&
            std::abs(fmpz_mpoly_max_bits(result.data_.get())) <= mostBits);
    return result;
}

Polynomial gcd(const Polynomial& a, const Polynomial& b) {
    if (a.length() > 1 && b.length() > 1) {
        a.spendOnHardWork();
        b.spendOnHardWork();
    }
    Polynomial result(*a.ring_);
    require(fmpz_mpoly_gcd(result.data_.get(), a.data_.get(), b.data_.get(), a.data_->context) != 0);
    return result;
}

std::strong_ordering operator<=>(const Polynomial& a, const Polynomial& b) {
    return a.length() != b.length() ? a.length() <=> b.length()
                                    : fmpz_mpoly_cmp(a.data_.get(), b.data_.get(), a.data_->context) <=> 0;
}

} // namespace phaselab
