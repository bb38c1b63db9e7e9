#include "app/cli/commands.h"
#include "core/findings/catalogue.h"
#include "core/findings/json_values.h"
#include "core/sheet/latex_sheet.h"
#include "core/sheet/text_sheet.h"

#include <ostream>

namespace phaselab {

ExitCode analysisCommand(const Analysis& analysis, const Invocation& invocation, Solver& solver, Console console) {
    const Study study = studyFor(invocation);
    Scene scene(study, solver);
    const Query query{invocation.latex ? Medium::Print : Medium::Terminal, widestFormula, invocation.words};
    if (invocation.json) {
        printJson(dataOf(analysis, scene, query), console.out);
    } else {
        const Sheet sheet = sheetOf(analysis, analysis.sheet, scene, query);
        console.out << (invocation.latex ? latexOf(sheet) : plainText(sheet));
    }
    return ExitCode::Answered;
}

} // namespace phaselab
