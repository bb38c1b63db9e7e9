#include "app/window/export_dialog.h"

#include "core/base/number_text.h"
#include "core/base/unicode.h"
#include "core/print/report.h"
#include "core/views/markup.h"
#include "widgets/export/figure_forms.h"
#include "widgets/export/figure_preview.h"
#include "widgets/render/panel_output.h"
#include "widgets/translation.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QFileInfo>
#include <QGuiApplication>
#include <QInputDialog>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QScreen>
#include <QScrollArea>
#include <QShortcut>
#include <QTabWidget>

namespace phaselab {
namespace {

std::vector<std::size_t> kindsOf(const Study& study) {
    return mapped(study.views, [](const ViewSpec& view) { return view.kind.index(); });
}

QLabel* quietLabel() {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setForegroundRole(QPalette::PlaceholderText);
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    return label;
}

} // namespace

ExportDialog::ExportDialog(Document& document, Presenter& presenter, ExportActions& exports, std::size_t view,
                           QWidget* parent)
    : QDialog(parent), document_(document), results_(presenter.results()), exports_(exports), view_(view),
      kinds_(kindsOf(document.study())), preview_(new FigurePreview), size_(quietLabel()), unfinished_(quietLabel()),
      enlarged_(new QCheckBox(tr("Fill the window"))), caption_(new QPlainTextEdit), status_(quietLabel()),
      pages_(new QTabWidget), layout_(new LayoutForm(document, view)), labels_(new LabelsForm(document, view)) {
    setWindowTitle(tr("Export Figure"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(QSize(1120, 700).boundedTo(screen()->availableSize() - QSize(20, 60)));
    auto* sides = new QHBoxLayout;
    sides->addLayout(previewSide(), 1);
    sides->addWidget(pages_);
    addForms();
    auto* whole = new QVBoxLayout(this);
    whole->addLayout(sides, 1);
    whole->addLayout(buttons());
    layout_->setFocus();

    new QShortcut(QKeySequence::Undo, this, &document, &Document::undo);
    new QShortcut(QKeySequence::Redo, this, &document, &Document::redo);
    connect(&document, &Document::changed, this, &ExportDialog::followStudy);
    connect(&document, &Document::settled, this, &ExportDialog::refresh);
    connect(&exports, &ExportActions::reported, status_, &QLabel::setText);
    connect(&scheduler_, &Scheduler::busyChanged, this,
            [this](bool busy) { preview_->setCursor(busy ? Qt::BusyCursor : Qt::ArrowCursor); });
    connect(&scheduler_, &Scheduler::failed, preview_, &FigurePreview::showFault);
    followStudy();
}

QLayout* ExportDialog::previewSide() {
    size_->setObjectName("size");
    caption_->setAccessibleName(tr("Suggested caption"));
    caption_->setToolTip(tr("Type to make the caption your own; empty it to get the suggestion back"));
    connect(caption_, &QPlainTextEdit::textChanged, this, &ExportDialog::storeCaption);
    caption_->setFixedHeight(5 * fontMetrics().lineSpacing() + 12);
    caption_->setTabChangesFocus(true);
    auto* scale = new QHBoxLayout;
    scale->addWidget(size_, 1);
    scale->addWidget(enlarged_);
    auto* side = new QVBoxLayout;
    side->addWidget(preview_, 1);
    side->addLayout(scale);
    side->addWidget(unfinished_);
    side->addWidget(caption_);

    connect(enlarged_, &QCheckBox::toggled, this, &ExportDialog::refresh);
    connect(preview_, &FigurePreview::resized, this, &ExportDialog::refresh);
    connect(preview_, &FigurePreview::viewPicked, labels_, &LabelsForm::showView);
    connect(preview_, &FigurePreview::labelDropped, &document_, &Document::endGesture);
    connect(preview_, &FigurePreview::labelDragged, this,
            [this](const Figure::Part& part, const Movable& label, Point middle) {
                document_.edit(
                    [&](Study& study) { moveLabel(study.views[part.view].markup, part.panel, label, middle); },
                    Gesture::Label);
                refresh();
            });
    connect(preview_, &FigurePreview::noteAsked, this, [this](Point at) {
        pages_->setCurrentIndex(1);
        labels_->addNote(at);
    });
    return side;
}

void ExportDialog::addForms() {
    auto* sweep = new SweepForm(document_, view_);
    connect(sweep, &SweepForm::exportAsked, this, [this] { exports_.chooseAndExportSweep(view_); });
    for (const auto& [form, title] :
         std::initializer_list<std::pair<StudyForm*, QString>>{{layout_, tr("&Layout")},
                                                               {labels_, tr("L&abels")},
                                                               {new OrbitsForm(document_), tr("&Orbits")},
                                                               {sweep, tr("&Sweep")}}) {
        auto* page = new QScrollArea;
        page->setWidget(form);
        page->setWidgetResizable(true);
        page->setFocusPolicy(Qt::NoFocus);
        page->setFrameShape(QFrame::NoFrame);
        pages_->addTab(page, title);
        forms_.push_back(form);
        connect(form, &StudyForm::edited, this, &ExportDialog::refresh);
    }
    pages_->setFixedWidth(56 * fontMetrics().horizontalAdvance('0'));
}

QLayout* ExportDialog::buttons() {
    auto* row = new QHBoxLayout;
    status_->setText(tr("Drag a label to move it; double-click the figure to add a note"));
    row->addWidget(status_, 1);
    const auto add = [&](const QString& text, const QString& tip, const std::function<void()>& act) {
        auto* button = new QPushButton(text);
        button->setToolTip(tip);
        // Return ends an edit in a field, and must not also export.
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, act);
        row->addWidget(button);
        return button;
    };
    add(tr("&Keep…"), tr("Keep this figure in the study, under a name"), [this] { keepFigure(); });
    add(tr("Copy La&TeX"), tr("A figure environment that includes the exported file, with this caption"),
        [this] { copyLatex(); });
    add(tr("&Copy Figure"), {}, [this] { exports_.copyFigure(view_); });
    auto* format = new QComboBox;
    format->setAccessibleName(tr("Format"));
    for (const QString& filter : ExportActions::figureFilters())
        format->addItem(filter.section(u' ', 0, 0), filter);
    format->setCurrentIndex(std::max(format->findData(exports_.figureFilter()), 0));
    connect(format, &QComboBox::currentIndexChanged, this,
            [this, format] { exports_.figureFilter() = format->currentData().toString(); });
    row->addWidget(format);
    QPushButton* save = add(tr("&Export…"), tr("As PDF, SVG, PNG or TikZ, or its data as CSV (Ctrl+E)"),
                            [this] { exports_.chooseAndExportFigure(view_); });
    new QShortcut(Qt::CTRL | Qt::Key_E, this, save, &QPushButton::click);
    add(tr("Close"), {}, [this] { close(); });
    return row;
}

void ExportDialog::followStudy() {
    if (!document_.study().model || kindsOf(document_.study()) != kinds_) {
        disconnect(&document_, nullptr, this, nullptr);
        for (const StudyForm* form : forms_)
            for (QWidget* control : form->findChildren<QWidget*>())
                control->blockSignals(true);
        kinds_.clear();
        close();
        return;
    }
    for (StudyForm* form : forms_)
        form->showStudy();
}

void ExportDialog::refresh() {
    if (kinds_.empty())
        return;
    findCrossings();
    const double largest = enlarged_->isChecked() ? infinity : preview_->trueScale();
    // Like a preview, it always finishes, and only the newest waits behind it.
    scheduler_.preview([this, study = document_.study(), room = preview_->room(), largest,
                        ratio = devicePixelRatioF()](Quality, const std::stop_token& stop) -> Scheduler::Delivery {
        const Translation translation = translationFor(study.print);
        Solver solver(results_, Quality::Final, stop);
        auto composed = composeFigure(study, view_, solver);
        if (!composed)
            return [this, cause = composed.error().cause] { preview_->showFault(capitalised(toQt(cause))); };
        const auto printed = std::make_shared<const PrintedFigure>(std::move(*composed));
        const double scale =
            std::min({largest, room.width() / printed->figure.size.x, room.height() / printed->figure.size.y});
        QImage image = printImage(printed->figure, 72 * scale * ratio).value_or(QImage());
        image.setDevicePixelRatio(ratio);
        return [=, this] { showPrinted(printed, image, scale); };
    });
}

void ExportDialog::findCrossings() {
    const Study& study = document_.study();
    Study asked{.model = study.model,
                .values = study.values,
                .fittedTo = study.fittedTo,
                .sliders = study.sliders,
                .ranges = study.ranges,
                .duration = study.duration};
    const Parameter* parameter = variedParameter(study, study.views[view_].figure.parameter);
    if (parameter == nullptr)
        return;
    asked.values.erase(parameter->key);
    asked.views = {{DiagramView{.parameter = {parameter->key}}}};
    if (std::exchange(crossed_, asked) == asked)
        return;
    scheduler_.cancel();
    scheduler_.run([this, asked, parameter](Quality quality, const std::stop_token& stop) {
        Solver solver(results_, quality, stop);
        Scene scene(asked, solver);
        return [this, asked, key = parameter->key, crossings = crossingsOf(scene, *parameter)] {
            if (crossed_ == asked)
                layout_->offer(key, crossings);
        };
    });
}

void ExportDialog::showPrinted(const std::shared_ptr<const PrintedFigure>& printed, const QImage& image, double scale) {
    if (kinds_.empty())
        return;
    printed_ = printed;
    const std::shared_ptr<const Figure> figure(printed, &printed->figure);
    preview_->showFigure(figure, image);
    labels_->showFigure(figure);
    const auto [width, height] = (1 / pointsPerMillimetre) * figure->size;
    const int percent = qRound(100 * scale / preview_->trueScale());
    size_->setText((percent == 100 ? tr("%1 × %2 mm, at its printed size")
                                   : tr("%1 × %2 mm, shown at %3%").replace("%3", QString::number(percent)))
                       .arg(toQt(roundedText(width, 4)), toQt(roundedText(height, 4))));
    const std::string& own = document_.study().views[view_].figure.caption;
    if (const QString text = toQt(own.empty() ? typedText(printed->caption) : own);
        text != caption_->toPlainText() && !(caption_->hasFocus() && caption_->toPlainText().isEmpty())) {
        const QSignalBlocker quiet(caption_);
        caption_->setPlainText(text);
    }
    unfinished_->setText(capitalised(toQt(joined(printed->unfinished, "; "))));
    unfinished_->setToolTip(plainTooltip(unfinished_->text()));
}

void ExportDialog::storeCaption() {
    const std::string text = caption_->toPlainText().toStdString();
    if (characterCount(text) > limits::caption)
        return status_->setText(
            capitalised(toQt(message("this text is longer than the limit of %1 characters", limits::caption))));
    document_.edit([&](Study& study) { study.views[view_].figure.caption = text; }, Gesture::Notes);
    refresh();
}

void ExportDialog::keepFigure() {
    const QString name =
        QInputDialog::getText(this, tr("Keep the Figure"), tr("A name for it, among the presets:")).trimmed();
    if (name.isEmpty() || kinds_.empty())
        return;
    document_.edit([&](Study& study) {
        markExported(study, view_);
        storeFigure(study, name.toStdString());
    });
    status_->setText(tr("Kept “%1”. Choose it above the sliders to have it back").arg(name));
}

void ExportDialog::copyLatex() {
    static const QRegularExpression unsafe(R"([^\p{L}\p{N} ._-])");
    if (!printed_)
        return;
    const QFileInfo file(exports_.lastFigure().isEmpty() ? "figure.pdf" : exports_.lastFigure());
    const std::string name = file.completeBaseName().replace(unsafe, "-").toStdString();
    const std::string picture = (file.suffix() == "tex" ? "\\input{" : "\\includegraphics{") + name + "}\n";
    QGuiApplication::clipboard()->setText(toQt(figureEnvironment(picture, printed_->caption, name)));
    status_->setText(tr("Copied the figure environment with its caption"));
}

} // namespace phaselab
