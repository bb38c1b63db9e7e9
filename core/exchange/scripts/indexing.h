#pragma once

#include "core/exchange/scripts/values.h"

namespace phaselab::script {

/// `picksOne` is for R's double brackets and MATLAB's braces.
Value indexed(Store& store, const Value& whole, const std::vector<Value>& indices, bool picksOne);

/// A copy of the whole with the part replaced. It grows as MATLAB's and R's vectors do.
Collection withPart(Store& store, const Value& whole, const std::vector<Value>& indices, const Value& part,
                    bool picksOne);

/// What a loop runs over, or an assignment unpacks.
std::vector<Value> itemsOf(Store& store, const Value& whole);

} // namespace phaselab::script
