#include "widgets/views/views_menu.h"

#include "core/study/view_catalogue.h"
#include "widgets/qt_text.h"

namespace phaselab {

ViewsMenu::ViewsMenu(Document& document, QWidget* parent)
    : QMenu(tr("Views"), parent), document_(document), schemes_(new QMenu(tr("Numerical Schemes"), this)) {
    connect(this, &QMenu::aboutToShow, this, &ViewsMenu::listViews);
}

void ViewsMenu::listViews() {
    clear();
    schemes_->clear();
    const Study& present = document_.study();
    if (!present.model)
        return;
    const bool hasRoom = present.views.size() < mostViews;
    for (const ViewEntry& entry : viewCatalogue()) {
        const auto isOfKind = [&entry](const ViewSpec& view) { return view.kind.index() == entry.blank.index(); };
        const bool open = std::ranges::any_of(present.views, isOfKind);
        if (!open &&
            (!entry.needs.areMetBy(*present.model) || (std::holds_alternative<FitView>(entry.blank) && !present.data)))
            continue;
        const bool isOfSchemes = std::holds_alternative<SchemesView>(entry.blank) ||
                                 std::holds_alternative<DriftView>(entry.blank) ||
                                 std::holds_alternative<OrderView>(entry.blank);
        QAction* action =
            (isOfSchemes ? schemes_ : this)
                ->addAction(toQt(titleOf(entry.blank, *present.model)), this, [this, &entry, isOfKind] {
                    document_.edit([&](Study& study) {
                        if (std::erase_if(study.views, isOfKind) > 0)
                            return;
                        if (std::holds_alternative<TwoParameterView>(entry.blank))
                            showMapOf(study, document_.lastMoved());
                        else if (std::holds_alternative<DiagramView>(entry.blank) && !document_.lastMoved().empty())
                            showDiagramIn(study, document_.lastMoved().back());
                        else
                            study.views.push_back({opened(entry.blank, *study.model)});
                    });
                });
        action->setCheckable(true);
        action->setChecked(open);
        action->setEnabled(open ? !std::ranges::all_of(present.views, isOfKind) : hasRoom);
    }
    if (!schemes_->isEmpty())
        addMenu(schemes_);
    if (present.model->dimension() < 3)
        return;
    addSeparator();
    addAction(tr("Another Projection"), this, [this] {
        document_.edit(
            [](Study& study) { study.views.push_back({PlaneView{.vertical = {study.model->variables[2].key}}}); });
    })->setEnabled(hasRoom);
}

} // namespace phaselab
