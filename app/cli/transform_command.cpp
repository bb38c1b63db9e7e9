#include "app/cli/commands.h"
#include "core/findings/changed_study.h"
#include "core/findings/json_values.h"
#include "core/sheet/latex_sheet.h"

#include <ostream>

namespace phaselab {

ExitCode transformCommand(const Invocation& invocation, Solver& solver, Console console) {
    const Study study = studyFor(invocation);
    Scene scene(study, solver);
    const ChangedStudy changed =
        orBadInput(changeStudy(scene, invocation.substitution.value_or(study.substitution)), "phaselab: --by");
    if (invocation.json)
        printJson({{"model", changed.modelText}}, console.out);
    else
        console.out << (invocation.latex ? latexOf(changed.sheet) : changed.modelText);
    return ExitCode::Answered;
}

} // namespace phaselab
