#pragma once

#include "core/exchange/scripts/values.h"

// The families of functions that libraryCall tries. Each gives nothing for a name that is not of its own.
namespace phaselab::script {

using Values = std::vector<Value>;

inline bool isGiven(const Value& value) {
    return value.kind != Value::Kind::Nothing;
}

/// Whether NumPy makes an array of integers of the first argument.
bool holdsIntegers(Store& store, const Arguments& arguments);
/// R's c(…), with the names of its items.
Value combined(Store& store, const Arguments& arguments);
Value filled(Store& store, Values sizes, const Value& item);

std::optional<Value> rangeCall(Store& store, std::string_view name, const Arguments& arguments);
std::optional<Value> buildingCall(Store& store, std::string_view name, const Arguments& arguments);
std::optional<Value> fillingCall(Store& store, std::string_view name, const Arguments& arguments);
std::optional<Value> joiningCall(Store& store, std::string_view name, const Arguments& arguments);
std::optional<Value> convertingCall(Store& store, std::string_view name, const Arguments& arguments);
std::optional<Value> shapingCall(Store& store, std::string_view name, const Arguments& arguments);
std::optional<Value> measuringCall(Store& store, std::string_view name, const Arguments& arguments);
std::optional<Value> reducingCall(Store& store, std::string_view name, const Arguments& arguments);
std::optional<Value> elementCall(Store& store, std::string_view name, const Arguments& arguments);

} // namespace phaselab::script
