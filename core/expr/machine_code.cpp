#include "core/expr/machine_code.h"

#ifdef PHASELAB_MACHINE_CODE
#include "core/base/memo.h"

#include <asmjit/x86.h>

namespace phaselab {
namespace {

namespace x86 = asmjit::x86;
using Row = LaneProgram::Row;

#ifdef _WIN32
constexpr bool isWindows = true;
#else
constexpr bool isWindows = false;
#endif

// Both calling conventions pass one of a LaneKernel's operands in rdx, and let it change these four registers.
constexpr x86::Gp fixedBase = x86::rdx;
constexpr x86::Gp width = x86::r8;
constexpr x86::Gp movingBase = x86::rax;
constexpr x86::Gp lanesLeft = x86::rcx;

/// AsmJit 1.18 renamed its calls.
asmjit::Label newLabel(auto& code) {
    if constexpr (requires { code.new_label(); })
        return code.new_label();
    else
        return code.newLabel();
}

/// Writes one function. Each pass is a loop that takes a register's lanes through all its steps.
class KernelWriter {
public:
    KernelWriter(x86::Assembler& code, const LaneProgram& program, InstructionSet set)
        : code_(code), program_(program), wide_(set == InstructionSet::Avx512), held_(wide_ ? 28 : 12) {}

    /// Whether every instruction could be encoded.
    bool write(std::span<const LiveStep> steps) {
        if (isWindows)
            enterFromWindows();
        if (wide_)
            emit(x86::Inst::kIdVpternlogq, signBits_, signBits_, signBits_, asmjit::Imm(0xFF));
        else
            emit(x86::Inst::kIdVpcmpeqd, signBits_, signBits_, signBits_);
        emit(x86::Inst::kIdVpsllq, signBits_, signBits_, asmjit::Imm(63));
        for (std::size_t first = 0, end = 1; first < steps.size(); ++end)
            if (end == steps.size() || steps[end - 1].endsPass) {
                writePass(steps.subspan(first, end - first));
                first = end;
            }
        emit(x86::Inst::kIdVzeroupper);
        if (isWindows)
            leaveForWindows();
        emit(x86::Inst::kIdRet);
        return isSound_;
    }

private:
    template <class... Operands>
    void emit(x86::Inst::Id instruction, const Operands&... operands) {
        isSound_ = code_.emit(instruction, operands...) == asmjit::Error{} && isSound_;
    }

    // Windows passes the fifth argument on the stack, and wants ten registers back as they were.
    static constexpr std::uint32_t firstKept = 6;
    static constexpr std::int32_t keptCount = 10;
    static constexpr std::int32_t keptBytes = 16;

    void enterFromWindows() {
        emit(x86::Inst::kIdMov, width, x86::ptr(x86::rsp, 40));
        emit(x86::Inst::kIdSub, x86::rsp, asmjit::Imm(keptCount * keptBytes));
        for (std::int32_t k = 0; k < keptCount; ++k)
            emit(x86::Inst::kIdVmovups, x86::ptr(x86::rsp, k * keptBytes), x86::xmm(firstKept + k));
    }

    void leaveForWindows() {
        for (std::int32_t k = 0; k < keptCount; ++k)
            emit(x86::Inst::kIdVmovups, x86::xmm(firstKept + k), x86::ptr(x86::rsp, k * keptBytes));
        emit(x86::Inst::kIdAdd, x86::rsp, asmjit::Imm(keptCount * keptBytes));
    }

    void writePass(std::span<const LiveStep> steps) {
        pinConstants(steps);
        code_.mov(movingBase, fixedBase);
        code_.mov(lanesLeft, width);
        const asmjit::Label again = newLabel(code_);
        code_.bind(again);
        std::ranges::for_each(steps, [&](const LiveStep& step) { write(step); });
        for (std::size_t number = pinned_; number < held_.size(); ++number)
            store(number);
        code_.add(movingBase, signBits_.size());
        code_.sub(lanesLeft, signBits_.size() / sizeof(double));
        code_.jg(again);
        std::ranges::fill(held_, std::nullopt);
    }

