#include "core/expr/graph.h"

#include <unordered_set>
#include <utility>

namespace phaselab {
namespace {

// Larger results are left unfolded, so that a tower of powers cannot fill the memory.
constexpr long mostBits = 8192;

std::optional<Rational> exactRoot(const Rational& value, unsigned long degree) {
    Rational root;
    const bool exact = value >= 0 && mpz_root(root.get_num_mpz_t(), value.get_num_mpz_t(), degree) != 0 &&
                       mpz_root(root.get_den_mpz_t(), value.get_den_mpz_t(), degree) != 0;
    return exact ? std::optional(root) : std::nullopt;
}

std::optional<Rational> exactPower(const Rational& base, const Rational& exponent) {
    const mpz_class times = abs(exponent.get_num());
    if (times * static_cast<long>(bitSize(base)) > mostBits || exponent.get_den() > mostBits ||
        (base == 0 && exponent < 0))
        return std::nullopt;
    auto result = isInteger(exponent) ? base : exactRoot(base, exponent.get_den().get_ui());
    if (!result)
        return std::nullopt;
    mpz_pow_ui(result->get_num_mpz_t(), result->get_num_mpz_t(), times.get_ui());
    mpz_pow_ui(result->get_den_mpz_t(), result->get_den_mpz_t(), times.get_ui());
    return exponent < 0 ? Rational(1 / *result) : *result;
}

Rational exactFloor(const Rational& value) {
    mpz_class result;
    mpz_fdiv_q(result.get_mpz_t(), value.get_num_mpz_t(), value.get_den_mpz_t());
    return result;
}

} // namespace

std::size_t Graph::Hash::operator()(const Entry& entry) const {
    std::size_t hash = entry.number * 64UL + static_cast<std::size_t>(entry.op);
    for (const Node operand : entry.operands)
        hash = hash * 0x9E3779B97F4A7C15UL + indexOf(operand);
    return hash;
}

Graph::Graph() {
    constant(0);
    constant(1);
}

Node Graph::intern(const Entry& entry) {
    const auto [found, isNew] = nodes_.try_emplace(entry, static_cast<Node>(entries_.size()));
    if (isNew)
        entries_.push_back(entry);
    return found->second;
}

Node Graph::constant(const Rational& value) {
    const auto [found, isNew] = constantNodes_.try_emplace(value, static_cast<Node>(entries_.size()));
    if (isNew) {
        entries_.push_back({Op::Constant, {}, static_cast<std::uint32_t>(constants_.size())});
        constants_.push_back(found->first);
    }
    return found->second;
}

Node Graph::input(std::size_t number) {
    return intern({Op::Input, {}, static_cast<std::uint32_t>(number)});
}

std::vector<Node> Graph::firstInputs(std::size_t count) {
    std::vector<Node> nodes(count);
    for (std::size_t number = 0; number < count; ++number)
        nodes[number] = input(number);
    return nodes;
}

std::optional<Rational> Graph::exactValue(Node node) const {
    const Entry entry = (*this)[node];
    return entry.op == Op::Constant ? std::optional(constants_[entry.number]) : std::nullopt;
}

std::optional<Rational> Graph::folded(Op op, Node a, Node b) const {
    if ((*this)[a].op != Op::Constant || (*this)[b].op != Op::Constant)
        return std::nullopt;
    const Rational& x = constants_[(*this)[a].number];
    const Rational& y = constants_[(*this)[b].number];
    if (std::cmp_greater(bitSize(x) + bitSize(y), mostBits))
        return std::nullopt;
    switch (op) {
    case Op::Negate: return -x;
    case Op::Square: return x * x;
    case Op::Sqrt: return exactRoot(x, 2);
    case Op::Abs: return abs(x);
    case Op::Sign: return sgn(x);
    case Op::Floor: return exactFloor(x);
    case Op::Add: return x + y;
    case Op::Subtract: return x - y;
    case Op::Multiply: return x * y;
    case Op::Divide: return y == 0 ? std::nullopt : std::optional<Rational>(x / y);
    case Op::Power: return exactPower(x, y);
    case Op::Min: return std::min(x, y);
    case Op::Max: return std::max(x, y);
    case Op::Less: return x < y ? 1 : 0;
    case Op::LessOrEqual: return x <= y ? 1 : 0;
    default: return std::nullopt;
    }
}

std::optional<Node> Graph::reduced(Op op, Node a, Node b, Node c) {
    const Entry first = (*this)[a];
    if (op == Op::Add && (a == zero || b == zero))
        return a == zero ? b : a;
    if (op == Op::Subtract && (a == zero || b == zero))
        return a == zero ? negate(b) : a;
    if (op == Op::Multiply && (a == zero || b == zero))
        return zero;
    if (op == Op::Multiply && (a == one || b == one))
        return a == one ? b : a;
    if (op == Op::Multiply && a == b)
        return make(Op::Square, a);
    if (op == Op::Divide && (b == one || (a == zero && b != zero)))
        return a;
    if ((op == Op::Negate && first.op == Op::Negate) || (op == Op::Log && first.op == Op::Exp))
        return first.operands[0];
    if (op == Op::Select && (first.op == Op::Constant || b == c))
        return a == zero ? c : b;
    if (const auto exponent = op == Op::Power ? exactValue(b) : std::nullopt) {
        if (*exponent == 0 || *exponent == 1)
            return *exponent == 0 ? one : a;
        if (*exponent == 2 || *exponent * 2 == 1)
            return make(*exponent == 2 ? Op::Square : Op::Sqrt, a);
    }
    return std::nullopt;
}

Node Graph::make(Op op, Node a, Node b, Node c) {
    if (const auto value = folded(op, a, b))
        return constant(*value);
    if (const auto simpler = reduced(op, a, b, c))
        return *simpler;
    if ((op == Op::Add || op == Op::Multiply) && b < a)
        std::swap(a, b);
    return intern({op, {a, b, c}});
}

Node Graph::dot(std::span<const Node> a, std::span<const Node> b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), zero, std::bind_front(&Graph::add, this),
                              std::bind_front(&Graph::multiply, this));
}

std::vector<Node> Graph::partsOf(std::span<const Node> roots) const {
    std::unordered_set<Node> seen;
    std::vector<Node> parts;
    const auto reach = [&](Node node) {
        if (seen.insert(node).second)
            parts.push_back(node);
    };
    std::ranges::for_each(roots, reach);
    for (std::size_t next = 0; next < parts.size();)
        std::ranges::for_each(entries_[indexOf(parts[next++])].used(), reach);
    std::ranges::sort(parts);
    return parts;
}

std::vector<std::size_t> Graph::inputsOf(std::span<const Node> roots) const {
    std::vector<std::size_t> inputs;
    for (const Node part : partsOf(roots))
        if ((*this)[part].op == Op::Input)
            inputs.push_back((*this)[part].number);
    std::ranges::sort(inputs);
    return inputs;
}

std::vector<Node> Graph::substitute(const Graph& source, std::span<const Node> roots, std::span<const Node> inputs) {
    std::unordered_map<Node, Node> image{{zero, zero}};
    for (const Node part : source.partsOf(roots)) {
        const auto [op, operands, number] = source[part];
        if (op == Op::Constant)
            image[part] = constant(source.constants_[number]);
        else if (op == Op::Input)
            image[part] = inputs[number];
        else
            image[part] = make(op, image[operands[0]], image[operands[1]], image[operands[2]]);
    }
    return mapped(roots, [&](Node root) { return image[root]; });
}

} // namespace phaselab
