#include "core/numeric/correct_rounding.h"

namespace phaselab {
namespace {

constexpr int doubleBits = std::numeric_limits<double>::digits;

/// MPFR keeps constants such as π for each thread, which must be given back when that ends.
struct ThreadCaches {
    ~ThreadCaches() { mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE); }
};

/// Rounds down, and tells whether the result is exact.
bool evaluate(mpfr_ptr result, MpfrFunction function, double argument) {
    thread_local const ThreadCaches caches;
    MPFR_DECL_INIT(input, doubleBits);
    mpfr_set_d(input, argument, MPFR_RNDN);
    return function(result, input, MPFR_RNDD) == 0;
}

} // namespace

Interval roundedOutward(MpfrFunction function, double argument) {
    constexpr double largest = std::numeric_limits<double>::max();
    MPFR_DECL_INIT(value, doubleBits);
    const bool isExact = evaluate(value, function, argument);
    const double low = mpfr_get_d(value, MPFR_RNDD);
    if (!isExact)
        mpfr_nextabove(value);
    return {std::min(low, largest), std::max(mpfr_get_d(value, MPFR_RNDU), -largest)};
}

Rational preciseValue(MpfrFunction function, double argument) {
    MPFR_DECL_INIT(value, 256);
    evaluate(value, function, argument);
    Rational exact;
    mpfr_get_q(exact.get_mpq_t(), value);
    return exact;
}

} // namespace phaselab
