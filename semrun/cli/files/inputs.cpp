#include "semrun/cli/files/inputs.h"

#include <fmt/core.h>

#include <filesystem>

#include "semantics/text/diagnostic.h"

namespace semrun {
namespace {

std::string_view describe(Inputs::Role role) {
    switch (role) {
        case Inputs::Role::program: return "a file of the program";
        case Inputs::Role::data: return "a file that the program has opened";
        case Inputs::Role::standard_input: break;
    }
    return "standard input";
}

}  // namespace

void Inputs::protect_from(const std::string& output) const {
    std::error_code absent;
    if (output == "-" || !std::filesystem::is_regular_file(output, absent)) return;
    for (const auto& [path, role] : files_) {
        if (!std::filesystem::equivalent(path, output, absent)) continue;
        throw InputError(fmt::format("{} is {}, and would be overwritten", output, describe(role)));
    }
}

}  // namespace semrun
