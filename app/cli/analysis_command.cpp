#include "app/cli/commands.h"
#include "core/findings/catalogue.h"
#include "core/findings/json_values.h"
#include "core/sheet/latex_sheet.h"
#include "core/sheet/text_sheet.h"

#include <ostream>

namespace phaselab {
namespace {

ExitCode runAnalysis(const Analysis& analysis, const Invocation& invocation, Solver& solver, Console console) {
    const Study study = studyFor(invocation);
    Scene scene(study, solver);
    const Query query{invocation.has(latexOption) ? Medium::Print : Medium::Terminal, widestFormula, invocation};
    if (invocation.has(jsonOption)) {
        printJson(dataOf(analysis, scene, query), console.out);
    } else {
        const Sheet sheet = sheetOf(analysis, analysis.sheet, scene, query);
        console.out << (invocation.has(latexOption) ? latexOf(sheet) : plainText(sheet));
    }
    return ExitCode::Answered;
}

} // namespace

Command commandOf(const Analysis& analysis) {
    auto [name, purpose, example, options, data] = *analysis.command;
    options.push_back(latexOption);
    return {name, purpose, example, options, std::bind_front(runAnalysis, std::cref(analysis))};
}

} // namespace phaselab
