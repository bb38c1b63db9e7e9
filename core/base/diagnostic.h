#pragma once

#include "core/base/message.h"

#include <tl/expected.hpp>

#include <exception>
#include <optional>

namespace phaselab {

/// Bytes [begin, end) of a UTF-8 text.
struct Span {
    std::size_t begin = 0;
    std::size_t end = 0;

    bool operator==(const Span&) const = default;
};

/// Counted from 1; columns count characters.
struct Place {
    std::size_t line = 1;
    std::size_t column = 1;
};

/// A change to the text that would remove an error.
struct Fix {
    Message label;
    Span span;
    std::string replacement;
};

/// Why input was refused.
struct Diagnostic {
    Message cause;
    std::optional<Span> span;
    std::optional<Place> place;
    std::vector<Fix> fixes;
};

template <class T>
using Expected = tl::expected<T, Diagnostic>;

inline tl::unexpected<Diagnostic> refused(Message cause) {
    return tl::unexpected(Diagnostic{std::move(cause)});
}

/// Carries a Diagnostic out of a reader's nested calls. Entry points turn it into an Expected with `catchRefusal`.
struct Refusal : std::exception {
    explicit Refusal(Diagnostic reason) : diagnostic(std::move(reason)) {}
    [[nodiscard]] const char* what() const noexcept override { return text.c_str(); }

    Diagnostic diagnostic;
    std::string text = toText(diagnostic.cause);
};

[[noreturn]] void refuse(Message cause);
[[noreturn]] void refuseAt(Span span, Message cause, std::vector<Fix> fixes = {});

/// The value, or else a Refusal.
template <class T>
T orRefuse(Expected<T> outcome) {
    if (!outcome)
        throw Refusal(std::move(outcome.error()));
    if constexpr (!std::is_void_v<T>)
        return std::move(*outcome);
}

Place placeOf(std::string_view text, std::size_t offset);

/// Runs a reader of `text`, and gives its Refusal a line and a column.
template <class Reader>
auto catchRefusal(std::string_view text, const Reader& read) -> Expected<decltype(read())> {
    try {
        if constexpr (std::is_void_v<decltype(read())>) {
            read();
            return {};
        } else {
            return read();
        }
    } catch (Refusal& refusal) {
        if (refusal.diagnostic.span && !refusal.diagnostic.place)
            refusal.diagnostic.place = placeOf(text, refusal.diagnostic.span->begin);
        return tl::unexpected(std::move(refusal.diagnostic));
    }
}

/// "SOURCE:LINE:COLUMN: cause", or "SOURCE: cause" when the fault has no place.
std::string toText(const Diagnostic& diagnostic, std::string_view source);

} // namespace phaselab
