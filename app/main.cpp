#include "app/cli/command_line.h"
#include "app/cli/progress.h"
#include "app/window/desktop.h"

#include <QApplication>

#include <iostream>

namespace {

bool hasDisplay() {
    return std::ranges::any_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                               [](const char* name) { return !qEnvironmentVariableIsEmpty(name); });
}

int runWindow(char* program, const std::string& source) {
    if (!hasDisplay()) {
        std::cerr
            << "phaselab: there is no display for the window; “phaselab --help” lists the commands that need none\n";
        return static_cast<int>(phaselab::ExitCode::BadInput);
    }
    int count = 1;
    const QApplication application(count, &program);
    QApplication::setOrganizationName("phaselab");
    QApplication::setApplicationName("phaselab");
    QApplication::setDesktopFileName("org.phaselab.phaselab");
    QApplication::setWindowIcon(QIcon(":/icon/phaselab.png"));
    phaselab::Desktop desktop;
    phaselab::MainWindow& window = desktop.window();
    if (!source.empty())
        window.files().open(QString::fromStdString(source));
    QTimer::singleShot(0, &window.files(), &phaselab::FileActions::offerRecovery);
    return QApplication::exec();
}

} // namespace

int main(int count, char** arguments) {
    std::ios::sync_with_stdio(false);
    const auto outcome = [&] {
        phaselab::Progress progress; // NOLINT(misc-const-correctness): the streams change it.
        return phaselab::runCommandLine({arguments + 1, arguments + count}, {std::cout, std::cerr});
    }();
    return outcome.window ? runWindow(arguments[0], *outcome.window) : static_cast<int>(outcome.code);
}
