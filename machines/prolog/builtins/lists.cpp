// Lengths, places and sorting.
#include "machines/prolog/builtins/lists.h"

#include <algorithm>

namespace semrun::prolog {
namespace {

using Direction = SortOrder::Direction;
using Duplicates = SortOrder::Duplicates;

Term fresh_list(Call& call, std::int64_t length, Term tail) {
    constexpr std::size_t cons_size = 3;
    const std::span<Term> cells =
        call.heap().variables(cons_size * static_cast<std::size_t>(length));
    for (std::size_t end = cells.size(); end > 0; end -= cons_size) {
        Term* const cons = &cells[end - cons_size];
        cons[0] = Term::header(known(".", 2));
        cons[2] = tail;
        tail = Term::compound(cons);
    }
    return tail;
}

bool length(Call& call) {
    const auto wanted = optional_count(call.arg(1));
    const auto [least, tail] = partial_list_argument(call.arg(0));
    if (tail.is_nil()) return call.unify(call.arg(1), Term::small(least));
    if (tail == call.arg(1) || wanted.value_or(least) < least) return false;
    const std::int64_t length =
        wanted.value_or(call.progress() ? call.progress()->term.small_value() : least);
    if (!wanted) call.retry(Term::small(length + 1));
    return call.unify(tail, fresh_list(call, length - least, known("[]"))) &&
           call.unify(call.arg(1), Term::small(length));
}

/// `'$item'(Index, Base, List, Item)`: nth0/3 and nth1/3, where the index is known.
bool item(Call& call) {
    std::int64_t before = integer_argument(call.arg(0)) - integer_argument(call.arg(1));
    constexpr std::int64_t suspiciously_far = 1 << 24;
    if (before > suspiciously_far) partial_list_argument(call.arg(2));
    if (before < 0) return false;
    Term rest = call.arg(2);
    for (; before > 0 && rest.is_cons(); --before) rest = rest.arg(1);
    if (rest.is_cons()) return call.unify(call.arg(3), rest.arg(0));
    if (!rest.is_variable()) return false;
    const Term cons = call.heap().compound(known("."), {call.arg(3), call.heap().variable()});
    return call.unify(rest, fresh_list(call, before, cons));
}

bool unify_sorted(Call& call, std::vector<Term> items, const SortOrder& order, Term result) {
    sort_terms(call, items, order);
    return call.unify(result, call.heap().list(items));
}

template <Duplicates duplicates>
bool sort(Call& call) {
    std::vector<Term> items = list_argument(call.arg(0));
    partial_list_argument(call.arg(1));
    return unify_sorted(call, std::move(items), {.duplicates = duplicates}, call.arg(1));
}

bool keysort(Call& call) {
    const auto check = [](Term item) {
        if (!item.is_variable() && !item.is(known("-", 2))) throw type_error("pair", item);
    };
    std::vector<Term> items = list_argument(call.arg(0));
    for (const Term item : items) check(instantiated(item));
    partial_list_argument(call.arg(1));
    std::ranges::for_each(list_parts(call.arg(1)).items, check);
    return unify_sorted(call, std::move(items), {.key = 1}, call.arg(1));
}

/// `sort(Key, Order, List, Sorted)`
bool sort_by(Call& call) {
    const auto key = static_cast<std::size_t>(*optional_count(instantiated(call.arg(0))));
    const std::string_view sign = call.name(atom_argument(call.arg(1)));
    if (sign != "@<" && sign != "@=<" && sign != "@>" && sign != "@>=")
        throw domain_error("order", call.arg(1));
    std::vector<Term> items = list_argument(call.arg(2));
    for (const Term item : items) {
        if (key <= item.args().size()) continue;
        if (!instantiated(item).is_compound()) throw type_error("compound", item);
        throw PrologError("existence_error", {"argument", call.arg(0), item});
    }
    const SortOrder order{key,
                          sign.starts_with("@>") ? Direction::descending : Direction::ascending,
                          sign.size() == 2 ? Duplicates::removed : Duplicates::kept};
    return unify_sorted(call, std::move(items), order, call.arg(3));
}

constexpr auto lists_table = std::to_array<Definition>({
    {"length", 2, length},
    {"$item", 4, item},
    {"sort", 2, sort<Duplicates::removed>},
    {"msort", 2, sort<Duplicates::kept>},
    {"keysort", 2, keysort},
    {"sort", 4, sort_by},
});

}  // namespace

void sort_terms(Call& call, std::vector<Term>& items, const SortOrder& order) {
    struct Entry {
        Term key, item;
    };
    std::vector<Entry> entries;
    entries.reserve(items.size());
    for (const Term item : items)
        entries.push_back({order.key == 0 ? item : item.arg(order.key - 1), item});
    const auto precedes = [&symbols = call.program().symbols, dialect = call.dialect()](Term a,
                                                                                        Term b) {
        if (a.is_small() && b.is_small()) return a.small_value() < b.small_value();
        return a != b && compare_terms(a, b, symbols, dialect) < 0;
    };
    const bool ascending = order.direction == Direction::ascending;
    std::stable_sort(entries.begin(), entries.end(), [&](const Entry& a, const Entry& b) {
        return ascending ? precedes(a.key, b.key) : precedes(b.key, a.key);
    });
    if (order.duplicates == Duplicates::removed) {
        const auto same = [](const Entry& a, const Entry& b) { return identical(a.key, b.key); };
        entries.erase(std::unique(entries.begin(), entries.end(), same), entries.end());
    }
    items.clear();
    for (const Entry& entry : entries) items.push_back(entry.item);
}

Family list_builtins() { return lists_table; }

}  // namespace semrun::prolog
