#pragma once

#include <cstdint>
#include <map>
#include <string>

namespace semrun {

/// The files that a command has read, of which no output may take the place. They are kept by
/// name and compared by identity when it matters, since an editor may replace one in between.
class Inputs {
public:
    enum class Role : std::uint8_t { program, data, standard_input };

    void add(const std::string& path, Role role) { files_.try_emplace(path, role); }
    /// Throws InputError if `output` is one of them, by whatever name.
    void protect_from(const std::string& output) const;

private:
    std::map<std::string, Role> files_{{"/dev/stdin", Role::standard_input}};
};

}  // namespace semrun
