#pragma once

#include <QTest>

#include <cmath>
#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <source_location>

namespace phaselab::test {

using Suites = std::map<std::string, std::function<std::unique_ptr<QObject>()>>;

inline Suites& suites() {
    static Suites all;
    return all;
}

/// Makes a test class runnable under the name of its file.
template <class Suite>
bool registerSuite(std::source_location place = std::source_location::current()) {
    suites()[std::filesystem::path(place.file_name()).stem().string()] = [] { return std::make_unique<Suite>(); };
    return true;
}

} // namespace phaselab::test

#define VERIFY_NEAR(actual, expected, within)                                                                          \
    QVERIFY2(std::abs((actual) - (expected)) <= (within),                                                              \
             qPrintable(QString("off by %1").arg(std::abs((actual) - (expected)))))
