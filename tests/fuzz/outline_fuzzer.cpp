#include "tests/fuzz/semcheck_target.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    semrun::testing::check_bytes(std::string(data, data + size));
    return 0;
}
