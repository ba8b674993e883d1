#include "tests/fuzz/semcheck_target.h"

// The header is given, so that the fuzzer's time goes to what follows it.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    semrun::testing::check_bytes("{\"certificate\": \"semrun\", \"version\": 1}\n" +
                                 std::string(data, data + size));
    return 0;
}
