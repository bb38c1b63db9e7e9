#include "core/base/parallel.h"
#include "tests/support/suite.h"

namespace phaselab::test {

class ParallelTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void nestedLoopsVisitEachIndexOnce() {
        for (const std::size_t count : {0U, 1U, 2U, 60U}) {
            std::vector<int> visits(count * count);
            forEachInParallel(count, [&](std::size_t row) {
                forEachInParallel(count, [&](std::size_t column) { ++visits[row * count + column]; });
            });
            QVERIFY(visits == std::vector(count * count, 1));
        }
    }

    void theFirstFailureIsPassedOn() {
        for (int round = 0; round < 50; ++round) {
            std::string caught;
            try {
                forEachInParallel(40, [](std::size_t index) {
                    if (index >= 7)
                        throw std::runtime_error(std::to_string(index));
                });
            } catch (const std::runtime_error& error) {
                caught = error.what();
            }
            QCOMPARE(caught, "7");
        }
    }
};

const bool parallelTest = registerSuite<ParallelTest>();

} // namespace phaselab::test

#include "parallel_test.moc"
