#include "app/window/gallery.h"

#include "core/views/frame.h"
#include "widgets/qt_text.h"
#include "widgets/render/panel_output.h"
#include "widgets/render/theme.h"

#include <QDialogButtonBox>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QRegularExpression>
#include <QVBoxLayout>

namespace phaselab {
namespace {

constexpr QSize thumbnailSize(168, 116);

/// In lower case, without accents and with one kind of dash, so that "lotka-volterra" finds its entry.
QString searchable(const QString& text) {
    static const QRegularExpression accents(R"(\p{Mn})");
    return text.normalized(QString::NormalizationForm_KD).remove(accents).toLower().replace(u'–', u'-');
}

QString wordsOf(const LibraryEntry& entry) {
    std::string text =
        entry.name + ' ' + entry.study.modelText + ' ' + entry.study.explanation + ' ' + joined(entry.study.keywords);
    for (const auto& [name, meaning] : entry.study.meanings)
        text += ' ' + meaning;
    for (const Preset& preset : entry.study.presets)
        text += ' ' + preset.name;
    return searchable(toQt(text));
}

/// The inside of the opening view's frame.
QImage thumbnailOf(const Study& study, Theme theme, double devicePixelRatio, const std::stop_token& stop) {
    Results results;
    Solver solver(results, Quality::Final, stop);
    Scene scene(study, solver);
    Panel panel = composePicture(scene, study.views.front(), Canvas{270, 200, 8}).panel;
    panel.canvas = {panel.frame.x.width(), panel.frame.x.width() * thumbnailSize.height() / thumbnailSize.width(), 8};
    panel.frame = {{0, panel.canvas.width}, {0, panel.canvas.height}};
    panel.margin.clear();
    std::erase_if(panel.items, [](const Item& item) { return std::holds_alternative<Label>(item); });
    QImage image = screenImage(panel, theme, Quality::Final, devicePixelRatio);
    return image.scaled(thumbnailSize * devicePixelRatio, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
}

} // namespace

Gallery::Gallery(QWidget* parent)
    : QDialog(parent), search_(new QLineEdit), list_(new QListWidget), explanation_(new QLabel) {
    setWindowTitle(tr("Library"));
    resize(QSize(1000, 700).boundedTo(parent->window()->size()));
    search_->setAccessibleName(tr("Search the library"));
    search_->setPlaceholderText(tr("Search: predator, Hopf, fishery, …"));
    search_->setClearButtonEnabled(true);
    list_->setAccessibleName(tr("Studies"));
    list_->setViewMode(QListView::IconMode);
    list_->setResizeMode(QListView::Adjust);
    list_->setMovement(QListView::Static);
    list_->setIconSize(thumbnailSize);
    list_->setSpacing(3);
    list_->setWordWrap(true);
    explanation_->setTextFormat(Qt::PlainText);
    explanation_->setWordWrap(true);
    explanation_->setAlignment(Qt::AlignTop);
    explanation_->setFixedHeight(4 * fontMetrics().lineSpacing());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
    auto* layout = new QVBoxLayout(this);
    for (QWidget* widget : std::initializer_list<QWidget*>{search_, list_, explanation_, buttons})
        layout->addWidget(widget);

    addItems();
    connect(search_, &QLineEdit::textChanged, this, &Gallery::filter);
    connect(list_, &QListWidget::currentRowChanged, this, [this, buttons](int row) {
        explanation_->setText(row < 0 ? tr("No study matches.")
                                      : toQt(rows_[static_cast<std::size_t>(row)]->study.explanation));
        buttons->button(QDialogButtonBox::Open)->setEnabled(row >= 0);
    });
    connect(list_, &QListWidget::itemDoubleClicked, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    filter({});
    drawThumbnail(0);
}

void Gallery::addItems() {
    QPixmap blank(thumbnailSize);
    blank.fill(palette().window().color());
    QFont bold = font();
    bold.setBold(true);
    for (const auto& [subject, title] : {std::pair{"populations", tr("Growth, competition and harvests")},
                                         {"predation", tr("Predation")},
                                         {"epidemics", tr("Epidemics")},
                                         {"cells", tr("Cells")},
                                         {"oscillators", tr("Oscillators")},
                                         {"generations", tr("Generations")},
                                         {"forcing", tr("Forcing and chaos")},
                                         {"memory", tr("Delays and memory")},
                                         {"data", tr("Data and decisions")},
                                         {"theory", tr("Theory and numerical schemes")}}) {
        auto* heading = new QListWidgetItem(title, list_);
        heading->setFlags(Qt::NoItemFlags);
        heading->setFont(bold);
        heading->setForeground(palette().text());
        heading->setTextAlignment(Qt::AlignLeft | Qt::AlignBottom);
        rows_.push_back(nullptr);
        for (const LibraryEntry& entry : entries_)
            if (entry.study.keywords.front() == subject) {
                (new QListWidgetItem(blank, toQt(entry.study.model->title), list_))
                    ->setSizeHint(thumbnailSize + QSize(14, 2 * fontMetrics().height() + 14));
                rows_.push_back(&entry);
            }
    }
}

void Gallery::resizeEvent(QResizeEvent* /*event*/) {
    // A heading is too wide to share its row.
    for (int row = 0; row < list_->count(); ++row)
        if (rows_[static_cast<std::size_t>(row)] == nullptr)
            list_->item(row)->setSizeHint({width() - thumbnailSize.width() / 2, 3 * fontMetrics().height() / 2});
}

void Gallery::drawThumbnail(int row) {
    if (row == list_->count())
        return;
    if (rows_[static_cast<std::size_t>(row)] == nullptr)
        return drawThumbnail(row + 1);
    scheduler_.run([this, row, study = rows_[static_cast<std::size_t>(row)]->study, theme = themeOf(palette()),
                    ratio = devicePixelRatioF()](Quality, const std::stop_token& stop) {
        return [this, row, image = thumbnailOf(study, theme, ratio, stop)] {
            QIcon icon(QPixmap::fromImage(image));
            icon.addPixmap(QPixmap::fromImage(image), QIcon::Selected);
            list_->item(row)->setIcon(icon);
            drawThumbnail(row + 1);
        };
    });
}

void Gallery::filter(const QString& query) {
    const QStringList wanted = searchable(query).split(u' ', Qt::SkipEmptyParts);
    const auto matches = [&](const QString& text) {
        return std::ranges::all_of(wanted, [&](const QString& word) { return text.contains(word); });
    };
    // The first whose title matches is selected, else the first that matches at all.
    int first = -1;
    int firstByTitle = -1;
    bool anyUnderHeading = false;
    for (int row = list_->count(); row-- > 0;) {
        const LibraryEntry* entry = rows_[static_cast<std::size_t>(row)];
        if (entry == nullptr) {
            list_->item(row)->setHidden(!std::exchange(anyUnderHeading, false));
            continue;
        }
        const bool shown = matches(wordsOf(*entry));
        anyUnderHeading = anyUnderHeading || shown;
        list_->item(row)->setHidden(!shown);
        first = shown ? row : first;
        firstByTitle = matches(searchable(list_->item(row)->text())) ? row : firstByTitle;
    }
    list_->setCurrentRow(firstByTitle >= 0 ? firstByTitle : first);
}

const Study* Gallery::chosen() const {
    return list_->currentRow() < 0 ? nullptr : &rows_[static_cast<std::size_t>(list_->currentRow())]->study;
}

void Gallery::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Down && search_->hasFocus())
        list_->setFocus();
    else
        QDialog::keyPressEvent(event);
}

} // namespace phaselab
