#pragma once

#include "core/base/diagnostic.h"
#include "core/base/rational.h"
#include "core/numeric/range.h"

#include <nlohmann/json.hpp>

namespace phaselab {

using Json = nlohmann::ordered_json;

/// A part of a JSON document that knows its path. What is not as asked for is refused, with that path.
class JsonField {
public:
    explicit JsonField(const Json& value, std::string path = {}, std::string key = {})
        : value_(value), path_(std::move(path)), key_(std::move(key)) {}

    [[nodiscard]] const std::string& key() const { return key_; }
    [[nodiscard]] bool isText() const { return value_.is_string(); }

    [[nodiscard]] bool flag() const;
    [[nodiscard]] double number() const;
    [[nodiscard]] std::string text() const;
    /// A number, or a constant in quotes such as "8/3".
    [[nodiscard]] Rational rational() const;
    /// The items of a list of two numbers.
    [[nodiscard]] std::pair<JsonField, JsonField> pair() const;
    [[nodiscard]] Range range() const;
    [[nodiscard]] std::vector<JsonField> items() const;
    [[nodiscard]] std::vector<JsonField> members() const;
    [[nodiscard]] std::optional<JsonField> find(const std::string& key) const;
    [[nodiscard]] JsonField at(const std::string& key) const;

    /// A misspelt member would otherwise be lost in silence.
    void allowOnly(const std::vector<std::string_view>& keys) const;
    [[noreturn]] void refuseBecause(const Message& cause) const;

private:
    const Json& value_;
    std::string path_;
    std::string key_;
};

/// Throws a Refusal with the place of a syntax error.
Json parseJson(std::string_view text);

/// Indented, with what is short kept on one line.
std::string readableText(const Json& value);

} // namespace phaselab
