#pragma once

#include "core/exchange/matlab/matlab_values.h"

namespace phaselab::matlab {

/// Puts a MATLAB file's values into model text, each under a name that no other has.
class FormulaWriter {
public:
    struct Definition {
        std::string line;
        Span source;
    };

    FormulaWriter(const Program& program, Values& values) : program_(program), values_(values) {}

    /// The name that is wanted, or else that name with a number.
    std::string freeName(const std::string& wanted);
    /// Its name, which this defines, or else its formula as an operand.
    const std::string& textOf(Scalar& scalar);
    /// Its formula, even if it has a name.
    std::string formulaOf(Scalar& scalar);

    std::vector<Definition> definitions;

private:
    std::string plain(const Expression& expression);
    std::string operand(const Expression& expression);

    const Program& program_;
    Values& values_;
    std::set<std::string> taken_{"t", "pi", "time"}; ///< Keys.;
};

} // namespace phaselab::matlab
