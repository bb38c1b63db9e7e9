#include "app/own_files.h"
#include "app/study_files.h"
#include "app/window/desktop.h"
#include "core/base/files.h"
#include "tests/support/command.h"
#include "tests/support/latex.h"
#include "tests/support/models.h"
#include "tests/support/suite.h"
#include "tests/support/window_driver.h"
#include "widgets/qt_text.h"
#include "widgets/translation.h"

#include <QDirIterator>
#include <QLabel>
#include <QMenu>
#include <QPlainTextEdit>
#include <QSettings>
#include <QTemporaryDir>
#include <QXmlStreamReader>

namespace phaselab::test {
namespace {

QMap<QString, QString> catalogue(const QString& name) {
    QXmlStreamReader xml(textOf(PHASELAB_SOURCE_DIR "/resources/translations/" + name + "_fr.ts"));
    QMap<QString, QString> french;
    QString source;
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        if (xml.name() == u"source")
            source = xml.readElementText();
        else if (xml.name() == u"translation" && !xml.attributes().hasAttribute("type"))
            french[source] = xml.readElementText();
    }
    return french;
}

/// The literals that the source passes to a function.
QSet<QString> literalsOf(const QString& function) {
    const QRegularExpression call("\\b" + function + "\\(\\s*((?:\"(?:[^\"\\\\]|\\\\.)*\"\\s*)+)");
    const QRegularExpression quotes("^\"|(?<!\\\\)\"\\s+\"|\"\\s*$");
    const QRegularExpression escape("\\\\(.)");
    QSet<QString> literals;
    for (const QString folder : {"/core", "/widgets", "/app"})
        for (QDirIterator files(PHASELAB_SOURCE_DIR + folder, QDir::Files, QDirIterator::Subdirectories);
             files.hasNext();)
            for (const auto& match : call.globalMatch(textOf(files.next())))
                literals << match.captured(1).remove(quotes).replace("\\n", "\n").replace(escape, "\\1");
    return literals;
}

QSet<QString> libraryTexts() {
    QSet<QString> texts;
    for (const auto& [name, study] : library()) {
        texts << toQt(study.model->title) << toQt(study.explanation);
        for (const auto& [key, meaning] : study.meanings)
            texts << toQt(meaning);
        for (const Preset& preset : study.presets)
            texts << toQt(preset.name);
    }
    return texts;
}

QSet<QString> slotsOf(const QString& text) {
    QSet<QString> found;
    for (const auto& match : QRegularExpression("%[1-9]").globalMatch(text))
        found << match.captured();
    return found;
}

QAction* actionNamed(const QWidget& window, const QString& text) {
    for (QAction* action : window.findChildren<QAction*>())
        if (action->text().remove(u'&') == text)
            return action;
    return nullptr;
}

} // namespace

class FrenchTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void cleanup() {
        QSettings().clear();
        setWindowLanguage(Language::English);
    }

    void everyStringHasItsFrenchAndNoneIsLeftOver() {
        for (const auto& [name, used] : {std::pair{"phaselab", literalsOf("message")},
                                         {"window", literalsOf("tr")},
                                         {"library", libraryTexts()}}) {
            const QMap<QString, QString> french = catalogue(name);
            QVERIFY(used.size() > 200);
            for (const QString& english : used)
                QVERIFY2(!french.value(english).isEmpty() && slotsOf(french[english]) == slotsOf(english),
                         qPrintable(english));
            for (const QString& english : french.keys())
                QVERIFY2(used.contains(english), qPrintable(english));
        }
    }

    void aModelIsSavedInPlaceInFrenchToo() {
        setWindowLanguage(Language::French);
        const QTemporaryDir folder;
        const QString path = folder.filePath("modèle.model");
        QVERIFY(writeFile(path.toStdString(), "x' = -x\n"));
        WindowDriver user;
        QVERIFY(user.window.files().open(path));
        auto& editor = user.find<QPlainTextEdit>(QCoreApplication::translate("phaselab::ModelPanel", "Model text"));
        editor.moveCursor(QTextCursor::End);
        QTest::keyClicks(&editor, "# note");
        user.press(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(must(readTextFile(path.toStdString(), 1000)).find("# note") != std::string::npos);
    }

    void theWindowChangesItsLanguageAndKeepsTheWork() {
        Desktop desktop;
        desktop.window().document().edit([](Study& study) { study.duration = 42; });
        actionNamed(desktop.window(), "Français")->trigger();
        QTRY_VERIFY(actionNamed(desktop.window(), "Exporter la figure…") != nullptr);
        MainWindow& window = desktop.window();
        QVERIFY(window.document().study().duration == 42 && window.document().isModified());
        QTRY_COMPARE_WITH_TIMEOUT(window.findChild<QLabel*>("headline")->text().left(12), "3 équilibres", 60'000);
        window.document().undo();
        QVERIFY(!window.document().study().duration);

        // A string whose context is missing from the catalogue would stay in English.
        const QMap<QString, QString> french = catalogue("window");
        for (const QAction* action : window.findChildren<QAction*>())
            QCOMPARE(french.value(action->text(), action->text()), action->text());
        for (const QWidget* widget : window.findChildren<QWidget*>())
            for (const QString& text :
                 {widget->accessibleName(), widget->toolTip(), widget->property("text").toString()})
                QCOMPARE(french.value(text, text), text);
    }

    void theLibraryOpensInFrenchAndDataStaysAsItIs() {
        const QTemporaryDir folder;
        QCOMPARE(run("figure competition -o " + folder.filePath("english.csv")).code, ExitCode::Answered);
        setWindowLanguage(Language::French);
        WindowDriver user;
        user.window.files().open("competition");
        QCOMPARE(user.study().model->title, "Compétition");
        QVERIFY(user.study().print.language == Language::French && !user.window.document().isModified());
        QCOMPARE(run("figure competition --language fr -o " + folder.filePath("french.csv")).code, ExitCode::Answered);
        QCOMPARE(textOf(folder.filePath("french.csv")), textOf(folder.filePath("english.csv")));
    }

    void aReportWithDecimalCommasHasNoDecimalPoint() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("report.tex");
        run("report rosenzweig-macarthur --set K=4.5 --language fr --decimal-comma -o " + path);
        QString latex = textOf(path);
        QVERIFY(latex.contains("4{,}5") && latex.contains("capacité de charge"));
        for (const auto& math : QRegularExpression("\\$[^$]*\\$").globalMatch(latex))
            QVERIFY2(!math.captured().contains(QRegularExpression("\\d\\.\\d|\\d, ?\\d")), qPrintable(math.captured()));
    }
};

const bool frenchTest = registerSuite<FrenchTest>();

} // namespace phaselab::test

#include "french_test.moc"
