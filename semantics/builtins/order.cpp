// The standard order of terms, and sorting by it (ISO 8.4).

#include "semantics/builtins/order.h"

#include <algorithm>

#include "semantics/terms/pair_walk.h"

namespace semrun::prolog {
namespace {

using Direction = SortOrder::Direction;
using Duplicates = SortOrder::Duplicates;

/// The first place where two terms differ decides their order. A variable there may yet change it.
Standing standing_of_order(Term left, Term right) {
    for (PairWalk walk(left, right); !walk.done();) {
        const auto [a, b] = walk.next();
        if (a == b || walk.open(a, b) || same_box(a, b)) continue;
        if (a.is_variable() && b.is_variable()) return Standing::unordered;
        return a.is_variable() || b.is_variable() ? Standing::momentary : Standing::fact;
    }
    return Standing::fact;
}

std::strong_ordering order(Call& call, Term left, Term right) {
    if (call.judged) call.at_best(standing_of_order(left, right));
    return compare_terms(left, right, call.program().symbols, call.dialect());
}

template <bool (*holds)(std::partial_ordering)>
bool comparison(Call& call) {
    return holds(order(call, call.arg(0), call.arg(1)));
}

bool compare(Call& call) {
    const Term given = call.arg(0);
    const std::array<Term, 3> signs{known("<"), known("="), known(">")};
    if (!given.is_variable() && std::ranges::count(signs, Term(atom_argument(given))) == 0) {
        throw domain_error("order", given);
    }
    const auto result = order(call, call.arg(1), call.arg(2));
    return call.unify(given, result < 0 ? signs[0] : result == 0 ? signs[1] : signs[2]);
}

bool unify_sorted(Call& call, std::vector<Term> items, const SortOrder& order, Term result) {
    sort_terms(call.program(), items, order);
    const auto key = [&](Term item) { return order.key == 0 ? item : item.arg(order.key - 1); };
    for (std::size_t i = 1; call.judged && i < items.size(); ++i)
        call.at_best(standing_of_order(key(items[i - 1]), key(items[i])));
    return call.unify(result, call.heap().list(items));
}

template <Duplicates duplicates>
bool sort(Call& call) {
    std::vector<Term> items = list_argument(call.arg(0));
    if (!call.swi()) partial_list_argument(call.arg(1));
    return unify_sorted(call, std::move(items), {.duplicates = duplicates}, call.arg(1));
}

bool keysort(Call& call) {
    const auto check = [](Term item) {
        if (!item.is_variable() && !item.is(known("-", 2))) throw type_error("pair", item);
    };
    std::vector<Term> items = list_argument(call.arg(0));
    for (const Term item : items) check(instantiated(item));
    if (!call.swi()) {
        partial_list_argument(call.arg(1));
        std::ranges::for_each(list_parts(call.arg(1)).items, check);
    }
    return unify_sorted(call, std::move(items), {.key = 1}, call.arg(1));
}

/// `sort(Key, Order, List, Sorted)`
bool sort_by(Call& call) {
    if (call.swi() && integer_argument(call.arg(0)) < 0)
        throw domain_error("not_less_than_one", call.arg(0));
    const auto key = as_size(*optional_count(instantiated(call.arg(0))));
    const std::string_view given = call.name(atom_argument(call.arg(1)));
    const bool is_arithmetic = call.swi() && !given.starts_with('@');
    const std::string sign = (is_arithmetic ? "@" : "") + std::string(given);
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

constexpr auto order_table = std::to_array<Definition<Call>>({
    {"@<", 2, comparison<std::is_lt>},
    {"@>", 2, comparison<std::is_gt>},
    {"@=<", 2, comparison<std::is_lteq>},
    {"@>=", 2, comparison<std::is_gteq>},
    {"compare", 3, compare},
    {"sort", 2, sort<Duplicates::removed>},
    {"msort", 2, sort<Duplicates::kept>},
    {"keysort", 2, keysort},
    {"sort", 4, sort_by},
});

}  // namespace

void sort_terms(const Program& program, std::vector<Term>& items, const SortOrder& order) {
    struct Entry {
        Term key, item;
    };
    std::vector<Entry> entries;
    entries.reserve(items.size());
    for (const Term item : items)
        entries.push_back({order.key == 0 ? item : item.arg(order.key - 1), item});
    const auto precedes = [&symbols = program.symbols, dialect = program.flags.dialect](Term a,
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

Functions order_functions() { return order_table; }

}  // namespace semrun::prolog
