#include "app/window/export_dialog.h"
#include "core/study/study_file.h"
#include "tests/support/command.h"
#include "tests/support/latex.h"
#include "tests/support/pictures.h"
#include "tests/support/suite.h"
#include "tests/support/window_driver.h"
#include "widgets/export/figure_preview.h"
#include "widgets/findings/findings_panel.h"

#include <QAbstractItemView>
#include <QClipboard>
#include <QComboBox>
#include <QInputDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTabBar>
#include <QTemporaryDir>

namespace phaselab::test {

class ExportWindowTest : public QObject {
    Q_OBJECT

    std::unique_ptr<WindowDriver> user_;
    QTemporaryDir folder_;

    ExportDialog& dialog() { return *user_->window.findChild<ExportDialog*>(); }
    FigurePreview& preview() { return user_->find<FigurePreview>("Preview of the figure"); }

    const Figure& shown() {
        QCoreApplication::processEvents();
        if (!QTest::qWaitFor([&] { return dialog().isUpToDate() && preview().figure() != nullptr; }, 60'000))
            throw std::runtime_error("no preview came");
        return *preview().figure();
    }

    void openDialog(int page = 0) {
        user_->press(Qt::Key_E, Qt::ControlModifier);
        shown();
        auto* tabs = dialog().findChild<QTabBar*>();
        QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(page).center());
    }

    void choose(const QString& name, const QString& words) {
        auto& box = user_->find<QComboBox>(name);
        box.showPopup();
        QAbstractItemView& list = *box.view();
        list.setCurrentIndex(list.model()->index(box.findText(words, Qt::MatchContains), 0));
        QTest::keyClick(&list, Qt::Key_Return);
    }

    static void press(QWidget& parent, const QString& text) {
        for (QPushButton* button : parent.findChildren<QPushButton*>())
            if (button->text().remove(u'&').startsWith(text))
                QTest::mouseClick(button, Qt::LeftButton);
    }

    static void answer(const QString& text) {
        whenDialogOpens<QMessageBox>([text](QMessageBox& box) { press(box, text); });
    }

    static const Movable& labelOf(const Panel& panel, const std::string& key) {
        return *std::ranges::find(panel.movables, decltype(Movable::which)(key), &Movable::which);
    }

private Q_SLOTS:
    void init() {
        QDir::setCurrent(folder_.path());
        user_ = std::make_unique<WindowDriver>();
    }

    void aFigureIsKeptUnderANameWithItsOwnCaption() {
        openDialog();
        auto& caption = user_->find<QPlainTextEdit>("Suggested caption");
        QTest::keyClick(&caption, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(&caption, "Too much food.");
        whenDialogOpens<QInputDialog>([](QInputDialog& asked) {
            QTest::keyClicks(asked.findChild<QLineEdit*>(), "Figure 3");
            QTest::keyClick(&asked, Qt::Key_Return);
        });
        press(dialog(), "Keep");
        const Preset& kept = user_->study().presets.back();
        QCOMPARE(kept.name, "Figure 3");
        QCOMPARE(must(kept.figure).views.at(0).figure.caption, "Too much food.");
    }

    void cleanup() {
        user_.reset();
        std::ranges::for_each(Recovery::orphans(), Recovery::discard);
    }

    void theWindowAndTheCommandLineExportOneFigure() {
        openDialog();
        choose("Show", "Hopf");
        choose("Made for", "Slide");
        QCOMPARE(shown().parts.size(), 4);
        QVERIFY(says(shown().parts[1].panel, "(b) K = 3"));
        QVERIFY2(user_->find<QLabel>("size").text().startsWith("140 × 68 mm"),
                 qPrintable(user_->find<QLabel>("size").text()));
        answerFileDialog(folder_.filePath("window.tex"));
        press(dialog(), "Export…");
        user_->settle();
        QVERIFY(user_->window.files().saveTo("kept.phaselab"));
        QCOMPARE(run("figure kept.phaselab -o make.tex").code, ExitCode::Answered);
        QVERIFY(contentsOf("window.tex").size() > 1000 && contentsOf("window.tex") == contentsOf("make.tex"));
        press(dialog(), "Copy LaTeX");
        QVERIFY(QApplication::clipboard()->text().contains("\\input{window}\n\\caption{Rosenzweig"));
    }

    void typedWordsAndTicksReachTheFigureAndTheView() {
        openDialog(1);
        WindowDriver::typeOver(user_->find<QLineEdit>("Title"), "<b> & `beta1`");
        WindowDriver::typeOver(user_->find<QLineEdit>("First axis: ticks"), "K");
        choose("Legend", "No legend");
        const Panel& panel = shown().parts[0].panel;
        QVERIFY(says(panel, "<b> & β_1") && !says(panel, "= 0"));
        QVERIFY(panel.horizontal.ticks[0].position == 2.5 && panel.horizontal.ticks[0].label == mathName("K"));
        QVERIFY(says(user_->settle().pictures[0].panel, "<b> & β_1"));
    }

    void anOrbitTakesItsColourAndDash() {
        openDialog(2);
        choose("Colour of orbit 2", "Pink");
        choose("Dash of orbit 2", "Dotted");
        const auto isStyled = [](const Polyline& line) {
            return line.stroke.colour == seriesColour(3) && line.stroke.dash == Dash::Dotted;
        };
        QVERIFY(std::ranges::any_of(itemsOf<Polyline>(shown().parts[0].panel.items), isStyled));
    }

    void labelsAndNotesAreDraggedInThePreview() {
        openDialog();
        const Point from = labelOf(shown().parts[0].panel, "E*").box.at({0.5, 0.5});
        WindowDriver::drag(preview(), preview().pixelOf(from).toPoint(),
                           preview().pixelOf(from + Point{60, 40}).toPoint());
        VERIFY_NEAR(length(labelOf(shown().parts[0].panel, "E*").box.at({0.5, 0.5}) - from - Point{60, 40}), 0, 1.5);
        user_->window.document().undo();
        QVERIFY(user_->study().views[0].markup.labelOffsets.empty());

        const QPoint place = preview().pixelOf(shown().parts[0].panel.toCanvas({4, 3})).toPoint();
        QTest::mouseDClick(&preview(), Qt::LeftButton, {}, place);
        QTest::mouseRelease(&preview(), Qt::LeftButton, {}, place);
        QVERIFY(says(shown().parts[0].panel, "note"));
        WindowDriver::drag(preview(), place, preview().pixelOf(shown().parts[0].panel.toCanvas({4, 1})).toPoint());
        VERIFY_NEAR(length(user_->study().views[0].markup.notes.at(0).at - Point{4, 1}), 0, 0.05);
    }

    void aLabelIsDraggedInTheViewWithoutPanning() {
        ViewWidget& view = user_->view();
        const QPoint from = view.toPixel(labelOf(view.picture()->panel, "E1").box.at({0.5, 0.5})).toPoint();
        WindowDriver::drag(view, from, from + QPoint(50, -50));
        const Point middle = labelOf(user_->settle().pictures[0].panel, "E1").box.at({0.5, 0.5});
        QVERIFY((view.toPixel(middle) - from - QPointF(50, -50)).manhattanLength() < 3 &&
                !user_->study().views[0].zoom);
    }

    void theDialogClosesWithItsView() {
        openDialog();
        user_->typeModel("x' = -x");
        QTRY_VERIFY(user_->window.findChild<ExportDialog*>() == nullptr);
    }

    void figuresAndTablesGoToTheClipboard() {
        user_->press(Qt::Key_C, Qt::ControlModifier);
        user_->settle();
        const QMimeData& data = *QApplication::clipboard()->mimeData();
        QVERIFY(data.hasImage() && data.data("application/pdf").startsWith("%PDF") && data.hasFormat("image/svg+xml"));
        user_->window.findChild<FindingsPanel*>()->latexMenu()->actions().at(2)->trigger();
        user_->settle();
        QVERIFY(QApplication::clipboard()->text().contains("\\frac{a b T}{(b + S)^{2}}"));
    }

    void aDroppedFigureOpensItsStudyAndIsNeverSavedOver() {
        QCOMPARE(run("figure verhulst --set K=7 -o dropped.pdf").code, ExitCode::Answered);
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(folder_.filePath("dropped.pdf"))});
        QDragEnterEvent enter({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(&user_->window, &enter);
        QApplication::sendEvent(&user_->window, &drop);
        QTRY_VERIFY(user_->study().values.contains("K"));
        answerFileDialog(folder_.filePath("dropped"));
        user_->press(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(contentsOf("dropped.pdf").startsWith("%PDF") &&
                readStudy(contentsOf("dropped.phaselab").toStdString()));
        QMenu recent;
        user_->window.files().listRecentFiles(recent);
        QVERIFY(recent.actions().at(0)->text().startsWith("dropped.phaselab") &&
                recent.actions().at(1)->text().startsWith("dropped.pdf"));
    }

    void aModelFileDoesNotSwallowTheWorkOnAFigure() {
        writeTo("plain.model", "x' = -x");
        QVERIFY(user_->window.files().open("plain.model"));
        user_->window.document().edit([](Study& study) { study.views[0].markup.title = "Decay"; });
        answerFileDialog(folder_.filePath("plain"));
        user_->press(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(contentsOf("plain.phaselab").contains("Decay"));
    }

    void workIsOfferedAfterAnAbruptEndOnly() {
        user_->click({3, 3});
        const QDir copies(qEnvironmentVariable("XDG_DATA_HOME") + "/phaselab/recovery");
        QTRY_VERIFY(!copies.entryList({"*.phaselab"}).empty());
        QVERIFY(Recovery::orphans().empty());
        // The window goes without being closed.
        user_.reset();
        user_ = std::make_unique<WindowDriver>();
        answer("Later");
        user_->window.files().offerRecovery();
        QCOMPARE(user_->study().starts.size(), 2);
        answer("Restore");
        user_->window.files().offerRecovery();
        QVERIFY(user_->study().starts.size() == 3 && user_->window.isWindowModified());
        whenDialogOpens<QMessageBox>([](QMessageBox& box) { box.button(QMessageBox::Discard)->click(); });
        QVERIFY(user_->window.close());
        user_.reset();
        QVERIFY(Recovery::orphans().empty());
    }
};

const bool exportWindowTest = registerSuite<ExportWindowTest>();

} // namespace phaselab::test

#include "export_window_test.moc"