    /// The most used constants are loaded before the loop, and stay in the first registers.
    void pinConstants(std::span<const LiveStep> steps) {
        std::map<Row, int> uses;
        for (const LiveStep& step : steps)
            for (const Row row : {step.a, step.b})
                if (row != LaneProgram::unused && isConstant(row))
                    ++uses[row];
        std::vector<std::pair<Row, int>> ranked(uses.begin(), uses.end());
        std::ranges::stable_sort(ranked, std::greater(), &std::pair<Row, int>::second);
        pinned_ = std::min(ranked.size(), held_.size() / 2 - 1);
        for (std::size_t number = 0; number < pinned_; ++number) {
            held_[number] = ranked[number].first;
            emit(x86::Inst::kIdVmovapd, vector(number), inMemory(ranked[number].first));
        }
    }

    [[nodiscard]] bool isConstant(Row row) const { return program_.rows()[row].use == LaneProgram::Use::Constant; }

    [[nodiscard]] x86::Vec vector(std::size_t number) const {
        const auto id = static_cast<std::uint32_t>(number);
        return wide_ ? x86::Vec(x86::zmm(id)) : x86::Vec(x86::ymm(id));
    }

    [[nodiscard]] x86::Mem inMemory(Row row) const {
        return x86::ptr(isConstant(row) ? fixedBase : movingBase, static_cast<std::int32_t>(row * sizeof(Lanes)));
    }

    [[nodiscard]] std::size_t registerOf(std::optional<Row> row) const {
        return std::ranges::find(held_, row) - held_.begin();
    }

    [[nodiscard]] bool isHeld(Row row) const { return registerOf(row) < held_.size(); }

    [[nodiscard]] asmjit::Operand placeOf(Row row) const {
        return isHeld(row) ? asmjit::Operand(vector(registerOf(row))) : asmjit::Operand(inMemory(row));
    }

    void forget(Row row) {
        if (const std::size_t number = registerOf(row); number < held_.size())
            held_[number].reset();
    }

    void store(std::size_t number) {
        if (const auto row = std::exchange(held_[number], std::nullopt))
            emit(x86::Inst::kIdVmovapd, inMemory(*row), vector(number));
    }

    /// If all registers are taken, they give up their values in turn.
    x86::Vec takeRegister(Row row) {
        std::size_t number = registerOf(std::nullopt);
        if (number == held_.size())
            store(number = pinned_ + spilled_++ % (held_.size() - pinned_));
        held_[number] = row;
        return vector(number);
    }

    void forgetOperands(const LiveStep& step) {
        for (std::size_t k = 0; const Row row : {step.a, step.b, step.c})
            if (step.lastUse[k++] && !isConstant(row))
                forget(row);
    }

    /// The instruction overwrites the term that it adds, so that goes to a free register unless this is its last use.
    void writeProductSum(const LiveStep& step, const x86::Vec& a, const asmjit::Operand& b) {
        const bool inPlace = isHeld(step.c) && step.lastUse[2] && !isConstant(step.c);
        const std::size_t number = inPlace ? registerOf(step.c) : registerOf(std::nullopt);
        const x86::Vec sum = number < held_.size() ? vector(number) : chosen_;
        if (!inPlace)
            emit(x86::Inst::kIdVmovapd, sum, placeOf(step.c));
        emit(x86::Inst::kIdVfmadd231pd, sum, a, b);
        forgetOperands(step);
        if (number < held_.size())
            held_[number] = step.out;
        else
            emit(x86::Inst::kIdVmovapd, takeRegister(step.out), chosen_);
    }

    void write(const LiveStep& step) {
        // Only the second operand may lie in memory.
        const bool swaps = (step.op == Op::Add || step.op == Op::Multiply) && !isHeld(step.a);
        const Row first = swaps ? step.b : step.a;
        const asmjit::Operand b = placeOf(swaps ? step.a : step.b);
        if (!isHeld(first))
            emit(x86::Inst::kIdVmovapd, firstLoaded_, inMemory(first));
        const x86::Vec a = isHeld(first) ? vector(registerOf(first)) : firstLoaded_;
        if (step.isProductSum())
            return writeProductSum(step, a, b);
        forgetOperands(step);
        const x86::Vec out = takeRegister(step.out);
        switch (step.op) {
        case Op::Add: emit(x86::Inst::kIdVaddpd, out, a, b); break;
        case Op::Subtract: emit(x86::Inst::kIdVsubpd, out, a, b); break;
        case Op::Multiply: emit(x86::Inst::kIdVmulpd, out, a, b); break;
        case Op::Divide: emit(x86::Inst::kIdVdivpd, out, a, b); break;
        case Op::Negate: emit(x86::Inst::kIdVxorpd, out, a, signBits_); break;
        case Op::Abs: emit(x86::Inst::kIdVandnpd, out, signBits_, a); break;
        case Op::Sqrt: emit(x86::Inst::kIdVsqrtpd, out, a); break;
        default: writeMinOrMax(step.op, out, a, b);
        }
    }

