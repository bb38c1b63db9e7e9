#include "core/model/model.h"

namespace phaselab {

bool Model::usesTime() const {
    return std::visit(
        []<class Kind>(const Kind& kind) {
            if constexpr (requires { kind.usesTime; })
                return kind.usesTime;
            else
                return std::is_same_v<Kind, Forced>;
        },
        law);
}

bool Model::isPulsed() const {
    return is<Hybrid>() && std::ranges::all_of(events(), [](const Event& one) { return one.period && !one.stops; });
}

std::optional<std::size_t> Model::variableIndex(const std::string& key) const {
    const Symbol* symbol = scope.find(key);
    if (symbol == nullptr || symbol->kind != Symbol::Kind::Variable)
        return std::nullopt;
    return scope.graph[symbol->node].number;
}

const Parameter* Model::findParameter(const std::string& key) const {
    const Symbol* symbol = scope.find(key);
    if (symbol == nullptr || symbol->kind != Symbol::Kind::Parameter)
        return nullptr;
    return &parameters[scope.graph[symbol->node].number - scope.timeInput - 1];
}

State Model::stateOf(const Coordinates& coordinates) const {
    State state(dimension());
    for (const auto& [key, value] : coordinates)
        if (const auto index = variableIndex(key))
            state[*index] = value;
    return state;
}

Coordinates Model::coordinatesOf(std::span<const double> state) const {
    Coordinates coordinates;
    for (std::size_t i = 0; i < dimension(); ++i)
        coordinates[variables[i].key] = state[i];
    return coordinates;
}

} // namespace phaselab
