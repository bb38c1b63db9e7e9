#include "tests/support/latex.h"
#include "tests/support/suite.h"

#include <QDirIterator>
#include <QRegularExpression>

namespace phaselab::test {
namespace {

bool mayInclude(const QString& folder, const QString& other) {
    // The table in docs/architecture.md. Q stands for Qt.
    static const QMultiMap<QString, QString> below{{"core/numeric", "core/base"},
                                                   {"core/expr", "core/numeric"},
                                                   {"core/language", "core/expr"},
                                                   {"core/model", "core/language"},
                                                   {"core/integrate", "core/model"},
                                                   {"core/algebra", "core/model"},
                                                   {"core/dynamics", "core/integrate"},
                                                   {"core/analysis", "core/dynamics"},
                                                   {"core/dynamics", "core/algebra"},
                                                   {"core/continuation", "core/analysis"},
                                                   {"core/proof", "core/analysis"},
                                                   {"core/exchange", "core/dynamics"},
                                                   {"core/study", "core/exchange"},
                                                   {"core/study", "core/proof"},
                                                   {"core/study", "core/continuation"},
                                                   {"core/figure", "core/numeric"},
                                                   {"core/study", "core/figure"},
                                                   {"core/sheet", "core/figure"},
                                                   {"core/findings", "core/sheet"},
                                                   {"core/findings", "core/study"},
                                                   {"core/views", "core/findings"},
                                                   {"core/print", "core/views"},
                                                   {"widgets", "core/print"},
                                                   {"widgets", "Q"},
                                                   {"app", "widgets"}};
    return folder == other ||
           std::ranges::any_of(below.values(folder), [&](const QString& next) { return mayInclude(next, other); });
}

} // namespace

class IncludeRulesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void foldersIncludeOnlyWhatLiesBelowThem() {
        const QDir root(PHASELAB_SOURCE_DIR);
        const QRegularExpression include("#include [<\"](core/\\w+|widgets|app|Q)");
        int includes = 0;
        for (const QString top : {"core", "widgets", "app"})
            for (QDirIterator files(root.filePath(top), {"*.h", "*.cpp"}, QDir::Files, QDirIterator::Subdirectories);
                 files.hasNext();) {
                QFile file(files.next());
                QVERIFY(file.open(QIODevice::ReadOnly));
                const QString folder = top == "core" ? root.relativeFilePath(files.filePath()).section('/', 0, 1) : top;
                for (const auto& match : include.globalMatch(QString::fromUtf8(file.readAll()))) {
                    QVERIFY2(mayInclude(folder, match.captured(1)),
                             qPrintable(file.fileName() + " includes " + match.captured(1)));
                    ++includes;
                }
            }
        QVERIFY(includes > 100);
    }

    // No compiler sees it, yet the linker would take one type's inline functions for the other's.
    void noTwoHeadersDefineOneType() {
        const QRegularExpression definition("\n(?:struct|class|enum class) (\\w+)[^;\n]*\\{");
        const QRegularExpression space("\nnamespace (\\S+)");
        QSet<QString> types;
        for (const QString folder : {"/core", "/widgets", "/app"})
            for (QDirIterator files(PHASELAB_SOURCE_DIR + folder, {"*.h"}, QDir::Files, QDirIterator::Subdirectories);
                 files.hasNext();) {
                const QString text = QString::fromUtf8(contentsOf(files.next()));
                for (const auto& match : definition.globalMatch(text)) {
                    const QString name = space.match(text).captured(1) + "::" + match.captured(1);
                    QVERIFY2(!types.contains(name), qPrintable(name));
                    types << name;
                }
            }
        QVERIFY(types.size() > 200);
    }
};

const bool includeRulesTest = registerSuite<IncludeRulesTest>();

} // namespace phaselab::test

#include "include_rules_test.moc"
