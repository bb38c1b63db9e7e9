#include "core/study/letter_requests.h"

#include "core/base/mapped.h"
#include "core/base/names.h"
#include "core/study/threshold_requests.h"
#include "core/study/view_settings.h"

namespace phaselab {
namespace {

bool disagrees(Scene& scene, const ClosedForms& forms, const ClosedForm& form, const FormAtPresent& present,
               PrintedValues& values) {
    const Equilibria& numerical = *scene.equilibria().found;
    const Truth exists = truthOf(forms.existenceOf(form), values);
    const bool asPopulation = &forms.existenceOf(form) == &form.nonNegative;
    const bool isThere = !present.state.empty() && (!asPopulation || std::ranges::min(present.state) >= 0);
    if ((exists == Truth::Holds && !isThere) || (exists == Truth::Fails && isThere))
        return true;
    if (!present.found)
        return !present.state.empty() && numerical.evidence == Evidence::Proved &&
               contains(scene.equilibria().box, present.state);
    const Stability stability = numerical.isolated[*present.found].linear.stability;
    const Truth stable =
        form.linear && exists == Truth::Holds ? truthOf(form.linear->stable, values) : Truth::Undefined;
    return (stable == Truth::Holds && stability == Stability::Unstable) ||
           (stable == Truth::Fails && numerical.isolated[*present.found].linear.attracts());
}

struct ThresholdWordingRequest {
    using Answer = ThresholdWording;
    ClosedFormsRequest forms;
    Term r0;

    [[nodiscard]] Answer compute(Solver& solver) const {
        return thresholdWordingOf(*forms.model, *solver(forms), r0, forms.usual, solver.stop());
    }
    bool operator==(const ThresholdWordingRequest&) const = default;
};

ClosedFormsRequest closedFormsRequestOf(Scene& scene) {
    const Parameter* parameter = variedParameter(scene.study, scene.study.solvedFor);
    ParameterValues usual = scene.study.fittedTo;
    // Only the sign is passed on, so that a drag on either side of 0 derives nothing anew.
    for (const Parameter& one : scene.model.parameters)
        if (isTakenPositive(one) && !isTakenPositive(one, scene.study.values))
            usual[one.key] = -1;
        else if (isTakenPositive(one) && !isTakenPositive(one, usual))
            usual.erase(one.key);
    return {scene.study.model, scene.equilibria().populations, parameter == nullptr ? "" : parameter->key, usual};
}

} // namespace

std::shared_ptr<const ClosedForms> closedFormsOf(Scene& scene) {
    return scene.solver.eventually(closedFormsRequestOf(scene));
}

std::shared_ptr<const ThresholdWording> thresholdWordingOf(Scene& scene) {
    if (!scene.study.solvedFor.empty())
        return nullptr;
    std::optional<Term> r0;
    if (const Symbol* own = scene.model.scope.find(nameKey("R0"))) {
        if (own->kind == Symbol::Kind::Quantity && !scene.model.scope.varies(own->node))
            r0 = nameTerm(own->spelling);
    } else if (isEpidemic(scene.study, scene.solver) && thresholdOf(scene.study, scene.solver)) {
        if (const PresentForm present = presentFormOf(thresholdRequestOf(scene.study, scene.solver), scene.solver);
            present.form != nullptr)
            r0 = present.form->radius;
    }
    return r0 ? scene.solver.eventually(ThresholdWordingRequest{closedFormsRequestOf(scene), *r0}) : nullptr;
}

std::vector<FormAtPresent> formsAtPresent(Scene& scene, const ClosedForms& forms, PrintedValues& values) {
    const NamedEquilibria& equilibria = scene.equilibria();
    std::vector<FormAtPresent> all;
    for (const ClosedForm& form : forms.equilibria) {
        FormAtPresent& present =
            all.emplace_back(FormAtPresent{mapped(form.state, [&](const Term& one) { return values.value(one); })});
        if (std::ranges::any_of(present.state, [](double value) { return std::isnan(value); }))
            present.state.clear();
        double nearest = 1e-5;
        for (std::size_t index = 0; index < equilibria.names.size() && !present.state.empty(); ++index) {
            double distance = 0;
            for (std::size_t i = 0; i < present.state.size(); ++i)
                distance = std::max(distance, std::abs(present.state[i] - equilibria.found->isolated[index].state[i]) /
                                                  equilibria.box[i].width());
            if (distance < nearest) {
                nearest = distance;
                present.found = index;
                present.name = equilibria.names[index];
            }
        }
        present.disagrees = disagrees(scene, forms, form, present, values);
    }
    for (std::size_t k = 0; k < all.size(); ++k) {
        const Support support = mapped(forms.equilibria[k].state, [](const Term& one) { return one != Term(); });
        const auto isLike = [&](const ClosedForm& other) {
            return mapped(other.state, [](const Term& one) { return one != Term(); }) == support;
        };
        const auto lost = std::ranges::find_if(equilibria.remembered, [&](const EquilibriumName& one) {
            return supportOf(one.state) == support && std::ranges::count(equilibria.names, one.name) == 0;
        });
        if (all[k].name.empty() && lost != equilibria.remembered.end() &&
            std::ranges::count_if(forms.equilibria, isLike) == 1)
            all[k].name = lost->name;
    }
    return all;
}

} // namespace phaselab
