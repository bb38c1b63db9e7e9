#include "tests/support/command.h"
#include "tests/support/latex.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QTemporaryDir>

namespace phaselab::test {
namespace {

QFileInfoList pages() {
    return QDir(PHASELAB_SOURCE_DIR "/docs").entryInfoList({"*.md"}) << QFileInfo(PHASELAB_SOURCE_DIR "/README.md");
}

} // namespace

class ManualTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyExampleOfACommandRuns() {
        const QTemporaryDir folder;
        QDir::setCurrent(folder.path());
        const QString tutorial = textOf(PHASELAB_SOURCE_DIR "/docs/tutorial.md");
        QFile model("prey.model");
        QVERIFY(model.open(QIODevice::WriteOnly));
        for (const auto& line :
             QRegularExpression("\n    ((?:[ST]' =|par |range |init |time ).*)").globalMatch(tutorial))
            model.write(line.captured(1).toUtf8() + '\n');
        model.close();
        int examples = 0;
        // A synopsis has capitals in place of its arguments.
        const QRegularExpression example("\n    (?:build/)?phaselab ([a-z]+ [a-z].*?)(?: > \\S+)?(?=\n)");
        for (const QFileInfo& page : pages())
            for (const auto& match : example.globalMatch(textOf(page.filePath()))) {
                const CommandRun done = run(match.captured(1));
                QVERIFY2(done.code == ExitCode::Answered, qPrintable(match.captured(1) + ": " + done.messages));
                ++examples;
            }
        QVERIFY(examples > 15);
        QDir::setCurrent(QDir::rootPath());
    }

    void everyLinkLeadsToAPageAndItsHeading() {
        const QRegularExpression link("\\]\\(([^)#]*)#?([^)]*)\\)");
        for (const QFileInfo& page : pages())
            for (const auto& match : link.globalMatch(textOf(page.filePath()))) {
                const QString target =
                    match.captured(1).isEmpty() ? page.filePath() : page.dir().filePath(match.captured(1));
                const QString heading = "# " + match.captured(2).replace(u'-', u' ');
                QVERIFY2(QFile::exists(target) && (heading.size() == 2 ||
                                                   textOf(target).remove(u',').contains(heading, Qt::CaseInsensitive)),
                         qPrintable(page.fileName() + match.captured()));
            }
    }

    void theManPageNamesEveryCommand() {
        const QString page = textOf(PHASELAB_SOURCE_DIR "/packaging/phaselab.1");
        const QString help = run("--help").out.section("Commands:", 1).section("Examples:", 0, 0);
        QVERIFY(help.contains("equilibria"));
        for (const auto& command : QRegularExpression("\n  ([a-z]+) ").globalMatch(help))
            QVERIFY2(page.contains("\n.B " + command.captured(1) + '\n'), qPrintable(command.captured(1)));
    }
};

const bool manualTest = registerSuite<ManualTest>();

} // namespace phaselab::test

#include "manual_test.moc"
