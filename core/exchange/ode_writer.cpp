#include "core/exchange/ode_writer.h"

#include "core/base/names.h"
#include "core/base/number_text.h"
#include "core/exchange/foreign_formula.h"
#include "core/model/system.h"
#include "core/model/written.h"

namespace phaselab {
namespace {

constexpr std::size_t longestLine = 1000;

constexpr ForeignNames::Rules rules{
    " t pi sin cos tan asin acos atan atan2 sinh cosh tanh exp ln log log10 sqrt abs sign flr mod max min heav if then "
    "else not sum of shift ishift delay del_shft ran normal poisson erf erfc lgamma besselj bessely besseli set start "
    "end "
    "int hom_bcs nxxqq arret out_put no_interp mouse_x mouse_y mouse_vx mouse_vy arg1 arg2 arg3 arg4 arg5 arg6 arg7 "
    "arg8 arg9 ",
    9, true};

const Dialect& dialect() {
    static const Dialect xppaut{"^",
                                "",
                                {{"pi", "pi"},
                                 {"floor", "flr(%1)"},
                                 {"ceil", "(-flr(-(%1)))"},
                                 {"mod", "((%1)-(%2)*flr((%1)/(%2)))"},
                                 {"if", "(if(%1)then(%2)else(%3))"},
                                 {"min", "min(%1,%2)"},
                                 {"max", "max(%1,%2)"},
                                 {"pow", "((%1)^(%2))"},
                                 {"cot", "(1/tan(%1))"},
                                 {"sec", "(1/cos(%1))"},
                                 {"csc", "(1/sin(%1))"},
                                 {"coth", "(1/tanh(%1))"},
                                 {"sech", "(1/cosh(%1))"},
                                 {"csch", "(1/sinh(%1))"},
                                 {"asinh", "ln((%1)+sqrt((%1)^2+1))"},
                                 {"acosh", "ln((%1)+sqrt((%1)^2-1))"},
                                 {"atanh", "(ln((1+(%1))/(1-(%1)))/2)"}},
                                "(%1%3%2)"};
    return xppaut;
}

class OdeWriter {
public:
    explicit OdeWriter(const ExportedOrbit& orbit)
        : orbit_(orbit), model_(orbit.model), written_(writtenForm(model_)), names_(model_, rules),
          print_(model_, names_, dialect()) {}

    std::string run() && {
        add("# " + (model_.title.empty() ? "Exported by phaselab" : harmlessComment(model_.title)));
        for (const auto& [key, symbol] : model_.scope.symbols)
            if (names_(key) != key)
                add("# " + names_(key) + " stands for " + harmlessComment(symbol.spelling));
        for (const Parameter& parameter : model_.parameters)
            add("par " + names_(parameter.name) + '=' + exactText(nearestDouble(valueOf(parameter, orbit_.values))));
        for (const std::size_t index : written_.definitionOrder)
            add(print_(written_.definitions[index].parts[0]) + '=' + print_(written_.definitions[index].parts[1]));
        for (std::size_t i = 0; i < model_.dimension(); ++i)
            add(nameOfVariable(i) + "'=" + print_(written_.rates[i]));
        for (std::size_t index = 0; index < model_.events.size(); ++index)
            addEvent(model_.events[index], written_.events[index]);
        for (const std::string& key : model_.outputs)
            add("aux " + names_(key) + '=' + names_(key));
        for (std::size_t i = 0; i < model_.dimension(); ++i)
            add("init " + nameOfVariable(i) + '=' + exactText(orbit_.start[i]));
        addOptions();
        return text_ + "done\n";
    }

private:
    void add(const std::string& line) {
        if (line.size() > longestLine)
            refuse(message("XPPAUT reads lines of up to %1 characters: split “%2” with named quantities", longestLine,
                           line));
        text_.append(line).append("\n");
    }

    const std::string& nameOfVariable(std::size_t index) { return names_(model_.variables[index].name); }

    /// XPPAUT assigns in turn, so a value that reads a variable set before it goes through a fixed quantity.
    void addEvent(const Event& event, const WrittenModel::Event& written) {
        std::vector<std::string> actions;
        std::set<std::size_t> changed;
        for (const auto& [variable, node] : event.jumps) {
            std::string value = print_(written.jumps[actions.size()]);
            if (std::ranges::any_of(model_.scope.graph.inputsOf({&node, 1}),
                                    [&](std::size_t one) { return changed.contains(one); })) {
                const std::string kept = names_.fresh("new_" + nameOfVariable(variable));
                add((kept + '=').append(std::exchange(value, kept)));
            }
            actions.push_back(nameOfVariable(variable) + '=' + value);
            changed.insert(variable);
        }
        if (event.stops)
            actions.emplace_back("arret=1");
        const Term first = numberTerm(exactText(orbit_.times.low));
        const Term condition = written.condition.value_or(relationOf(nameTerm("t"), "<", first));
        const bool falls = condition.text == "<" || condition.text == "≤";
        std::vector<Term> terms{condition.parts[0]};
        if (condition.parts[1] != Term())
            terms.push_back(negated(condition.parts[1]));
        // XPPAUT loses a crossing that lands exactly on a step, as one at a round time does.
        if (event.margin &&
            std::ranges::count(model_.scope.graph.inputsOf({&*event.margin, 1}), model_.scope.timeInput) > 0)
            terms.push_back(numberTerm(falls ? "-1e-9" : "1e-9"));
        const Term margin = sumOf(std::move(terms));
        const std::string sign = !event.margin ? "0" : falls ? "-1" : "1";
        add("global " + sign + " {" + print_(margin) + "} {" + joined(actions, ";") + '}');
    }

    void addOptions() {
        static const std::map<Method, std::string> schemes{{Method::Euler, "euler"},
                                                           {Method::Heun, "modeuler"},
                                                           {Method::CrankNicolson, "backeul"},
                                                           {Method::Rk4, "runge"}};
        const double duration = orbit_.times.width();
        const auto scheme = schemes.find(model_.method);
        // With an adaptive method dt only spaces the rows, but XPPAUT looks for events no more finely.
        const double step = scheme != schemes.end()
                                ? *model_.step
                                : rounded(std::abs(duration) / (model_.events.empty() ? 2000 : 20'000), 12);
        add("@ t0=" + exactText(orbit_.times.low) + ",total=" + exactText(rounded(std::abs(duration), 14)) +
            ",dt=" + exactText(std::copysign(step, duration)));
        add("@ meth=" + (scheme != schemes.end() ? scheme->second
                         : model_.events.empty() ? "cvode,toler=1e-10,atoler=1e-12"
                                                 : "qualrk,toler=1e-10"));
        add("@ bound=1e30,maxstor=" + std::to_string(static_cast<long>(std::min(std::abs(duration) / step, 1e7)) + 10));
        if (model_.dimension() < 2)
            return;
        add("@ xp=" + nameOfVariable(0) + ",yp=" + nameOfVariable(1));
        for (const std::size_t axis : {0U, 1U})
            if (const auto range = model_.variables[axis].range)
                add(joined({axis == 0 ? "@ xlo=" : "@ ylo=", exactText(range->low),
                            axis == 0 ? ",xhi=" : ",yhi=", exactText(range->high)},
                           ""));
    }

    const ExportedOrbit& orbit_;
    const Model& model_;
    WrittenModel written_;
    ForeignNames names_;
    FormulaPrinter print_;
    std::string text_;
};

} // namespace

Expected<std::string> writeOde(const ExportedOrbit& orbit) {
    return catchRefusal({}, [&] { return OdeWriter(orbit).run(); });
}

} // namespace phaselab
