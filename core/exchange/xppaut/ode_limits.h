#pragma once

#include <string_view>

/// The sizes of XPPAUT 6.11's arrays. It checks few of them, and past the others it crashes or computes nonsense.
namespace phaselab::xppaut {

constexpr std::size_t longestLine = 1000;
constexpr std::size_t mostLines = 4990;
constexpr std::size_t mostParameters = 290; ///< It stores 390, but a formula cannot name the last hundred.
constexpr std::size_t mostFunctions = 50;
constexpr std::size_t mostArguments = 9;
/// Variables, fixed quantities and outputs together.
constexpr std::size_t mostQuantities = 1940;
constexpr std::size_t mostEvents = 500;
constexpr std::size_t mostAssignments = 20;

/// What one formula may take up, as text and once compiled.
struct Room {
    std::size_t characters;
    std::size_t words;

    [[nodiscard]] bool holds(std::string_view formula) const;
};

constexpr Room ofRate{900, 1000};
constexpr Room ofFunction{800, 250};
constexpr Room ofEvent{240, 250};

} // namespace phaselab::xppaut
