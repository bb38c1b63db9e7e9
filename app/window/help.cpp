#include "app/window/help.h"

#include <QDialog>
#include <QHBoxLayout>
#include <QListWidget>
#include <QMessageBox>
#include <QTextBrowser>

namespace phaselab {
namespace {

/// Sets pages with some air, and pictures no wider than the page.
class ManualBrowser : public QTextBrowser {
public:
    ManualBrowser() {
        setOpenExternalLinks(true);
        document()->setDocumentMargin(16);
    }

    QVariant loadResource(int type, const QUrl& name) override {
        if (type != QTextDocument::ImageResource)
            return QTextBrowser::loadResource(type, name);
        const QImage picture(":/docs/" + name.fileName());
        const int width = std::min(picture.width(), qRound(devicePixelRatioF() * (viewport()->width() - 60)));
        QImage fitted = picture.scaledToWidth(width, Qt::SmoothTransformation);
        fitted.setDevicePixelRatio(devicePixelRatioF());
        return fitted;
    }
};

} // namespace

void Help::showManual(QWidget& parent) {
    auto* dialog = new QDialog(&parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Manual"));
    dialog->resize(QSize(1000, 720).boundedTo(parent.size()));
    auto* contents = new QListWidget;
    contents->setAccessibleName(tr("Contents"));
    auto* browser = new ManualBrowser;
    browser->setAccessibleName(tr("Page of the manual"));
    for (const auto& [page, title] : {std::pair{"tutorial", tr("Tutorial")},
                                      {"window", tr("The window")},
                                      {"language", tr("Writing a model")},
                                      {"pasting", tr("Pasting a model")},
                                      {"figures", tr("Figures and reports")},
                                      {"installing", tr("Installing")},
                                      {"bifurcations", tr("Cycles and bifurcations")},
                                      {"epidemics", tr("Epidemics")},
                                      {"data", tr("Fitting data")},
                                      {"control", tr("Optimal control")},
                                      {"memory", tr("Delays, fractional orders and noise")},
                                      {"maps", tr("Generations, seasons and chaos")},
                                      {"views", tr("Views")},
                                      {"formulas", tr("Results in letters")},
                                      {"proofs", tr("Proofs")},
                                      {"methods", tr("What answers mean")},
                                      {"orbits", tr("Orbits")},
                                      {"command-line", tr("The command line")},
                                      {"xppaut", tr("XPPAUT and SciPy")},
                                      {"study-format", tr("The study format")},
                                      {"performance", tr("Speed")},
                                      {"architecture", tr("Architecture")}})
        (new QListWidgetItem(title, contents))->setData(Qt::UserRole, QUrl(QString("qrc:/docs/%1.md").arg(page)));
    contents->setSpacing(2);
    contents->setFixedWidth(contents->sizeHintForColumn(0) + 24);
    auto* layout = new QHBoxLayout(dialog);
    layout->addWidget(contents);
    layout->addWidget(browser);
    QObject::connect(contents, &QListWidget::currentItemChanged, browser, [browser](const QListWidgetItem* item) {
        const QUrl page = item != nullptr ? item->data(Qt::UserRole).toUrl() : QUrl();
        if (!page.isEmpty() && page.fileName() != browser->source().fileName())
            browser->setSource(page);
    });
    QObject::connect(browser, &QTextBrowser::sourceChanged, contents, [contents](const QUrl& source) {
        for (int row = 0; row < contents->count(); ++row)
            if (contents->item(row)->data(Qt::UserRole).toUrl().fileName() == source.fileName())
                contents->setCurrentRow(row);
    });
    dialog->show();
    contents->setCurrentRow(0);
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
