#pragma once

#include <filesystem>
#include <optional>
#include <string>

// What the name of an output stands for.
namespace semrun {

/// With all symbolic links followed, also to a file that does not exist yet.
std::filesystem::path final_path(const std::string& name);

/// The descriptor that `-`, `/dev/stderr` or `/dev/fd/3` names, or a link to one of them does. So
/// does the name of the file into which standard output or standard error is redirected.
std::optional<int> descriptor_named(const std::string& name);

bool is_standard_output(const std::string& name);

/// Whether what is written to the one would spoil what is written to the other.
bool same_destination(const std::string& one, const std::string& other);

}  // namespace semrun
