#include "app/cli/commands.h"
#include "core/findings/changed_study.h"
#include "core/findings/json_values.h"
#include "core/sheet/latex_sheet.h"

#include <ostream>

namespace phaselab {
namespace {

const Option byOption{"--by", "EQUATIONS", "The new variables, time and parameters"};

ExitCode runTransform(const Invocation& invocation, Solver& solver, Console console) {
    const Study study = studyFor(invocation);
    Scene scene(study, solver);
    const ChangedStudy changed =
        orBadInput(changeStudy(scene, invocation.last(byOption).value_or(study.substitution)), "phaselab: --by");
    if (invocation.has(jsonOption))
        printJson({{"model", changed.modelText}}, console.out);
    else
        console.out << (invocation.has(latexOption) ? latexOf(changed.sheet) : changed.modelText);
    return ExitCode::Answered;
}

} // namespace

Command transformCommand() {
    return {"transform",
            "Print the model after a change of variables",
            "verhulst --by \"N = K u; tau = r t\"",
            {byOption, latexOption},
            runTransform};
}

} // namespace phaselab
