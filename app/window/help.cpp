#include "app/window/help.h"

#include <QDialog>
#include <QMessageBox>
#include <QTabWidget>
#include <QTextBrowser>
#include <QVBoxLayout>

namespace phaselab {

void Help::showReference(QWidget& parent) {
    auto* dialog = new QDialog(&parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Quick Reference"));
    dialog->resize(760, 600);
    auto* tabs = new QTabWidget;
    (new QVBoxLayout(dialog))->addWidget(tabs);
    for (const auto& [page, title] : {std::pair{"window", tr("The window")},
                                      {"views", tr("Views")},
                                      {"bifurcations", tr("Cycles and bifurcations")},
                                      {"formulas", tr("Results in letters")},
                                      {"figures", tr("Figures and reports")},
                                      {"language", tr("Writing a model")},
                                      {"methods", tr("What answers mean")}}) {
        auto* browser = new QTextBrowser;
        browser->setSource(QUrl(QString("qrc:/docs/%1.md").arg(page)), QTextDocument::MarkdownResource);
        tabs->addTab(browser, title);
    }
    dialog->show();
}

void Help::showAbout(QWidget& parent) {
    QMessageBox::about(
        &parent, tr("About phaselab"),
        tr("phaselab %1\n\nA phase-plane explorer that says of each answer whether it is proved, numerical "
           "or undecided.\n\nFree software under the GNU General Public License, version 3 or later. "
           "It comes with no warranty.")
            .arg(PHASELAB_VERSION));
}

} // namespace phaselab
