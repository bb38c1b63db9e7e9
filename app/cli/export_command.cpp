#include "app/cli/commands.h"
#include "app/study_files.h"
#include "core/findings/json_values.h"

namespace phaselab {

ExitCode exportCommand(const Invocation& invocation, Solver& solver, Console console) {
    Study study = studyFor(invocation);
    // The orbit is that of simulate, whichever start the window had selected.
    study.selectedStart.reset();
    Scene scene(study, solver);
    const std::string& file = invocation.print.output;
    guardOutput(invocation, file);
    orBadInput(exportModel(scene, file), file);
    if (invocation.json)
        printJson({{"file", file}}, console.out);
    return ExitCode::Answered;
}

} // namespace phaselab
