#pragma once

#include "core/findings/analysis.h"
#include "core/sheet/sheet.h"
#include "core/views/preview.h"
#include "widgets/document.h"
#include "widgets/render/theme.h"
#include "widgets/scheduler.h"

#include <QElapsedTimer>
#include <QImage>

namespace phaselab {

/// How the views are to be drawn.
struct Display {
    std::vector<Canvas> canvases;
    Theme theme = Theme::Light;
    double devicePixelRatio = 1;

    bool operator==(const Display&) const = default;
};

/// Which sheet of findings is in sight, and how wide its formulas can be, in ems.
struct SheetChoice {
    FindingsPage page = FindingsPage::Numbers;
    double widest = 0;
    bool isDue = true; ///< If not, a draft leaves the numbers as they were.

    bool operator==(const SheetChoice&) const = default;
};

/// A frame with its pictures already rasterised, so that the window's thread only copies pixels.
struct Rendering {
    Frame frame;
    std::vector<QImage> images;
    Theme theme = Theme::Light;
    std::vector<LongJob> longJobs; ///< Those that the pictures still wait for.
    FindingsPage page = FindingsPage::Numbers;
    std::optional<Sheet> sheet;          ///< Of that page. A draft may leave it as it was.
    std::shared_ptr<const Sheet> system; ///< The model, to be typeset.
    std::vector<Claim> offered;          ///< Those on the sheet of claims.
};

using RenderingPtr = std::shared_ptr<const Rendering>;

/// Keeps a rendering of the document's study up to date, on the scheduler's workers.
class Presenter : public QObject {
    Q_OBJECT

public:
    /// Work on a worker with final answers. What it returns runs on the window's thread.
    using Task = std::function<Scheduler::Delivery(Scene&)>;

    explicit Presenter(Document& document);

    /// Null until the first one is ready, and while the study has no model.
    [[nodiscard]] const RenderingPtr& rendering() const { return rendering_; }
    /// The answers so far, for other workers to share.
    Results& results() { return results_; }
    Scheduler& scheduler() { return scheduler_; }

    void setDisplay(const Display& display);
    void setSheet(const SheetChoice& sheet);
    /// Asks for the preview of what the pointer is over, or withdraws it.
    void preview(const std::optional<Pointed>& pointed);
    /// Runs the task on the study as it is now. It does nothing while there is no model.
    void run(Task task);

Q_SIGNALS:
    void rendered();
    /// One list of items for each picture, or none at all.
    void previewed(const std::vector<std::vector<phaselab::Item>>& items);

private:
    void refresh();
    [[nodiscard]] Scheduler::Job renderJob();
    /// Cancels the long job if no picture wants it any more, and starts the next once the hand rests.
    void tendLongJobs();
    void accept(RenderingPtr rendering);

    Document& document_;
    Display display_;
    SheetChoice sheet_;
    QElapsedTimer sinceSheet_;
    RenderingPtr rendering_;
    std::optional<LongJob> longJob_;
    Results results_;
    Scheduler scheduler_; ///< Last, so that its workers stop before the rest goes.
};

} // namespace phaselab
