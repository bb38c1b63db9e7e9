#pragma once

#include "core/language/token_stream.h"

#include <functional>

namespace phaselab {

/// Tells h(S), a call, from S(1 - S), a product. It gets the name's key.
using IsFunction = std::function<bool(const std::string&)>;

/// Reads as much of the stream as makes one expression.
syntax::Expression parseExpression(TokenStream& tokens, const IsFunction& isFunction);

/// The same, up to any comparison.
syntax::Expression parseSum(TokenStream& tokens, const IsFunction& isFunction);

/// The same, up to an equals sign, before which a name does not open the next item of a list.
syntax::Expression parseLeftSide(TokenStream& tokens, const IsFunction& isFunction);

/// Reads "[low, high]".
syntax::Bounds parseBounds(TokenStream& tokens, const IsFunction& isFunction);

} // namespace phaselab
