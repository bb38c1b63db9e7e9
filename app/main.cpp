#include "app/cli/command_line.h"
#include "app/cli/progress.h"
#include "app/platform.h"
#include "app/window/desktop.h"

#include <QApplication>

#include <iostream>

namespace {

int runWindow(char* program, const std::string& source) {
    if (!phaselab::hasDisplay()) {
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
    phaselab::loadBundledFonts();
    phaselab::Desktop desktop;
    phaselab::MainWindow& window = desktop.window();
    if (!source.empty())
        window.files().open(QString::fromStdString(source));
    QTimer::singleShot(0, &window.files(), &phaselab::FileActions::offerRecovery);
    return QApplication::exec();
}

} // namespace

int main(int count, char** arguments) {
    const auto outcome = [&] {
        const phaselab::Utf8Streams streams;
        phaselab::Progress progress; // NOLINT(misc-const-correctness): the streams change it.
        return phaselab::runCommandLine({arguments + 1, arguments + count}, {std::cout, std::cerr});
    }();
    return outcome.window ? runWindow(arguments[0], *outcome.window) : static_cast<int>(outcome.code);
}
