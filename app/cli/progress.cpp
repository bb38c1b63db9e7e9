#include "app/cli/progress.h"

#include <condition_variable>
#include <cstdio>
#include <iostream>
#include <mutex>
#include <string>
#include <unistd.h>

namespace phaselab {
namespace {

void countSeconds(const std::stop_token& stop) {
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any woken;
    std::string line;
    for (int seconds = 1; !woken.wait_for(lock, stop, std::chrono::seconds(1), [&] { return stop.stop_requested(); });
         ++seconds) {
        line = "phaselab: working for " + std::to_string(seconds) + " s; Ctrl+C stops";
        std::fputs(('\r' + line).c_str(), stderr);
    }
    if (!line.empty())
        std::fputs(('\r' + std::string(line.size(), ' ') + '\r').c_str(), stderr);
}

} // namespace

Progress::Progress() {
    if (isatty(STDERR_FILENO) == 0)
        return;
    counter_ = std::jthread(countSeconds);
    std::cerr.tie(&tied_);
    if (isatty(STDOUT_FILENO) != 0)
        std::cout.tie(&tied_);
}

Progress::~Progress() {
    std::cout.tie(nullptr);
    std::cerr.tie(&std::cout);
}

int Progress::sync() {
    counter_ = {};
    return 0;
}

} // namespace phaselab
