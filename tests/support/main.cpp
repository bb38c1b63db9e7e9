#include "tests/support/suite.h"

#include <QApplication>
#include <QSettings>
#include <QTemporaryDir>

// Usage: FOLDER_tests FILE_STEM [Qt Test's options]
int main(int count, char** arguments) {
    const auto& suites = phaselab::test::suites();
    const auto suite = count > 1 ? suites.find(arguments[1]) : suites.end();
    if (suite == suites.end()) {
        for (const auto& [name, make] : suites)
            qWarning("%s", name.c_str());
        return 2;
    }
    const QTemporaryDir home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toUtf8());
    qputenv("LANGUAGE", "en");
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(count, arguments);
    QApplication::setOrganizationName("phaselab");
    return QTest::qExec(suite->second().get(), count - 1, arguments + 1);
}
