#include "widgets/presenter.h"

#include "widgets/panel_output.h"

namespace phaselab {
namespace {

Rendering render(const Study& study, const Display& display, Solver& solver) {
    Rendering rendering{composeFrame(study, display.canvases, solver), {}, display.theme};
    for (const Picture& picture : rendering.frame.pictures) {
        if (solver.stop().stop_requested())
            throw Cancelled();
        rendering.images.push_back(
            screenImage(picture.panel, display.theme, solver.quality(), display.devicePixelRatio));
    }
    return rendering;
}

} // namespace

Presenter::Presenter(Document& document) : document_(document) {
    connect(&document, &Document::changed, this, &Presenter::refresh);
    connect(&document, &Document::settled, &scheduler_, &Scheduler::settle);
}

void Presenter::setDisplay(const Display& display) {
    if (std::exchange(display_, display) != display)
        refresh();
}

void Presenter::refresh() {
    preview(std::nullopt);
    if (display_.canvases.empty())
        return;
    scheduler_.show(
        [this, study = document_.study(), display = display_](Quality quality, const std::stop_token& stop) {
            Solver solver(results_, quality, stop);
            const RenderingPtr rendering =
                study.model ? std::make_shared<Rendering>(render(study, display, solver)) : nullptr;
            return [this, rendering] { accept(rendering); };
        });
}

void Presenter::accept(RenderingPtr rendering) {
    rendering_ = std::move(rendering);
    if (rendering_)
        document_.remember([&](Study& study) { learnFrom(rendering_->frame, study); });
    Q_EMIT rendered();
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
