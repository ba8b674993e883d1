#pragma once

#include <functional>
#include <memory>
#include <string>
#include <unordered_map>

#include "semantics/terms/term.h"

namespace semrun {

/// For `WriteOptions::variable_name`: `_1`, `_2`, … in order of first appearance. Copies of it go on
/// with one numbering.
inline std::function<std::string(Term)> variable_numbering() {
    auto numbers = std::make_shared<std::unordered_map<Term, std::size_t, TermHash>>();
    return [numbers](Term variable) {
        return '_' +
               std::to_string(numbers->try_emplace(variable, numbers->size() + 1).first->second);
    };
}

}  // namespace semrun
