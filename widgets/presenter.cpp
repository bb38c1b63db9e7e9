#include "widgets/presenter.h"

#include "core/findings/catalogue.h"
#include "core/findings/linearisation_sheet.h"
#include "core/findings/system_finding.h"
#include "core/study/claim_requests.h"
#include "widgets/render/panel_output.h"

namespace phaselab {
namespace {

/// The details of what is selected come first, with whatever is amiss in the picture.
Sheet numbersSheet(Scene& scene, const Frame& frame) {
    Sheet sheet;
    if (!frame.outOfSight.empty())
        sheet.say(message("An equilibrium now lies outside the view, near %1. Home fits the view again."),
                  {mathPoint(frame.outOfSight.front(), 4)}, SheetLine::Tone::Bad);
    else if (!frame.equilibria.selected && !frame.listed.names.empty())
        sheet.aside(message("Select an equilibrium to see why it has its type. Double-click renames it."));
    if (const auto selected = frame.equilibria.selected)
        sheet.append(withoutTables(explanationOf(scene.model, frame.equilibria, *selected, Medium::Panel)));
    sheet.append(sheetOfPage(FindingsPage::Numbers, scene, 0));
    return sheet;
}

void addSheet(Rendering& rendering, const Study& study, double widest, Solver& solver) {
    if ((rendering.page == FindingsPage::Checks || rendering.page == FindingsPage::Claims) && solver.isDraft())
        return;
    Scene scene(study, solver);
    rendering.sheet = rendering.page == FindingsPage::Numbers ? numbersSheet(scene, rendering.frame)
                                                              : sheetOfPage(rendering.page, scene, widest);
    if (rendering.page == FindingsPage::Claims) {
        Scene own = scene.withinRange();
        rendering.offered = offeredClaims(own).value_or(rendering.offered);
    }
}

Rendering render(const Study& study, const Display& display, const SheetChoice& choice, Solver& solver) {
    Rendering rendering{.theme = display.theme, .page = choice.page};
    solver.longJobs = &rendering.longJobs;
    // A page that the user has turned to asks first, so that its long jobs are not kept waiting by a diagram's.
    if (choice.page != FindingsPage::Numbers)
        addSheet(rendering, study, choice.widest, solver);
    rendering.images.resize(study.views.size());
    rendering.frame = composeFrame(study, display.canvases, solver, [&](std::size_t index, const Picture& picture) {
        rendering.images[index] =
            screenImage(picture.panel, display.theme, solver.quality(), display.devicePixelRatio, solver.stop());
    });
    if (choice.page == FindingsPage::Numbers && (choice.isDue || !solver.isDraft()))
        addSheet(rendering, study, choice.widest, solver);
    if (solver.stop().stop_requested())
        throw Cancelled();
    solver.longJobs = nullptr;
    rendering.system = solver(SystemSheetRequest{study.model});
    return rendering;
}

} // namespace

Presenter::Presenter(Document& document) : document_(document) {
    connect(&document, &Document::changed, this, &Presenter::refresh);
    connect(&scheduler_, &Scheduler::cancelled, this, [this] { longJob_.reset(); });
    connect(&document, &Document::settled, &scheduler_, &Scheduler::settle);
}

void Presenter::setDisplay(const Display& display) {
    if (std::exchange(display_, display) != display)
        refresh();
}

void Presenter::setSheet(const SheetChoice& sheet) {
    if (std::exchange(sheet_, sheet) != sheet)
        refresh();
}

void Presenter::refresh() {
    preview(std::nullopt);
    if (!display_.canvases.empty())
        scheduler_.show(renderJob());
}

Scheduler::Job Presenter::renderJob() {
    // Setting the numbers costs more than painting the plots, and nobody reads them faster than this.
    constexpr qint64 millisecondsToRead = 150;
    SheetChoice wanted = sheet_;
    wanted.isDue = !sinceSheet_.isValid() || sinceSheet_.hasExpired(millisecondsToRead);
    return [this, study = std::make_shared<const Study>(document_.study()), display = display_,
            sheet = wanted](Quality quality, const std::stop_token& stop) {
        Solver solver(results_, quality, stop);
        const RenderingPtr rendering =
            study->model ? std::make_shared<Rendering>(render(*study, display, sheet, solver)) : nullptr;
        return [this, rendering] { accept(rendering); };
    };
}

void Presenter::tendLongJobs() {
    const auto wanted = rendering_ ? std::span(rendering_->longJobs) : std::span<const LongJob>();
    if (longJob_ && std::ranges::any_of(wanted, [&](const LongJob& job) { return job.isFor(longJob_->request); }))
        return;
    scheduler_.runLong(nullptr);
    longJob_.reset();
    if (wanted.empty() || rendering_->frame.quality == Quality::Draft)
        return;
    longJob_ = wanted.front();
    scheduler_.runLong([this, job = *longJob_](Quality quality, const std::stop_token& stop) {
        const auto showProgress = [this] { scheduler_.showFinal(renderJob()); };
        Solver solver(results_, quality, stop);
        solver.onPartial = [&] { scheduler_.post(showProgress); };
        job.run(solver);
        return showProgress;
    });
}

void Presenter::accept(RenderingPtr rendering) {
    RenderingPtr old = std::exchange(rendering_, std::move(rendering));
    if (rendering_)
        document_.remember([&](Study& study) { learnFrom(rendering_->frame, study); });
    if (rendering_ && rendering_->sheet)
        sinceSheet_.start();
    tendLongJobs();
    Q_EMIT rendered();
    scheduler_.discard(std::move(old));
}

void Presenter::preview(const std::optional<Pointed>& pointed) {
    if (!pointed || !rendering_) {
        scheduler_.preview(nullptr);
        Q_EMIT previewed({});
        return;
    }
    scheduler_.preview([this, shown = rendering_, pointed = *pointed](Quality, const std::stop_token&) {
        return [this, items = composePreview(shown->frame, pointed)] { Q_EMIT previewed(items); };
    });
}

void Presenter::run(Task task) {
    if (!document_.study().model)
        return;
    scheduler_.run(
        [this, study = document_.study(), task = std::move(task)](Quality quality, const std::stop_token& stop) {
            Solver solver(results_, quality, stop);
            Scene scene(study, solver);
            return task(scene);
        });
}

} // namespace phaselab
