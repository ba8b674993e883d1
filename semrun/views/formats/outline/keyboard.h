#pragma once

#include <map>
#include <set>
#include <string>
#include <string_view>

#include "semantics/syntax/syntax.h"

namespace semrun {

/// Spells the judgments of one file in ASCII, in a way that semcheck reads as the same.
class Keyboard {
public:
    /// Has to see all the text first, so that no two variables get one name.
    void meet(std::string_view text);
    std::string spell(std::string_view text);

private:
    std::string variable(std::string_view name);

    Syntax syntax_;
    std::set<std::string, std::less<>> taken_;
    std::map<std::string, std::string, std::less<>> names_;
};

}  // namespace semrun
