#include "core/study/scheme_map.h"

#include "core/analysis/chosen_range.h"
#include "core/base/names.h"
#include "core/base/number_text.h"
#include "core/dynamics/capabilities.h"
#include "core/model/compile.h"
#include "core/model/written.h"

namespace phaselab {
namespace {

/// Each stage after the first goes a share of the step along the one before. The weights are over their sum.
struct Tableau {
    std::vector<std::string> shares;
    std::vector<int> weights;
};

Tableau tableauOf(Method scheme) {
    switch (scheme) {
    case Method::Euler: return {{""}, {1}};
    case Method::Heun: return {{"", ""}, {1, 1}};
    case Method::Midpoint: return {{"", "/2"}, {0, 1}};
    case Method::Rk4: return {{"", "/2", "/2", ""}, {1, 2, 2, 1}};
    default: refuse(message("only an explicit scheme has a formula for its step: euler, heun, midpoint or rk4"));
    }
}

class SchemeWriter {
public:
    explicit SchemeWriter(const Study& study) : study_(study), model_(*study.model), written_(writtenForm(model_)) {}

    std::string run(Method scheme, double step) && {
        const Tableau tableau = tableauOf(scheme);
        for (const std::string& key : model_.functions)
            if (const Symbol& one = *model_.scope.find(key); model_.scope.varies(one.node) || model_.usesTime())
                refuse(message("the function %1 may use more than its arguments; write it as a named quantity",
                               one.spelling));
        for (std::size_t stage = 0; stage < tableau.shares.size(); ++stage)
            addStage(stage, tableau.shares[stage]);
        std::string text =
            "title " + (model_.title.empty() ? "" : model_.title + ", ") + toText(titleOf(scheme)) + '\n';
        for (const Variable& variable : model_.variables)
            text += equationOf(variable, tableau);
        const double reach =
            std::max(2 * step, spanAbout(1.5 / naturalUnits(bindParameters(model_, study_.values)).rate).high);
        text += stages_ + "par " + step_ + " = " + exactText(step) + " in [0, " + exactText(reach) + "]\n";
        for (const Parameter& parameter : model_.parameters)
            text += "par " + parameter.name + " = " + exactText(valueOf(parameter, study_.values)) + '\n';
        for (const Start& start : study_.starts)
            text += "init " +
                    joined(mapped(
                        model_.variables,
                        [&](const Variable& one) {
                            return one.name + " = " +
                                   exactText(start.coordinates.contains(one.key) ? start.coordinates.at(one.key) : 0.0);
                        })) +
                    '\n';
        return text;
    }

private:
    [[nodiscard]] std::string unused(std::string name) const {
        while (model_.scope.knows(nameKey(name)))
            name += 's';
        return name;
    }
    [[nodiscard]] std::string atStage(const std::string& name, std::size_t stage) const {
        return stage == 0 ? name : unused(name + "_stage" + std::to_string(stage + 1));
    }
    [[nodiscard]] std::string slopeOf(const Variable& variable, std::size_t stage) const {
        return unused(variable.name + "_slope" + std::to_string(stage + 1));
    }

    [[nodiscard]] Term staged(Term term, std::size_t stage) const {
        const Symbol* symbol = term.kind == Term::Kind::Name ? model_.scope.find(nameKey(term.text)) : nullptr;
        if (symbol != nullptr && symbol->kind != Symbol::Kind::Function && model_.scope.varies(symbol->node))
            return nameTerm(atStage(symbol->spelling, stage));
        if (term == nameTerm("t"))
            return nameTerm(atStage(clock_, stage));
        for (Term& part : term.parts)
            part = staged(std::move(part), stage);
        return term;
    }

    void define(const std::string& name, const std::string& value) { stages_ += name + " = " + value + '\n'; }

    void addStage(std::size_t stage, const std::string& share) {
        if (model_.usesTime())
            define(atStage(clock_, stage), stage == 0 ? exactText(model_.firstTime) + " + " + step_ + '*' + index_
                                                      : clock_ + " + " + step_ + share);
        for (const Variable& one : stage == 0 ? std::span<const Variable>() : model_.variables)
            define(atStage(one.name, stage), one.name + " + " + step_ + '*' + slopeOf(one, stage - 1) + share);
        for (const Term& definition : written_.definitions)
            if (const Term& left = definition.parts[0];
                left.kind == Term::Kind::Call ? stage == 0 : stage == 0 || staged(left, stage) != left)
                define(
                    plainOf(left.kind == Term::Kind::Call ? left : staged(left, stage)),
                    plainOf(left.kind == Term::Kind::Call ? definition.parts[1] : staged(definition.parts[1], stage)));
        for (std::size_t i = 0; i < model_.dimension(); ++i)
            define(slopeOf(model_.variables[i], stage), plainOf(staged(written_.rates[i], stage)));
    }

    [[nodiscard]] std::string equationOf(const Variable& variable, const Tableau& tableau) const {
        std::vector<Term> parts;
        int sum = 0;
        for (std::size_t stage = 0; stage < tableau.weights.size(); ++stage) {
            sum += tableau.weights[stage];
            if (tableau.weights[stage] != 0)
                parts.push_back(productOf(
                    {numberTerm(std::to_string(tableau.weights[stage])), nameTerm(slopeOf(variable, stage))}));
        }
        return variable.name + '(' + index_ + "+1) = " + variable.name + " + " +
               plainOf(quotientOf(productOf({nameTerm(step_), sumOf(parts)}), numberTerm(std::to_string(sum)))) + '\n';
    }

    const Study& study_;
    const Model& model_;
    WrittenModel written_;
    std::string step_ = unused("h");
    std::string index_ = unused("n");
    std::string clock_ = unused("tau");
    std::string stages_;
};

} // namespace

Expected<std::string> schemeAsMap(const Study& study, Method scheme, double step) {
    if (auto why = study.model->events().empty() ? whyNot<System>(*study.model) : whyNot<Flow>(*study.model))
        return refused(std::move(*why));
    return catchRefusal({}, [&] {
        std::string text = SchemeWriter(study).run(scheme, step);
        if (const auto model = compile(text); !model)
            refuse(model.error().cause);
        return text;
    });
}

} // namespace phaselab
