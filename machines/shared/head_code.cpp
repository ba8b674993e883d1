#include "machines/shared/head_code.h"

#include <array>

namespace semrun {
namespace {

void mark_if_ground(Term* header, const Term* end) {
    while (--end != header) {
        if (!end->known_ground()) return;
    }
    header->set(Term::Flag::ground);
}

}  // namespace

// Slots are numbered in the order in which this walk meets them, so a count tells which are known.
std::optional<HeadCode> HeadCode::of(Term head, std::uint32_t slots) {
    HeadCode result;
    result.slots_ = slots;
    std::vector<Instruction>& code = result.code_;
    code.reserve(head.arity() + 1);
    std::uint32_t known = 0;
    std::vector<std::span<const Term>> outer;
    for (std::span<const Term> rest = head.args(); !rest.empty() || !outer.empty();) {
        if (rest.empty()) {
            code.push_back({Kind::close});
            rest = outer.back();
            outer.pop_back();
            continue;
        }
        const Term part = rest.front();
        rest = rest.subspan(1);
        if (part.is_slot()) {
            const bool is_first = part.slot_index() == known;
            code.push_back({is_first ? Kind::first : Kind::again, part.slot_index()});
            if (is_first) ++known;
        } else if (part.known_ground()) {
            code.push_back(
                {part.is_atom() || part.is_small() ? Kind::constant : Kind::ground, 0, part});
        } else {
            code.push_back({rest.empty() ? Kind::open_last : Kind::open, 0, *part.cell()});
            if (!rest.empty()) outer.push_back(rest);
            if (outer.size() > deepest) return std::nullopt;
            rest = part.args();
        }
    }
    code.push_back({Kind::done, known});
    return result;
}

/// Builds at `place` the compound that starts at `open`, unless `variable` would occur in it. Gives
/// the instruction that ends it, or null.
[[gnu::always_inline]] inline const HeadCode::Instruction* HeadCode::build(
    const Instruction* open, Term variable, Term* place, Term* values, Bindings& bindings) {
    struct Unfinished {
        Term* header;
        Term* next;
    };
    std::array<Unfinished, deepest> outer;
    std::size_t depth = 0;
    Term* header = nullptr;
    for (const Instruction* at = open;; ++at) {
        switch (at->kind) {
            case Kind::first: values[at->slot] = *place = Term::variable(place); break;
            case Kind::again:
                *place = values[at->slot].deref();
                if (bindings.would_cycle(variable, *place)) return nullptr;
                break;
            case Kind::constant:
            case Kind::ground: *place = at->term; break;
            case Kind::open:
                if (at != open) outer[depth++] = {header, place + 1};
                [[fallthrough]];
            case Kind::open_last:
                header = bindings.heap.allocate(at->term.header_functor().arity() + 1);
                *header = at->term;
                *place = Term::compound(header);
                place = header;
                break;
            case Kind::close:
            case Kind::done:
                mark_if_ground(header, place);
                if (depth == 0) return at;
                header = outer[--depth].header;
                place = outer[depth].next - 1;
                break;
            default: __builtin_unreachable();
        }
        ++place;
    }
}

bool HeadCode::match(const Term* arguments, Term* values, Bindings& bindings) const {
    std::array<const Term*, deepest> outer;
    std::size_t depth = 0;
    const Term* next = arguments;
    for (const Instruction* at = code_.data();; ++at) {
        switch (at->kind) {
            case Kind::first: values[at->slot] = *next++; break;
            case Kind::again:
                if (!bindings.unify(values[at->slot], *next++)) return false;
                break;
            case Kind::constant: {
                const Term given = (next++)->deref();
                if (given == at->term) break;
                if (!given.is_variable()) return false;
                bindings.bind(given, at->term);
                break;
            }
            case Kind::ground:
                if (!bindings.unify(at->term, *next++)) return false;
                break;
            case Kind::open: outer[depth++] = next + 1; [[fallthrough]];
            case Kind::open_last: {
                const Term given = next->deref();
                if (given.is_compound()) {
                    if (given.cell()->header_functor() != at->term.header_functor()) return false;
                    next = given.cell() + 1;
                    break;
                }
                if (!given.is_variable()) return false;
                Term built;
                const Instruction* const end = build(at, given, &built, values, bindings);
                if (end == nullptr) return false;
                bindings.bind(given, built);
                at = end - 1;
                break;
            }
            case Kind::close: next = outer[--depth]; break;
            case Kind::done:
                for (Term* value = values + at->slot; value != values + slots_; ++value)
                    *value = Term::variable(value);
                return true;
            default: __builtin_unreachable();
        }
    }
}

}  // namespace semrun
