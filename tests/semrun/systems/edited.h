#pragma once

#include <gtest/gtest.h>

#include <string>

#include "tests/support/shell.h"

namespace semrun::testing {

/// One change to a system of the corpus: the rule of that name gives way to some text.
struct Edit {
    std::string system;
    std::string rule;
    std::string text;
};

/// Writes `mine.rules`. The new text stands on the rule's line, and its last clause has the rule's name.
inline void write_edited(const Shell& shell, const Edit& edit) {
    std::string file;
    int found = 0;
    for (const std::string& line : lines_of(shell.read("corpus/rules/" + edit.system + ".rules"))) {
        const std::string label = "% rule: " + edit.rule;
        found += line.ends_with(label) ? 1 : 0;
        file +=
            (line.ends_with(label) ? edit.text + ' ' + (edit.text.empty() ? "" : label) : line) +
            '\n';
    }
    ASSERT_EQ(found, 1) << edit.rule;
    shell.write("mine.rules", file);
}

}  // namespace semrun::testing
