#include "core/expr/lane_kernels.h"

#include "core/expr/quick_hyperbolic.h"
#include "core/numeric/vector_functions.h"

#include <functional>

namespace phaselab {
namespace {

template <class Operation>
struct OnLanes {
    void operator()(Lanes& out, const Lanes& a, const Lanes& b, const Lanes& c, std::size_t width) const {
        forLanes(width, [&](std::size_t lane) { out[lane] = Operation()(a[lane], b[lane], c[lane]); });
    }
};

template <class OnRows>
LaneKernel kernelOfRows(InstructionSet set) {
    return Versions<OnRows, Lanes&, const Lanes&, const Lanes&, const Lanes&, std::size_t>::choose(set);
}

template <class Operation>
LaneKernel kernelOf(InstructionSet set) {
    return kernelOfRows<OnLanes<Operation>>(set);
}

template <class First, class Second, Side FirstSide>
struct Fused {
    double operator()(double a, double b, double c) const {
        return FirstSide == Side::Left ? Second()(First()(a, b), c) : Second()(c, First()(a, b));
    }
};

template <class Use>
LaneKernel withArithmetic(Op op, const Use& use) {
    switch (op) {
    case Op::Add: return use(std::plus<double>());
    case Op::Subtract: return use(std::minus<double>());
    case Op::Multiply: return use(std::multiplies<double>());
    default: return use(std::divides<double>());
    }
}

struct FusedProductSum {
    double operator()(double a, double b, double c) const { return std::fma(a, b, c); }
};

#ifdef __x86_64__
[[gnu::flatten, gnu::target("avx2,fma")]] void productSumWithAvx2(Lanes& out, const Lanes& a, const Lanes& b,
                                                                  const Lanes& c, std::size_t width) {
    OnLanes<FusedProductSum>()(out, a, b, c, width);
}

#endif

#ifdef PHASELAB_SLEEF
template <InstructionSet Set, VectorFunction Function>
void onRows(Lanes& out, const Lanes& a, const Lanes& b, const Lanes& /*c*/, std::size_t width) {
    (Set == InstructionSet::Avx2 ? applyWithAvx2 : applyWithAvx512)(Function, out.data(), a.data(), b.data(), width);
}

template <InstructionSet Set>
LaneKernel vectorKernel(Op op) {
    switch (op) {
    case Op::Exp: return onRows<Set, VectorFunction::Exp>;
    case Op::Log: return onRows<Set, VectorFunction::Log>;
    case Op::Sin: return onRows<Set, VectorFunction::Sin>;
    case Op::Cos: return onRows<Set, VectorFunction::Cos>;
    case Op::Tan: return onRows<Set, VectorFunction::Tan>;
    case Op::Atan: return onRows<Set, VectorFunction::Atan>;
    case Op::Sinh: return onRows<Set, VectorFunction::Sinh>;
    case Op::Power: return onRows<Set, VectorFunction::Power>;
    default: return nullptr;
    }
}
#endif

} // namespace

LaneKernel laneKernel(Op op, InstructionSet set) {
    if (op == Op::Tanh || op == Op::Cosh)
        return op == Op::Tanh ? kernelOfRows<QuickTanh>(set) : kernelOfRows<QuickCosh>(set);
#ifdef PHASELAB_SLEEF
    using enum InstructionSet;
    if (set != Baseline && vectorKernel<Avx2>(op) != nullptr)
        return set == Avx2 ? vectorKernel<Avx2>(op) : vectorKernel<Avx512>(op);
#endif
    LaneKernel kernel = nullptr;
    withOperation(op, [&]<class Operation>(Operation) { kernel = kernelOf<Operation>(set); });
    return kernel;
}

LaneKernel productSumKernel(InstructionSet set) {
#ifdef __x86_64__
    // Without the instruction, rounding once would take a hundred times as long.
    return set == InstructionSet::Baseline ? fusedKernel(Op::Multiply, Op::Add, Side::Left, set) : productSumWithAvx2;
#else
    return kernelOf<FusedProductSum>(set);
#endif
}

LaneKernel fusedKernel(Op first, Op second, Side side, InstructionSet set) {
    return withArithmetic(first, [&]<class First>(First) {
        return withArithmetic(second, [&]<class Second>(Second) {
            return side == Side::Left ? kernelOf<Fused<First, Second, Side::Left>>(set)
                                      : kernelOf<Fused<First, Second, Side::Right>>(set);
        });
    });
}

} // namespace phaselab
