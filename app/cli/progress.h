#pragma once

#include <future>
#include <ostream>

namespace phaselab {

/// While it lives and the program is silent, it counts the seconds on standard error, if that is a terminal.
/// The count is wiped for good before anything else is written there.
class Progress : private std::streambuf {
public:
    Progress();
    ~Progress() override;
    Progress(const Progress&) = delete;
    Progress& operator=(const Progress&) = delete;

private:
    /// The standard streams are tied to this buffer, so they call it before they write.
    int sync() override;

    std::ostream tied_{this};
    std::future<void> counter_;
    std::promise<void> end_; ///< Dropping it ends the count.
};

} // namespace phaselab
