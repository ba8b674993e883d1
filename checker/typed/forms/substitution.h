#pragma once

#include <string_view>
#include <utility>
#include <vector>

#include "checker/typed/forms/phrasing.h"

namespace semrun::typed {

/// A variable of the student's, and what a step makes of it.
struct Binding {
    Term variable, value;
};

/// Checks `X = a, Y = f(Z)` or `{X/a, Y/f(Z)}`, if there are any words. It is right if it gives these
/// variables these values, up to the names of new ones. `what` is for the message.
void check_substitution(Words words, std::vector<Binding> bindings, std::string_view what,
                        const Line& line, Sheet& sheet);

}  // namespace semrun::typed
