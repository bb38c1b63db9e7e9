#include "core/expr/operations.h"
#include "tests/support/suite.h"

#include <mpfr.h>
#include <numbers>
#include <random>

namespace phaselab::test {
namespace {

double awkwardNumber(std::mt19937_64& random) {
    constexpr std::array special{0.0,    1.0,   -1.0,   2.0,  -3.0, 0.5, 0.1, 1.5707963267948966, 3.141592653589793,
                                 1e-310, 1e308, -1e308, 710.0};
    const double fraction = std::uniform_real_distribution(-1.0, 1.0)(random);
    switch (random() % 4) {
    case 0: return special[random() % special.size()];
    case 1: return std::ldexp(fraction, static_cast<int>(random() % 2000) - 1000);
    case 2: return fraction;
    default: return 12 * fraction;
    }
}

Interval awkwardInterval(std::mt19937_64& random) {
    const double first = awkwardNumber(random);
    const double second = random() % 3 == 0 ? first : awkwardNumber(random);
    return {std::min(first, second), std::max(first, second)};
}

double pointIn(Interval interval, std::mt19937_64& random) {
    const double fraction = std::clamp(std::uniform_real_distribution(-0.5, 1.5)(random), 0.0, 1.0);
    return std::lerp(interval.low, interval.high, fraction);
}

void computeWithMpfr(Op op, mpfr_ptr out, mpfr_srcptr a, mpfr_srcptr b, mpfr_rnd_t rounding) {
    using Unary = int (*)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
    using Binary = int (*)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);
    static const std::map<Op, Unary> unary{
        {Op::Negate, mpfr_neg},      {Op::Square, mpfr_sqr}, {Op::Sqrt, mpfr_sqrt},   {Op::Exp, mpfr_exp},
        {Op::Log, mpfr_log},         {Op::Sin, mpfr_sin},    {Op::Cos, mpfr_cos},     {Op::Tan, mpfr_tan},
        {Op::Asin, mpfr_asin},       {Op::Acos, mpfr_acos},  {Op::Atan, mpfr_atan},   {Op::Sinh, mpfr_sinh},
        {Op::Cosh, mpfr_cosh},       {Op::Tanh, mpfr_tanh},  {Op::Asinh, mpfr_asinh}, {Op::Acosh, mpfr_acosh},
        {Op::Atanh, mpfr_atanh},     {Op::Erf, mpfr_erf},    {Op::Erfc, mpfr_erfc},   {Op::Abs, mpfr_abs},
        {Op::Floor, mpfr_rint_floor}};
    static const std::map<Op, Binary> binary{{Op::Add, mpfr_add},    {Op::Subtract, mpfr_sub}, {Op::Multiply, mpfr_mul},
                                             {Op::Divide, mpfr_div}, {Op::Power, mpfr_pow},    {Op::Min, mpfr_min},
                                             {Op::Max, mpfr_max}};
    if (unary.contains(op))
        unary.at(op)(out, a, rounding);
    else if (binary.contains(op))
        binary.at(op)(out, a, b, rounding);
    else
        mpfr_set_si(out,
                    op == Op::Sign   ? mpfr_sgn(a)
                    : op == Op::Less ? mpfr_less_p(a, b)
                                     : mpfr_lessequal_p(a, b),
                    rounding);
}

/// The two doubles round the true value. Nothing where the operation is undefined.
std::optional<Interval> referee(Op op, double x, double y) {
    std::array<__mpfr_struct, 3> numbers{};
    auto& [a, b, out] = numbers;
    for (auto& number : numbers)
        mpfr_init2(&number, 53);
    mpfr_set_d(&a, x, MPFR_RNDN);
    mpfr_set_d(&b, y, MPFR_RNDN);
    mpfr_clear_flags();
    const auto bound = [&](mpfr_rnd_t rounding) {
        computeWithMpfr(op, &numbers[2], numbers.data(), &numbers[1], rounding);
        return mpfr_get_d(&numbers[2], rounding);
    };
    const Interval result(bound(MPFR_RNDD), bound(MPFR_RNDU));
    const bool defined = mpfr_nan_p(&out) == 0 && mpfr_divby0_p() == 0;
    for (auto& number : numbers)
        mpfr_clear(&number);
    return defined ? std::optional(result) : std::nullopt;
}

} // namespace

class IntervalTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyOperationEnclosesTheTrueValue() {
        std::mt19937_64 random(2);
        for (auto code = static_cast<int>(Op::Negate); code < static_cast<int>(Op::Select); ++code) {
            const auto op = static_cast<Op>(code);
            for (int trial = 0; trial < 2500; ++trial) {
                const Interval a = awkwardInterval(random);
                const Interval b = awkwardInterval(random);
                const double x = pointIn(a, random);
                const double y = pointIn(b, random);
                const Interval result = applyOperation(op, a, b, b);
                const auto truth = referee(op, x, y);
                const QString where = QString("operation %1 at %2, %3").arg(code).arg(x, 0, 'g', 17).arg(y, 0, 'g', 17);
                QVERIFY2(truth ? result.contains(*truth) : result.regularity == Regularity::Partial, qPrintable(where));
            }
        }
    }

    /// The arguments cross every entry of the tables, and come near the zeros, where rounding counts most.
    void tabledFunctionsAreRightAndTight() {
        std::mt19937_64 random(4);
        for (const Op op : {Op::Exp, Op::Log, Op::Sin, Op::Cos, Op::Atan, Op::Sinh, Op::Cosh, Op::Tanh})
            for (int trial = 0; trial < 12000; ++trial) {
                const double offset = std::ldexp(std::uniform_real_distribution(-1.0, 1.0)(random),
                                                 9 - static_cast<int>(random() % (trial % 2 == 0 ? 18 : 64)));
                const double quarterTurns = static_cast<double>(random() % 3000) * std::numbers::pi / 2;
                const double x = op == Op::Log                    ? std::abs(1 + offset)
                                 : op == Op::Sin || op == Op::Cos ? quarterTurns + offset
                                                                  : offset;
                const Interval result = applyOperation(op, Interval(x), Interval(), Interval());
                QVERIFY2(result.contains(referee(op, x, 0).value_or(result)) &&
                             result.width() <= 13 * epsilon * result.magnitude(),
                         qPrintable(QString("operation %1 at %2").arg(static_cast<int>(op)).arg(x, 0, 'g', 17)));
            }
    }

    void errorFunctionsKeepTwelveDigits() {
        for (const Op op : {Op::Erf, Op::Erfc})
            for (int step = -60; step < 200; ++step) {
                const Interval result = applyOperation(op, Interval(step / 10.0), Interval(), Interval());
                QVERIFY(result.contains(referee(op, step / 10.0, 0).value_or(Interval::empty())));
                QVERIFY(result.width() <= 1e-12 * result.magnitude());
            }
    }

    void anUnboundedIntervalEnclosesItsFiniteValues() {
        std::mt19937_64 random(3);
        for (auto code = static_cast<int>(Op::Negate); code < static_cast<int>(Op::Select); ++code)
            for (int trial = 0; trial < 1000; ++trial) {
                const auto op = static_cast<Op>(code);
                const std::array points{awkwardNumber(random), awkwardNumber(random)};
                const auto around = [&](double point) {
                    return Interval(random() % 2 == 0 ? -infinity : point, random() % 2 == 0 ? infinity : point);
                };
                const Interval a = around(points[0]);
                const Interval b = around(points[1]);
                const Interval result = applyOperation(op, a, b, b);
                const auto truth = referee(op, points[0], points[1]);
                QVERIFY2(truth ? result.contains(*truth) : result.regularity == Regularity::Partial,
                         qPrintable(QString("operation %1 at %2, %3").arg(code).arg(points[0]).arg(points[1])));
            }
    }

    void aChoiceEnclosesEveryBranchThatCanBeTaken() {
        std::mt19937_64 random(4);
        for (int trial = 0; trial < 2500; ++trial) {
            const std::array sides{awkwardInterval(random), awkwardInterval(random), awkwardInterval(random)};
            const double taken = pointIn(sides[pointIn(sides[0], random) != 0 ? 1 : 2], random);
            QVERIFY(applyOperation(Op::Select, sides[0], sides[1], sides[2]).contains(taken));
        }
    }

    void exactResultsStayExact() {
        QVERIFY((Interval(1.5) * Interval(2) - Interval(3)).isZero());
        QVERIFY((Interval(1) / Interval(4) - sqrt(Interval(0.0625))).isZero());
        QVERIFY((Interval(0) * Interval(-infinity, infinity)).isZero());
        QVERIFY(sin(Interval(0)).isZero() && log(Interval(1)).isZero());
        QVERIFY(Interval::enclosing(Rational(1, 10)).width() > 0);
    }

    void regularityMarksKinksJumpsAndPoles() {
        const Interval aroundZero(-1, 1);
        QCOMPARE(square(aroundZero).regularity, Regularity::Smooth);
        QCOMPARE(abs(aroundZero).regularity, Regularity::Continuous);
        QCOMPARE(sign(aroundZero).regularity, Regularity::Defined);
        QCOMPARE(floor(Interval(0.5, 1)).regularity, Regularity::Defined);
        QCOMPARE(select(less(aroundZero, Interval(0)), aroundZero, aroundZero).regularity, Regularity::Defined);
        QCOMPARE((Interval(1) / aroundZero).regularity, Regularity::Partial);
        QCOMPARE(tan(Interval(1, 2)).regularity, Regularity::Partial);
        QVERIFY(sqrt(Interval(-2, -1)).isEmpty());
    }
};

const bool intervalTest = registerSuite<IntervalTest>();

} // namespace phaselab::test

#include "interval_test.moc"
