#pragma once

#include "core/language/expression_parser.h"
#include <map>

namespace phaselab {

/// Reads transitions, and adds each one's rate to the equations of the variables that it changes.
class TransitionReader {
public:
    TransitionReader(TokenStream& tokens, const IsFunction& isFunction, syntax::Text& text)
        : tokens_(tokens), isFunction_(isFunction), text_(text) {}

    [[nodiscard]] bool isAtOne() const;
    void read();

private:
    std::vector<syntax::Name> side(TokenKind end);
    void addToRate(const syntax::Name& variable, long change, const syntax::Expression& rate);

    TokenStream& tokens_;
    const IsFunction& isFunction_;
    syntax::Text& text_;
    std::map<std::string, std::size_t> equationOf_;
};

} // namespace phaselab
