#include "machines/prolog/short_cuts.h"

#include <algorithm>

namespace semrun::prolog {
namespace {

Shortly holds_if(bool holds) { return holds ? Shortly::holds : Shortly::fails; }

template <bool (Term::*test)() const, bool wanted = true>
Shortly root_is(const Closure& goal, Bindings& bindings) {
    return holds_if((goal.arg(0).build(bindings.heap).*test)() == wanted);
}

template <bool wanted>
Shortly words_are_same(const Closure& goal, Bindings& bindings) {
    Term left = goal.arg(0).build(bindings.heap);
    Term right = goal.arg(1).build(bindings.heap);
    if (left != right && left.tag() == right.tag() && (left.is_compound() || left.is_boxed()))
        return Shortly::undecided;
    return holds_if((left == right) == wanted);
}

Shortly functor_of(const Closure& goal, Bindings& bindings) {
    Arena& heap = bindings.heap;
    Term term = goal.arg(0).build(heap);
    Term name = goal.arg(1).build(heap);
    Term arity = goal.arg(2).build(heap);
    if (term.is_callable()) {
        return holds_if(bindings.unify(name, term.name()) &&
                        bindings.unify(arity, Term::small(term.arity())));
    }
    if (!term.is_variable() || !name.is_atom() || !arity.is_small() || arity.small_value() < 1 ||
        arity.small_value() > Functor::max_arity)
        return Shortly::undecided;
    const auto count = static_cast<std::uint32_t>(arity.small_value());
    Term* const cells = heap.variables(count + 1).data();
    *cells = Term::header({name.atom(), count});
    bindings.bind(term, Term::compound(cells));
    return Shortly::holds;
}

Shortly argument_of(const Closure& goal, Bindings& bindings) {
    Term index = goal.arg(0).build(bindings.heap);
    Term term = goal.arg(1).build(bindings.heap);
    if (!index.is_small() || !term.is_compound() || index.small_value() < 1 ||
        index.small_value() > term.arity())
        return Shortly::undecided;
    return holds_if(
        bindings.unify(goal.arg(2).build(bindings.heap), term.cell()[index.small_value()]));
}

struct NamedShortCut {
    std::string_view name;
    std::uint32_t arity;
    ShortCut function;
};

constexpr auto named_short_cuts = std::to_array<NamedShortCut>({
    {"var", 1, root_is<&Term::is_variable>},
    {"nonvar", 1, root_is<&Term::is_variable, false>},
    {"atom", 1, root_is<&Term::is_atom>},
    {"number", 1, root_is<&Term::is_number>},
    {"integer", 1, root_is<&Term::is_integer>},
    {"atomic", 1, root_is<&Term::is_atomic>},
    {"compound", 1, root_is<&Term::is_compound>},
    {"==", 2, words_are_same<true>},
    {"\\==", 2, words_are_same<false>},
    {"functor", 3, functor_of},
    {"arg", 3, argument_of},
});

}  // namespace

// What `swi` has in place of one of these has an id of its own, and so no short cut.
const std::vector<ShortCut>& short_cuts() {
    static const std::vector<ShortCut> by_id = [] {
        std::vector<ShortCut> functions;
        functions.reserve(builtin_table().size() + swi_builtin_table().size());
        for (const Builtin& builtin : builtin_table()) {
            const auto found = std::ranges::find_if(named_short_cuts, [&](const auto& named) {
                return named.name == builtin.name && named.arity == builtin.arity;
            });
            functions.push_back(found != named_short_cuts.end() ? found->function : nullptr);
        }
        functions.resize(functions.size() + swi_builtin_table().size());
        return functions;
    }();
    return by_id;
}

}  // namespace semrun::prolog
