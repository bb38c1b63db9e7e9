#include "core/exchange/xppaut/ode_writer.h"

#include "core/base/number_text.h"
#include "core/dynamics/capabilities.h"
#include "core/exchange/foreign_formula.h"
#include "core/exchange/written_out.h"
#include "core/exchange/xppaut/ode_limits.h"
#include "core/exchange/xppaut/ode_options_writer.h"
#include "core/model/system.h"
#include "core/model/written.h"

namespace phaselab {
namespace {

constexpr ForeignNames::Rules rules{
    " t pi sin cos tan asin acos atan atan2 sinh cosh tanh exp ln log log10 sqrt abs sign flr mod max min heav if then "
    "else not sum of shift ishift delay del_shft ran normal poisson erf erfc lgamma besselj bessely besseli set start "
    "end "
    "int hom_bcs nxxqq arret out_put no_interp mouse_x mouse_y mouse_vx mouse_vy arg1 arg2 arg3 arg4 arg5 arg6 arg7 "
    "arg8 arg9 ",
    9, true};

const Dialect& dialect() {
    static const Dialect ode{"^",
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
    return ode;
}

class OdeWriter {
public:
    explicit OdeWriter(const ExportedOrbit& orbit)
        : orbit_(orbit), model_(orbit.model), written_(writtenForm(model_)), names_(model_, rules),
          print_(model_, names_, dialect()) {}

    std::string run() && {
        if (!functionsFit())
            written_ = withoutFunctions(std::move(written_));
        add("# " + (model_.title.empty() ? "Exported by phaselab" : harmlessComment(model_.title)));
        std::vector<std::string> renamings;
        for (const auto& [key, symbol] : model_.scope.symbols)
            if (names_(key) != key)
                renamings.push_back(names_(key) + " stands for " + harmlessComment(symbol.spelling));
        addList("# ", renamings);
        addParameters();
        for (const std::size_t index : written_.definitionOrder) {
            const std::vector<Term>& sides = written_.definitions[index].parts;
            if (sides[0].kind == Term::Kind::Call)
                add(print_(sides[0]) + '=' + print_(sides[1]));
            else
                addQuantity(print_(sides[0]), sides[1]);
        }
        for (std::size_t i = 0; i < model_.dimension(); ++i)
            addQuantity(nameOfVariable(i) + '\'', written_.rates[i]);
        checkCount(model_.events().size(), xppaut::mostEvents,
                   message("XPPAUT takes up to %1 events", xppaut::mostEvents));
        for (std::size_t index = 0; index < model_.events().size(); ++index)
            addEvent(model_.events()[index], written_.events[index]);
        for (const std::string& key : model_.outputs)
            addQuantity("aux " + names_(key), nameTerm(key));
        std::vector<std::string> start;
        for (std::size_t i = 0; i < model_.dimension(); ++i)
            start.push_back(nameOfVariable(i) + '=' + exactText(orbit_.start[i]));
        addList("init ", start);
        std::ranges::for_each(odeMethodLines(orbit_), [&](const std::string& line) { add(line); });
        addView();
        return text_ + "done\n";
    }

private:
    static void checkCount(std::size_t count, std::size_t most, Message why) {
        if (count > most)
            refuse(std::move(why));
    }

    void add(const std::string& line) {
        if (line.size() > xppaut::longestLine)
            refuse(message("XPPAUT reads lines of up to %1 characters: split “%2” with named quantities",
                           xppaut::longestLine, line));
        checkCount(++lines_, xppaut::mostLines, message("XPPAUT reads up to %1 lines", xppaut::mostLines));
        text_.append(line).append("\n");
    }

    /// One item to a line, unless they are so many that the lines could run out.
    void addList(const std::string& opening, const std::vector<std::string>& items) {
        const std::size_t together = items.size() > 100 ? 4 : 1;
        for (auto first = items.begin(); first != items.end();) {
            const auto end = first + std::min<std::ptrdiff_t>(together, items.end() - first);
            add(opening + joined({std::exchange(first, end), end}, ","));
        }
    }

    void addQuantity(const std::string& left, const Term& value) {
        const std::string formula = print_(fitted(value, xppaut::ofRate));
        checkCount(++quantities_, xppaut::mostQuantities,
                   message("XPPAUT takes up to %1 variables, named quantities and outputs, and parameters past the "
                           "first %2 count among them",
                           xppaut::mostQuantities, xppaut::mostParameters));
        add(left + '=' + formula);
    }

    /// Those that XPPAUT has no room for become fixed quantities.
    void addParameters() {
        std::vector<std::string> values;
        for (const Parameter& parameter : model_.parameters) {
            const std::string value = exactText(nearestDouble(valueOf(parameter, orbit_.values)));
            if (values.size() < xppaut::mostParameters)
                values.push_back(names_(parameter.name) + '=' + value);
            else
                addQuantity(names_(parameter.name), numberTerm(value));
        }
        addList("par ", values);
    }

    bool functionsFit() {
        std::size_t count = 0;
        return std::ranges::all_of(written_.definitions, [&](const Term& definition) {
            const Term& left = definition.parts[0];
            return left.kind != Term::Kind::Call ||
                   (++count <= xppaut::mostFunctions && left.parts.size() <= xppaut::mostArguments &&
                    xppaut::ofFunction.holds(print_(definition.parts[1])));
        });
    }

    /// A fixed quantity that stands for the term.
    Term named(const Term& term) {
        Term name = nameTerm(names_.unusedSpelling("part"));
        addQuantity(names_(name.text), term);
        return name;
    }

    /// The same formula, with as many of its parts named as it takes to fit.
    Term fitted(Term term, xppaut::Room room) {
        if (room.holds(print_(term)))
            return term;
        if (room.characters < xppaut::ofRate.characters)
            return named(term);
        const bool isList = term.kind == Term::Kind::Sum || term.kind == Term::Kind::Product;
        if (isList && term.parts.size() > 3) {
            const auto middle = term.parts.begin() + std::ssize(term.parts) / 2;
            term.parts =
                both({term.kind, "", {term.parts.begin(), middle}}, {term.kind, "", {middle, term.parts.end()}});
        }
        for (Term& part : term.parts)
            if (!part.parts.empty() && !room.holds(print_(term)))
                part = named(part);
        return term;
    }

    const std::string& nameOfVariable(std::size_t index) { return names_(model_.variables[index].name); }

    /// XPPAUT assigns in turn, so a value that reads a variable set before it goes through a fixed quantity.
    void addEvent(const Event& event, const WrittenModel::Event& written) {
        std::vector<std::string> actions;
        std::set<std::size_t> changed;
        checkCount(event.jumps.size() + (event.stops ? 1 : 0), xppaut::mostAssignments,
                   message("XPPAUT takes up to %1 assignments in an event", xppaut::mostAssignments));
        // All share one line.
        const xppaut::Room room{std::min(xppaut::ofEvent.characters, 700 / (event.jumps.size() + 1) - 11),
                                xppaut::ofEvent.words};
        for (const auto& [variable, node] : event.jumps) {
            const Term& value = written.jumps[actions.size()];
            const bool readsChanged = std::ranges::any_of(model_.scope.graph.inputsOf({&node, 1}),
                                                          [&](std::size_t one) { return changed.contains(one); });
            actions.push_back(nameOfVariable(variable) + '=' +
                              print_(readsChanged ? named(value) : fitted(value, room)));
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
        const Term margin = fitted(sumOf(std::move(terms)), xppaut::ofEvent);
        const std::string sign = !event.margin ? "0" : falls ? "-1" : "1";
        add("global " + sign + " {" + print_(margin) + "} {" + joined(actions, ";") + '}');
    }

    void addView() {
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
    std::size_t lines_ = 0;
    std::size_t quantities_ = 0;
};

} // namespace

Expected<std::string> writeOde(const ExportedOrbit& orbit) {
    if (auto why = whyNot<System>(orbit.model))
        return refused(std::move(*why));
    return catchRefusal({}, [&] { return OdeWriter(orbit).run(); });
}

} // namespace phaselab
