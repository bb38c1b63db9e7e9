#include "core/exchange/scripts/library.h"

#include "core/exchange/scripts/library_calls.h"

#include <numbers>

namespace phaselab::script {

std::optional<Value> libraryCall(Store& store, std::string_view name, const Arguments& arguments) {
    const Value type = isAmong(" array asarray zeros ones zeros_like ", name) && store.tongue == Tongue::Python
                           ? arguments.matched({"", "dtype"})[1]
                           : arguments.named("dtype");
    if (isGiven(type) && !isAmong(" float float64 float32 double d ", type.text))
        return std::nullopt;
    for (const auto call :
         {rangeCall, buildingCall, fillingCall, joiningCall, convertingCall, shapingCall, measuringCall, reducingCall})
        if (const auto value = call(store, name, arguments))
            return isAmong(" ravel reshape transpose ", name) ? store.sharing(arguments.values.front(), *value) : value;
    return name == "max" || name == "min" ? std::nullopt : elementCall(store, name, arguments);
}

bool isSolver(std::string_view name, Tongue tongue) {
    return isAmong(tongue == Tongue::Matlab   ? " ode45 ode23 ode113 ode78 ode89 ode15s ode23s ode23t ode23tb lsode "
                   : tongue == Tongue::Python ? " odeint solve_ivp "
                                              : " ode lsoda lsode lsodes lsodar vode radau rk rk4 euler ode.1D ",
                   name);
}

bool callsSolver(std::string_view text, Tongue tongue) {
    const std::vector<Piece> pieces = piecesOf(text, tongue);
    return std::ranges::adjacent_find(pieces, [&](const Piece& name, const Piece& next) {
               return name.kind == Piece::Kind::Name && next.text == "(" && isSolver(name.text, tongue);
           }) != pieces.end();
}

std::optional<Value> libraryConstant(Store& store, std::string_view name) {
    if (name == "pi" || (name == "e" && store.tongue == Tongue::Python))
        return name == "pi" ? store.number(std::numbers::pi) : store.applied("exp", {store.number(1)});
    if (name == "eps" && store.tongue == Tongue::Matlab)
        return store.number(std::numeric_limits<double>::epsilon());
    if (isAmong(" true True TRUE false False FALSE ", name) || (store.tongue == Tongue::R && isAmong(" T F ", name)))
        return Value{Value::Kind::Number, store.formulas.truth(name[0] == 't' || name[0] == 'T')};
    if (name == "__name__")
        return Value{.kind = Value::Kind::Text, .text = "__main__"};
    return isAmong(" None NULL ", name) ? std::optional(Value()) : std::nullopt;
}

} // namespace phaselab::script
