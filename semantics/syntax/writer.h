#pragma once

#include <functional>
#include <string>

#include "semantics/syntax/syntax.h"
#include "semantics/terms/term.h"

namespace semrun {

/// The defaults are those of `writeq/1`.
struct WriteOptions {
    bool quoted = true;
    bool ignore_ops = false;
    bool numbervars = true;
    /// A space after the comma between arguments and between list items.
    bool spacing = false;
    /// An operator term of a higher priority is put in brackets.
    int priority = 1200;
    /// Deeper subterms and later list items become `...`; 0 for no limit.
    std::size_t max_depth = 0;
    /// Writing stops with `...` after about this many bytes; 0 for no limit.
    std::size_t max_length = 0;
    /// Names a variable or a slot. Without it, the name is `_` and a number.
    std::function<std::string(Term)> variable_name = {};
};

/// With the defaults, the text reads back as the same term. A cyclic term is written finitely.
std::string write_term(Term term, const Syntax& syntax, const WriteOptions& options = {});
/// `plus/3`
std::string write_indicator(Functor functor, const Syntax& syntax);

}  // namespace semrun
