#include "app/cli/commands.h"
#include "app/study_files.h"
#include "core/findings/json_values.h"

namespace phaselab {
namespace {

ExitCode runExport(const Invocation& invocation, Solver& solver, Console console) {
    Study study = studyFor(invocation);
    // The orbit is that of simulate, whichever start the window had selected.
    study.selectedStart.reset();
    Scene scene(study, solver);
    const std::string file = invocation.output();
    guardOutput(invocation, file);
    orBadInput(exportModel(scene, file), file);
    if (invocation.has(jsonOption))
        printJson({{"file", file}}, console.out);
    return ExitCode::Answered;
}

} // namespace

Command exportCommand() {
    return {"export",
            "Write the model for XPPAUT (.ode), as a SciPy script (.py), or as text (.model)",
            "rosenzweig-macarthur --set K=4 --init S=2,T=1 -o orbit.py",
            {outputOption, forceOption, initOption, timeOption},
            runExport};
}

} // namespace phaselab
