#pragma once

#include "core/exchange/scripts/values.h"

namespace phaselab::script {

/// A function of MATLAB's, NumPy's or R's, by its own name without its module. Nothing if it is not one that is read.
std::optional<Value> libraryCall(Store& store, std::string_view name, const Arguments& arguments);

/// Of ordinary differential equations.
bool isSolver(std::string_view name, Tongue tongue);

bool callsSolver(std::string_view text, Tongue tongue);

/// Such as pi.
std::optional<Value> libraryConstant(Store& store, std::string_view name);

} // namespace phaselab::script
