#include "app/cli/commands.h"
#include "core/findings/changed_study.h"
#include "core/findings/json_values.h"
#include "core/sheet/latex_sheet.h"

#include "core/study/scheme_map.h"
#include <ostream>

namespace phaselab {
namespace {

const Option byOption{"--by", "EQUATIONS", "The new variables, time and parameters"};

const Option schemeOption{"--scheme", "NAME", "Instead, the map that euler, heun, midpoint or rk4 makes of the model",
                          false, "--by"};

ChangedStudy schemeOf(const Study& study, const std::string& name) {
    return {.modelText = orBadInput(schemeAsMap(study, methodNamed(name).value_or(Method::Auto), study.comparison.step),
                                    placeOf(schemeOption.name, name))};
}

ExitCode runTransform(const Invocation& invocation, Solver& solver, Console console) {
    const Study study = studyFor(invocation);
    Scene scene(study, solver);
    const ChangedStudy changed =
        invocation.has(schemeOption)
            ? schemeOf(study, *invocation.last(schemeOption))
            : orBadInput(changeStudy(scene, invocation.last(byOption).value_or(study.substitution)), "phaselab: --by");
    if (invocation.has(jsonOption))
        printJson({{"model", changed.modelText}}, console.out);
    else
        console.out << (invocation.has(latexOption) && !invocation.has(schemeOption) ? latexOf(changed.sheet)
                                                                                     : changed.modelText);
    return ExitCode::Answered;
}

} // namespace

Command transformCommand() {
    return {"transform",
            "Print the model after a change of variables",
            "verhulst --by \"N = K u; tau = r t\"",
            {byOption, schemeOption, stepOption, latexOption},
            runTransform};
}

} // namespace phaselab
