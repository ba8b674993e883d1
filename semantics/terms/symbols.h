#pragma once

#include <array>
#include <cstdint>
#include <deque>
#include <string>
#include <string_view>
#include <unordered_map>

#include "semantics/terms/flags.h"

namespace semrun {

/// An interned name. It means something only beside the Symbols that made it.
enum class Atom : std::uint32_t {};

/// Every symbol table starts with these, so that code can name them at compile time.
inline constexpr auto well_known_names = std::to_array<std::string_view>(
    {"[]",  ".",    "{}",  ",",   ";",    "->",   "*->",     ":-",          "?-",    "-->",
     "!",   "\\+",  "=",   "\\=", "true", "fail", "false",   "call",        "error", "is",
     "+",   "-",    "*",   "/",   "//",   "mod",  "<",       ">",           "=<",    ">=",
     "=:=", "=\\=", "^",   "|",   "$VAR", ":",    "$record", "end_of_file", ">>",    "<<",
     "/\\", "\\/",  "rem", "&",   "⊸",    "top",  "forall",  "exists",      "user",  "=>"});

/// A well-known atom. Any other name does not compile.
consteval Atom known(std::string_view name) {
    std::uint32_t index = 0;
    while (well_known_names.at(index) != name) ++index;
    return Atom{index};
}

class Symbols {
public:
    /// Under `swi`, `known(".")` is spelled `[|]`, and `known("[]")` is not the atom '[]'.
    explicit Symbols(Dialect dialect = Dialect::relaxed);
    Symbols(const Symbols&) = delete;
    Symbols& operator=(const Symbols&) = delete;

    /// Names are UTF-8.
    Atom intern(std::string_view name);
    /// The atom of one ASCII character.
    Atom ascii(char character);
    std::string_view name(Atom atom) const { return names_[static_cast<std::size_t>(atom)]; }
    /// About how much memory the table holds, for the memory budget.
    std::size_t bytes() const { return bytes_; }

private:
    std::deque<std::string> names_;
    std::unordered_map<std::string_view, Atom> atoms_;
    std::array<Atom, 128> ascii_ = {};  ///< `[]` until it is needed
    std::size_t bytes_ = 0;
};

}  // namespace semrun
