#include "semantics/terms/symbols.h"

namespace semrun {

Symbols::Symbols(Dialect dialect) {
    atoms_.reserve(512);
    const bool swi = dialect == Dialect::swi;
    for (const std::string_view name : well_known_names) intern(swi && name == "." ? "[|]" : name);
    if (swi) atoms_.erase("[]");
}

Atom Symbols::ascii(char character) {
    Atom& atom = ascii_[static_cast<unsigned char>(character)];
    return atom != known("[]") ? atom : atom = intern({&character, 1});
}

Atom Symbols::intern(std::string_view name) {
    if (const auto found = atoms_.find(name); found != atoms_.end()) return found->second;
    constexpr std::size_t entry_overhead = 96;
    const Atom atom{static_cast<std::uint32_t>(names_.size())};
    atoms_.emplace(names_.emplace_back(name), atom);
    bytes_ += name.size() + entry_overhead;
    return atom;
}

}  // namespace semrun
