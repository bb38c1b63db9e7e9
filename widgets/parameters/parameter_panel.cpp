#include "widgets/parameters/parameter_panel.h"

#include "core/base/names.h"
#include "widgets/parameters/preset_bar.h"
#include "widgets/qt_text.h"

#include <QLabel>
#include <QLineEdit>
#include <QScrollBar>
#include <QVBoxLayout>

namespace phaselab {

ParameterPanel::ParameterPanel(Document& document, Presenter& presenter, QWidget* parent)
    : QWidget(parent), document_(document), scroller_(new QScrollArea), search_(new QLineEdit) {
    search_->setAccessibleName(tr("Search the parameters"));
    search_->setPlaceholderText(search_->accessibleName());
    search_->setClearButtonEnabled(true);
    connect(search_, &QLineEdit::textChanged, this, &ParameterPanel::showStudy);
    connect(scroller_->verticalScrollBar(), &QScrollBar::valueChanged, this, [this](int position) {
        if (position > 0 && position > scroller_->verticalScrollBar()->maximum() - height())
            addRows();
    });
    scroller_->setWidgetResizable(true);
    scroller_->setFrameShape(QFrame::NoFrame);
    scroller_->setFocusPolicy(Qt::NoFocus);
    scroller_->setMinimumHeight(40);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 2, 2, 0);
    layout->setSpacing(0);
    layout->addWidget(new PresetBar(document));
    layout->addWidget(search_);
    layout->addWidget(scroller_);
    connect(&document, &Document::changed, this, &ParameterPanel::showStudy);
    connect(&presenter, &Presenter::rendered, this, [this, &presenter] {
        std::vector<Landmark> landmarks;
        if (const RenderingPtr& rendering = presenter.rendering())
            for (const Picture& picture : rendering->frame.pictures)
                std::ranges::copy(picture.landmarks, std::back_inserter(landmarks));
        for (ParameterRow* row : rows_)
            row->showLandmarks(landmarks);
    });
    rebuild();
    showStudy();
}

std::vector<std::string> ParameterPanel::matchingNames() const {
    const Study& study = document_.study();
    const QString wanted = search_->isHidden() ? QString() : toQt(nameKey(search_->text().trimmed().toStdString()));
    std::vector<std::string> names;
    for (const Parameter& parameter : study.model ? std::span(study.model->parameters) : std::span<const Parameter>()) {
        const auto meaning = study.meanings.find(parameter.key);
        if (wanted.isEmpty() || toQt(parameter.key + ' ' + (meaning == study.meanings.end() ? "" : meaning->second))
                                    .contains(wanted, Qt::CaseInsensitive))
            names.push_back(parameter.name);
    }
    return names;
}

void ParameterPanel::showStudy() {
    constexpr std::size_t mostWithoutSearch = 12;
    const ModelPtr& model = document_.study().model;
    search_->setVisible(model && model->parameters.size() > mostWithoutSearch);
    if (std::vector<std::string> names = matchingNames(); names != names_) {
        names_ = std::move(names);
        rebuild();
    }
    for (ParameterRow* row : rows_)
        row->showStudy();
}

void ParameterPanel::addRows() {
    constexpr std::size_t rowsAtOnce = 50;
    const std::size_t end = std::min(rows_.size() + rowsAtOnce, names_.size());
    int nameWidth = 0;
    for (const std::string& name : rows_.size() < end ? std::span(names_) : std::span<std::string>())
        nameWidth = std::max(nameWidth, fontMetrics().horizontalAdvance(toQt(prettyName(name))));
    while (rows_.size() < end) {
        const Parameter& parameter = *document_.study().model->findParameter(nameKey(names_[rows_.size()]));
        list_->insertWidget(list_->count() - 1,
                            rows_.emplace_back(new ParameterRow(document_, parameter, std::min(nameWidth + 6, 110))));
        rows_.back()->showStudy();
    }
}

void ParameterPanel::rebuild() {
    // A field that loses the focus as it goes must not write to a parameter that is gone.
    for (const ParameterRow* row : std::exchange(rows_, {}))
        for (NumberField* field : row->findChildren<NumberField*>())
            field->setModified(false);
    auto* list = new QWidget;
    list_ = new QVBoxLayout(list);
    list_->setContentsMargins(2, 4, 0, 2);
    list_->setSpacing(2);
    if (names_.empty()) {
        auto* hint = new QLabel(search_->isHidden() || search_->text().isEmpty()
                                    ? tr("A line such as “par a = 1” in the model makes a slider here.")
                                    : tr("No parameter has such a name."));
        hint->setWordWrap(true);
        hint->setForegroundRole(QPalette::PlaceholderText);
        list_->addWidget(hint);
    }
    list_->addStretch();
    addRows();
    scroller_->setWidget(list);
}

} // namespace phaselab
