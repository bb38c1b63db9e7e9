#include "core/base/files.h"
#include "tests/fuzz/properties.h"

extern "C" int LLVMFuzzerTestOneInput(const char* bytes, std::size_t size) {
    if (const auto text = phaselab::decodeText({bytes, size}))
        phaselab::test::checkData(*text);
    return 0;
}
