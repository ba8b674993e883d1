#pragma once

#include <string>

#include "tests/support/shell.h"

namespace semrun::testing {

/// The text is main.pl, up to a line `%% NAME` that starts another file.
inline void write_files(const Shell& shell, const std::string& text) {
    std::string name = "main.pl";
    std::string content;
    for (const std::string& line : lines_of(text)) {
        if (line.starts_with("%% ")) {
            shell.write(name, content);
            name = line.substr(3);
            content.clear();
        } else {
            content += line + '\n';
        }
    }
    shell.write(name, content);
}

}  // namespace semrun::testing
