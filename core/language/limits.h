#pragma once

#include <cstddef>

/// Input past these is refused. docs/language.md lists them for users.
namespace phaselab::limits {

constexpr std::size_t modelBytes = 1'000'000;
constexpr std::size_t tokens = 300'000; ///< Names, numbers and signs.
constexpr std::size_t nesting = 200;
constexpr std::size_t variables = 2'000;
constexpr std::size_t mapVariables = 200;
constexpr std::size_t lag = 50;          ///< How many steps back a map can look.
constexpr std::size_t extraInputs = 256; ///< Delayed values, or noises.
constexpr std::size_t fractionalVariables = 50;
constexpr std::size_t parameters = 20'000;
constexpr std::size_t members = 20; ///< Of one side of a transition, counted with their multiples.
constexpr std::size_t events = 2'000;
constexpr std::size_t firings = 200'000;      ///< Of events, along one orbit.
constexpr std::size_t order = 9;              ///< Of a derivative.
constexpr std::size_t operations = 1'000'000; ///< Once functions are expanded.

} // namespace phaselab::limits