    /// As `pointwise` has them: not a number if either operand is none, and with its choice between equal zeros.
    void writeMinOrMax(Op op, const x86::Vec& out, const x86::Vec& a, const asmjit::Operand& b) {
        const asmjit::Imm takesSecond(op == Op::Min ? x86::VCmpImm::kNLT_UQ : x86::VCmpImm::kLT_OQ);
        const asmjit::Imm unordered(x86::VCmpImm::kUNORD_Q);
        if (wide_) {
            emit(x86::Inst::kIdVcmppd, x86::k1, a, b, takesSecond);
            emit(x86::Inst::kIdVcmppd, x86::k2, a, b, unordered);
            code_.k(x86::k1);
            emit(x86::Inst::kIdVblendmpd, out, a, b);
            code_.k(x86::k2);
            emit(x86::Inst::kIdVpternlogq, out, out, out, asmjit::Imm(0xFF));
            return;
        }
        emit(x86::Inst::kIdVcmppd, mask_, a, b, takesSecond);
        emit(x86::Inst::kIdVblendvpd, chosen_, a, b, mask_);
        emit(x86::Inst::kIdVcmppd, mask_, a, b, unordered);
        emit(x86::Inst::kIdVorpd, out, chosen_, mask_);
    }

    x86::Assembler& code_;
    const LaneProgram& program_;
    bool wide_;
    bool isSound_ = true;
    std::vector<std::optional<Row>> held_; ///< By register: values that their rows do not have yet.
    std::size_t pinned_ = 0;
    std::size_t spilled_ = 0;
    x86::Vec chosen_ = vector(held_.size());
    x86::Vec firstLoaded_ = vector(held_.size() + 1);
    x86::Vec mask_ = vector(held_.size() + 2);
    x86::Vec signBits_ = vector(held_.size() + 3);
};

asmjit::JitRuntime& runtime() {
    // No page is ever both writable and executable.
    static const asmjit::JitAllocator::CreateParams twoViews{.options = asmjit::JitAllocatorOptions::kUseDualMapping};
    static asmjit::JitRuntime shared(&twoViews);
    return shared;
}

using Runs = std::span<const std::span<const LiveStep>>;

MachineCode assembleAnew(const LaneProgram& program, Runs runs, InstructionSet set) {
    asmjit::CodeHolder holder;
    holder.init(runtime().environment());

    x86::Assembler code(&holder);
    std::vector<std::size_t> offsets;
    for (const std::span<const LiveStep> steps : runs) {
        code.align(asmjit::AlignMode::kCode, 32);
        offsets.push_back(code.offset());
        if (!KernelWriter(code, program, set).write(steps))
            return {};
    }
    std::byte* start = nullptr;
    if (runtime().add(&start, &holder) != asmjit::Error{})
        return {};
    MachineCode made{{}, {start, [](std::byte* memory) { runtime().release(memory); }}};
    for (const std::size_t offset : offsets)
        made.kernels.push_back(asmjit::ptr_as_func<LaneKernel>(start + offset));
    return made;
}

/// All that the code depends on. The values of the constants are not part of it.
struct Blueprint {
    InstructionSet set;
    std::vector<LaneProgram::Use> uses;
    std::vector<std::vector<LiveStep>> runs;

    bool operator==(const Blueprint&) const = default;
};

} // namespace

// A drag changes only constants, so the same few functions serve all its frames.
MachineCode assemble(const LaneProgram& program, Runs runs, InstructionSet set) {
    constexpr std::size_t mostKept = 12;
    if (runs.empty() || program.rows().size() > INT32_MAX / sizeof(Lanes))
        return {};
    const Blueprint blueprint{set, mapped(program.rows(), &LaneProgram::RowInfo::use),
                              mapped(runs, [](auto steps) { return std::vector(steps.begin(), steps.end()); })};
    // The runtime must outlive the code that is kept.
    runtime();
    static Memo<Blueprint, const MachineCode> kept(mostKept);
    return *kept.get(blueprint, [&] { return std::make_shared<const MachineCode>(assembleAnew(program, runs, set)); });
}

} // namespace phaselab
#else
phaselab::MachineCode phaselab::assemble(const LaneProgram& /*program*/,
                                         std::span<const std::span<const LiveStep>> /*runs*/, InstructionSet /*set*/) {
    return {};
}
#endif
