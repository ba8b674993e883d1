#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace semrun::testing {

struct Ran {
    int status;
    std::string out;
    std::string err;

    std::string all() const { return out + err; }
};

/// A folder of its own for one test, in which the built commands run as a user would run them.
class Shell {
public:
    Shell();
    Shell(const Shell&) = delete;
    Shell& operator=(const Shell&) = delete;
    ~Shell();

    /// Runs a line of bash in the folder, where `corpus` is the project's.
    Ran run(const std::string& line) const;
    void write(const std::string& name, const std::string& text) const;
    std::string read(const std::string& name) const;

private:
    std::filesystem::path folder_;
};

/// As one word of bash.
std::string shell_word(const std::string& text);
std::vector<std::string> lines_of(const std::string& text);

}  // namespace semrun::testing
