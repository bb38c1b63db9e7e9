#include "core/exchange/sbml/sbml_math.h"

#include "core/base/number_text.h"
#include "core/language/builtins.h"

#include <sbml/FunctionDefinition.h>
#include <sbml/math/ASTNode.h>

#include <numbers>

namespace phaselab {

using script::FormulaId;

FormulaId SbmlMath::of(const ASTNode* node, const Meaning& meaning) {
    constexpr std::size_t deepest = 400;
    constexpr std::size_t mostWork = 1'000'000;
    if (node == nullptr)
        refuse(message("a formula is missing"));
    if (++depth_ > deepest || ++work_ > mostWork)
        refuse(message("a formula uses itself, or is too large"));
    Ids parts;
    for (unsigned k = 0; k < node->getNumChildren(); ++k)
        parts.push_back(of(node->getChild(k), meaning));
    const FormulaId id = node->isUserFunction() ? ofCall(node->getName(), parts, meaning)
                         : node->isNumber() || node->isName() || node->isConstant()
                             ? ofLeaf(*node, meaning)
                             : ofOperation(*node, std::move(parts));
    --depth_;
    return id;
}

FormulaId SbmlMath::ofLeaf(const ASTNode& node, const Meaning& meaning) {
    switch (node.getType()) {
    case AST_NAME: return meaning(node.getName());
    case AST_NAME_TIME: return meaning("");
    case AST_CONSTANT_PI: return formulas_.literal(std::numbers::pi);
    case AST_CONSTANT_E: return formulas_.applied("exp", {formulas_.literal(1)});
    case AST_RATIONAL:
        return formulas_.applied("/", {formulas_.literal(static_cast<double>(node.getNumerator())),
                                       formulas_.literal(static_cast<double>(node.getDenominator()))});
    // Its mantissa times a power of ten is off in the last digit.
    case AST_REAL_E: return formulas_.literal(rounded(node.getValue(), 15));
    default: return formulas_.literal(node.getValue());
    }
}

FormulaId SbmlMath::folded(const std::string& operation, const Ids& parts, double ofNone) {
    FormulaId whole = parts.empty() ? formulas_.literal(ofNone) : parts.front();
    for (std::size_t k = 1; k < parts.size(); ++k)
        whole = formulas_.applied(operation, {whole, parts[k]});
    return whole;
}

FormulaId SbmlMath::ofOperation(const ASTNode& node, Ids parts) {
    static const std::map<std::string, std::string> signs{{"divide", "/"}, {"power", "^"}, {"eq", "=="}, {"neq", "!="},
                                                          {"lt", "<"},     {"leq", "<="},  {"gt", ">"},  {"geq", ">="}};
    const char* spelling = node.isOperator() ? node.getOperatorName() : node.getName();
    const ASTNodeType_t type = node.getType();
    // The author chooses the names of these two.
    std::string name = type == AST_FUNCTION_DELAY     ? "delay"
                       : type == AST_FUNCTION_RATE_OF ? "rateOf"
                       : spelling != nullptr          ? spelling
                                                      : "?";
    if (name == "plus" || name == "or")
        return folded(name == "or" ? name : "+", parts, 0);
    if ((name == "min" || name == "max") && !parts.empty())
        return folded(name, parts, 0);
    if (name == "times" || name == "and")
        return folded(name == "and" ? name : "*", parts, 1);
    if ((name == "minus" && (parts.size() == 1 || parts.size() == 2)) || (name == "not" && parts.size() == 1))
        return formulas_.applied(name == "not" ? name : "-", parts);
    if (signs.contains(name) && parts.size() == 2)
        return formulas_.applied(signs.at(name), parts);
    if (name == "root" && parts.size() == 2)
        return node.isSqrt()
                   ? formulas_.applied("sqrt", {parts[1]})
                   : formulas_.applied("^", {parts[1], formulas_.applied("/", {formulas_.literal(1), parts[0]})});
    if (name == "log" && parts.size() == 2)
        return formulas_.applied("/", {formulas_.applied("ln", {parts[1]}), formulas_.applied("ln", {parts[0]})});
    if (name == "piecewise" && parts.size() % 2 == 1) {
        FormulaId rest = parts.back();
        for (std::size_t k = parts.size() - 1; k > 0; k -= 2)
            rest = formulas_.applied("if", {parts[k - 1], parts[k - 2], rest});
        return rest;
    }
    const std::string own = name == "ceiling"         ? "ceil"
                            : name == "log"           ? "log10"
                            : name.starts_with("arc") ? 'a' + name.substr(3)
                                                      : name;
    if (const Builtin* builtin = findBuiltin(own); builtin != nullptr && builtin->argumentCount == parts.size())
        return formulas_.applied(own, std::move(parts));
    refuse(name == "piecewise" ? message("a “piecewise” with no “otherwise” is not read")
                               : message("SBML’s “%1” is not read", name));
}

FormulaId SbmlMath::ofCall(const std::string& name, const Ids& arguments, const Meaning& meaning) {
    const FunctionDefinition* function = model_.getFunctionDefinition(name);
    if (function == nullptr || function->getNumArguments() != arguments.size())
        refuse(message("the file defines no function “%1” of these arguments", name));
    return of(function->getBody(), [&](const std::string& id) {
        for (unsigned k = 0; k < arguments.size(); ++k)
            if (const char* argument = function->getArgument(k)->getName(); argument != nullptr && id == argument)
                return arguments[k];
        return meaning(id);
    });
}

} // namespace phaselab
