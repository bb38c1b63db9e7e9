#pragma once

#include "core/base/evidence.h"

#include <any>
#include <exception>
#include <functional>
#include <list>
#include <memory>
#include <mutex>
#include <stop_token>
#include <vector>

namespace phaselab {

/// Answers already computed, the most recently used first. It is bounded, and threads may share it.
///
/// A request is a value that holds all its inputs and has ==. It names its `Answer` type, and has
/// `Answer compute(Solver&) const`.
class Results {
public:
    template <class Request>
    using AnswerPtr = std::shared_ptr<const typename Request::Answer>;

    /// Null unless there is an answer of at least that quality.
    template <class Request>
    AnswerPtr<Request> find(const Request& request, Quality least) {
        const std::scoped_lock lock(mutex_);
        auto best = entries_.end();
        for (auto entry = entries_.begin(); entry != entries_.end(); ++entry) {
            const auto* stored = dynamic_cast<const Stored<Request>*>(entry->get());
            if (stored != nullptr && stored->quality >= least && stored->request == request) {
                best = entry;
                least = Quality::Final;
            }
        }
        if (best == entries_.end())
            return nullptr;
        entries_.splice(entries_.begin(), entries_, best);
        return static_cast<const Stored<Request>&>(**best).answer;
    }

    template <class Request>
    void store(const Request& request, Quality quality, AnswerPtr<Request> answer) {
        auto stored = std::make_unique<Stored<Request>>(request, std::move(answer));
        stored->quality = quality;
        if constexpr (requires { Request::bytesOf(*stored->answer); })
            stored->bytes = Request::bytesOf(*stored->answer);
        insert(std::move(stored));
    }

private:
    struct Entry {
        virtual ~Entry() = default;
        Quality quality = Quality::Draft;
        std::size_t bytes = 0;
    };

    template <class Request>
    struct Stored final : Entry {
        Stored(Request asked, AnswerPtr<Request> found) : request(std::move(asked)), answer(std::move(found)) {}
        Request request;
        AnswerPtr<Request> answer;
    };

    void insert(std::unique_ptr<Entry> entry);

    std::mutex mutex_;
    std::list<std::unique_ptr<Entry>> entries_;
};

/// Thrown by a Solver whose stop token has fired, so that a half-finished answer is neither kept nor shown.
struct Cancelled : std::exception {};

class Solver;

/// A request that takes too long for a picture to wait for it.
struct LongJob {
    std::function<void(Solver&)> run;
    std::any request;
    std::function<bool(const std::any&)> isFor;
};

/// The one path to every answer, for the window and the command line alike.
class Solver {
public:
    Solver(Results& results, Quality quality, std::stop_token stop = {})
        : results_(results), quality_(quality), stop_(std::move(stop)) {}

    template <class Request>
    Results::AnswerPtr<Request> operator()(const Request& request) {
        if (auto known = results_.find(request, quality_))
            return known;
        auto answer = std::make_shared<const typename Request::Answer>(request.compute(*this));
        if (stop_.stop_requested())
            throw Cancelled();
        results_.store(request, quality_, answer);
        return answer;
    }

    /// Like the call operator, unless long jobs are being collected. Then it returns what is known so far, which may be
    /// null or partial, and notes the job if that is not final.
    template <class Request>
    Results::AnswerPtr<Request> eventually(const Request& request) {
        if (longJobs == nullptr)
            return (*this)(request);
        if (auto known = results_.find(request, Quality::Final))
            return known;
        const auto isFor = [request](const std::any& other) {
            const auto* asked = std::any_cast<Request>(&other);
            return asked != nullptr && *asked == request;
        };
        longJobs->push_back({[request](Solver& solver) { solver(request); }, request, isFor});
        return results_.find(request, Quality::Draft);
    }

    /// For a long computation to show what it has so far.
    template <class Request>
    void publish(const Request& request, const typename Request::Answer& partial) {
        if (!onPartial || stop_.stop_requested())
            return;
        results_.store(request, Quality::Draft, std::make_shared<const typename Request::Answer>(partial));
        onPartial();
    }

    /// One with the same results, for an answer that must not depend on the quality.
    [[nodiscard]] Solver final() const { return {results_, Quality::Final, stop_}; }
    /// One with the same results, for something to show until a long job is done.
    [[nodiscard]] Solver draft() const { return {results_, Quality::Draft, stop_}; }

    std::vector<LongJob>* longJobs = nullptr;
    std::function<void()> onPartial;

    [[nodiscard]] Quality quality() const { return quality_; }
    [[nodiscard]] bool isDraft() const { return quality_ == Quality::Draft; }
    [[nodiscard]] const std::stop_token& stop() const { return stop_; }

private:
    Results& results_;
    Quality quality_;
    std::stop_token stop_;
};

} // namespace phaselab
