#include "app/cli/progress.h"

#include <cstdio>
#include <iostream>
#include <string>
#include <unistd.h>

namespace phaselab {
namespace {

// A stop token would be simpler, but GCC 12's can lose its wake-up on Windows (its bug 106183).
void countSeconds(const std::future<void>& end) {
    std::string line;
    for (int seconds = 1; end.wait_for(std::chrono::seconds(1)) == std::future_status::timeout; ++seconds) {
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
    counter_ = std::async(std::launch::async, countSeconds, end_.get_future());
    std::cerr.tie(&tied_);
    if (isatty(STDOUT_FILENO) != 0)
        std::cout.tie(&tied_);
}

Progress::~Progress() {
    std::cout.tie(nullptr);
    std::cerr.tie(&std::cout);
}

int Progress::sync() {
    end_ = {};
    counter_ = {};
    return 0;
}

} // namespace phaselab
