#pragma once

#include <map>
#include <optional>
#include <unordered_map>
#include <vector>

#include "semantics/terms/term.h"

namespace semrun {

/// What a meta-predicate takes an argument for.
enum class MetaArgument : std::uint8_t {
    data,
    goal,      ///< `0` or `^`
    closure,   ///< `1` to `9` or `//`
    sensitive  ///< `:`, such as a clause to be asserted
};

/// What the names in each module stand for. A program is flat all the same: a predicate that `user`
/// sees has its own name there, and any other is called 'MODULE:NAME'.
struct Modules {
    struct Module {
        /// Where a name is looked up next.
        Atom parent = known("user");
        /// The flat name of each predicate that it defines or imports, by `Functor::bits`.
        std::unordered_map<std::uint64_t, Atom> names = {};
    };

    /// The flat name, if the module or one that it inherits from has the predicate.
    std::optional<Atom> look_up(Atom module, Functor functor) const {
        for (;;) {
            const auto scope = declared.find(module);
            if (scope == declared.end()) return std::nullopt;
            const auto found = scope->second.names.find(functor.bits());
            if (found != scope->second.names.end()) return found->second;
            if (module == known("user")) return std::nullopt;
            module = scope->second.parent;
        }
    }

    std::map<Atom, Module> declared = {{known("user"), {}}};
    /// The program's own, by their flat functors.
    std::unordered_map<std::uint64_t, std::vector<MetaArgument>> meta_predicates;
};

}  // namespace semrun
