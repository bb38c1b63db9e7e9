#pragma once

#include "core/exchange/scripts/formulas.h"

#include <sbml/Model.h>

#include <functional>

namespace phaselab {

/// Turns SBML's MathML into formulas. It throws a Refusal that names what it does not read.
class SbmlMath {
public:
    /// What an identifier stands for. The empty one is the time.
    using Meaning = std::function<script::FormulaId(const std::string&)>;

    SbmlMath(const ::Model& model, script::Formulas& formulas) : model_(model), formulas_(formulas) {}

    script::FormulaId of(const ASTNode* node, const Meaning& meaning);

private:
    using Ids = std::vector<script::FormulaId>;

    script::FormulaId ofLeaf(const ASTNode& node, const Meaning& meaning);
    script::FormulaId ofOperation(const ASTNode& node, Ids parts);
    script::FormulaId ofCall(const std::string& name, const Ids& arguments, const Meaning& meaning);
    script::FormulaId folded(const std::string& operation, const Ids& parts, double ofNone);

    const ::Model& model_;
    script::Formulas& formulas_;
    std::size_t depth_ = 0;
    std::size_t work_ = 0;
};

} // namespace phaselab
