#include "core/findings/catalogue.h"

#include <nlohmann/json.hpp>

namespace phaselab {

// Each is in the file NAME_finding.cpp.
Analysis systemAnalysis();
Analysis fitAnalysis();
Analysis controlLettersAnalysis();
Analysis controlAnalysis();
Analysis yieldAnalysis();
Analysis equilibriaAnalysis();
Analysis lettersAnalysis();
Analysis thresholdAnalysis();
Analysis thresholdLettersAnalysis();
Analysis sensitivityAnalysis();
Analysis cyclesAnalysis();
Analysis basinsAnalysis();
Analysis orbitAnalysis();
Analysis ensembleAnalysis();
Analysis exponentsAnalysis();
Analysis bifurcationsAnalysis();
Analysis mapAnalysis();
Analysis regimesAnalysis();
Analysis claimsAnalysis();
Analysis checksAnalysis();

const std::vector<Analysis>& analyses() {
    static const std::vector<Analysis> all{
        systemAnalysis(),  fitAnalysis(),         controlLettersAnalysis(), controlAnalysis(),
        yieldAnalysis(),   equilibriaAnalysis(),  thresholdAnalysis(),      thresholdLettersAnalysis(),
        lettersAnalysis(), sensitivityAnalysis(), cyclesAnalysis(),         basinsAnalysis(),
        orbitAnalysis(),   ensembleAnalysis(),    exponentsAnalysis(),      bifurcationsAnalysis(),
        mapAnalysis(),     regimesAnalysis(),     claimsAnalysis(),         checksAnalysis()};
    return all;
}

namespace {

Scene sceneFor(const Analysis& analysis, Scene& scene) {
    if (auto why = analysis.needs.unmetBy(scene.model))
        refuse(std::move(*why));
    return scene.withinRange();
}

} // namespace

Sheet sheetOf(const Analysis& analysis, Analysis::Compose part, Scene& scene, const Query& query) {
    Scene own = sceneFor(analysis, scene);
    return part(own, query);
}

Json dataOf(const Analysis& analysis, Scene& scene, const Query& query) {
    Scene own = sceneFor(analysis, scene);
    return analysis.command->data(own, query);
}

bool isGiven(const Analysis& analysis, Scene& scene, Medium medium) {
    if (!analysis.needs.areMetBy(scene.model))
        return false;
    Scene own = scene.withinRange();
    return analysis.isTelling == nullptr || analysis.isTelling(own, medium);
}

Sheet sheetOfPage(FindingsPage page, Scene& scene, double widest) {
    Sheet whole;
    std::optional<Message> firstLack;
    Scene own = scene.withinRange();
    for (const Analysis& analysis : analyses()) {
        if (analysis.page != page)
            continue;
        if (!firstLack && whole.lines.empty())
            firstLack = analysis.needs.unmetBy(scene.model);
        if (!isGiven(analysis, own, Medium::Panel))
            continue;
        auto composed = catchRefusal({}, [&] { return analysis.sheet(own, {Medium::Panel, widest}); });
        if (!composed)
            firstLack = composed.error().cause;
        else if (page == FindingsPage::Letters && !composed->lines.empty())
            firstLack.reset();
        Sheet part = withoutTables(composed.value_or(Sheet()));
        if (page == FindingsPage::Numbers && !part.lines.empty() &&
            part.lines.front().role != SheetLine::Role::Heading && !whole.lines.empty())
            whole.heading(wordsOf(analysis.title));
        whole.append(std::move(part));
    }
    if (page != FindingsPage::Numbers && firstLack)
        whole.state(*firstLack);
    return whole;
}

} // namespace phaselab
