// Lengths, places and members of lists.
#include "semantics/builtins/arguments.h"

#include <algorithm>

namespace semrun::prolog {
namespace {

Term fresh_list(Call& call, std::int64_t length, Term tail) {
    constexpr std::size_t cons_size = 3;
    const std::span<Term> cells =
        call.heap().variables(as_size(cons_size * static_cast<std::uint64_t>(length)));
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
        wanted.value_or(call.progress() ? call.progress().small_value() : least);
    if (!wanted) call.retry(Term::small(length + 1));
    return call.unify(tail, fresh_list(call, length - least, known("[]"))) &&
           call.unify(call.arg(1), Term::small(length));
}

/// Unifies the item that has so many before it, and lengthens a partial list if need be.
bool place(Call& call, std::int64_t before, Term list, Term item) {
    constexpr std::int64_t suspiciously_far = 1 << 24;
    if (before > suspiciously_far) partial_list_argument(list);
    for (; before > 0 && list.is_cons(); --before) list = list.arg(1);
    if (list.is_cons()) return before == 0 && call.unify(item, list.arg(0));
    if (!list.is_variable() || before < 0) return false;
    const Term cons = call.heap().compound(known("."), {item, call.heap().variable()});
    return call.unify(list, fresh_list(call, before, cons));
}

/// Past the end of a partial list, all places are alike. Should the occurs check refuse one, it would
/// refuse them for ever, and this gives up.
bool may_go_on(Call& call, Term wanted, Term found) {
    if (call.unifiable(wanted, found)) return true;
    call.at_best(Standing::partial);
    return false;
}

/// nth0/3 and nth1/3. Progress is `'$record'(Index, Rest, Skipped)`: the item is so far into Rest.
template <std::int64_t First>
bool nth(Call& call) {
    if (const auto index = optional_integer(call.arg(0)))
        return place(call, *index - First, call.arg(1), call.arg(2));
    Arena& heap = call.heap();
    const Term at = call.progress();
    const Term index = at ? at.arg(0) : Term::small(First);
    const Term rest = at ? at.arg(1) : call.arg(1);
    const std::int64_t skipped = at ? at.arg(2).small_value() : 0;
    if (rest.is_variable()) {
        const Term cons = heap.compound(known("."), {call.arg(2), heap.variable()});
        if (!may_go_on(call, pair(call, call.arg(0), rest), pair(call, index, cons))) return false;
    }
    const Term later = rest.is_cons() ? rest.arg(1) : rest;
    if (later.is_cons() || later.is_variable()) {
        call.retry(
            heap.compound(known("$record"), {Term::small(index.small_value() + 1), later,
                                             Term::small(rest.is_cons() ? 0 : skipped + 1)}));
    }
    return place(call, skipped, rest, call.arg(2)) && call.unify(call.arg(0), index);
}

/// nth0/4 and nth1/4: `nth(Index, List, Item, Others)`. Progress is the number of items before.
template <std::int64_t First>
bool nth_and_others(Call& call) {
    if (const Term given = call.arg(0); call.swi() && !given.is_variable() &&
                                        (!given.is_integer() || integer_argument(given) < First))
        throw type_error(First == 0 ? "nonneg" : "positive_integer", given);
    const auto index = optional_count(call.arg(0));
    const std::int64_t before = index             ? *index - First
                                : call.progress() ? call.progress().small_value()
                                                  : 0;
    const auto [length, tail] = list_shape(call.arg(1));
    const auto [others, others_tail] = list_shape(call.arg(3));
    const auto fits = [&, length = length, others = others, open = tail.is_variable(),
                       others_open = others_tail.is_variable()](std::int64_t count) {
        return count >= 0 && (open || count < length) && (others_open || count <= others);
    };
    if (!fits(before)) return false;
    Arena& heap = call.heap();
    const std::span<Term> front = heap.variables(as_size(before));
    const Term back = heap.variable();
    const Term list = heap.list(front, heap.compound(known("."), {call.arg(2), back}));
    const Term solution = heap.compound(call.goal().name(), {Term::small(before + First), list,
                                                             call.arg(2), heap.list(front, back)});
    if (!index && before > length + others && !may_go_on(call, call.goal(), solution)) return false;
    if (!index && fits(before + 1)) call.retry(Term::small(before + 1));
    return call.unify(call.goal(), solution);
}

/// The first solution of member/2. That is all that member/2 says, unless a later item adds to it.
bool memberchk(Call& call) {
    const Term item = call.arg(0);
    const auto first_match = [&](Term list) {
        constexpr std::size_t suspiciously_long = 1 << 24;
        for (std::size_t count = 0; list.is_cons() && !call.unifiable(item, list.arg(0));) {
            if (++count == suspiciously_long) partial_list_argument(list);
            list = list.arg(1);
        }
        return list;
    };
    const Term found = first_match(call.arg(1));
    if (call.swi() && !found.is_cons()) partial_list_argument(found);
    if (found.is_variable()) call.at_best(Standing::partial);
    if (call.judged && found.is_cons() && !identical(item, found.arg(0))) {
        const Term later = first_match(found.arg(1));
        if (later.is_cons() || later.is_variable()) call.at_best(Standing::partial);
    }
    return place(call, 0, found, item);
}

constexpr auto lists_table = std::to_array<Definition<Call>>({
    {"length", 2, length},
    {"nth0", 3, nth<0>},
    {"nth1", 3, nth<1>},
    {"nth0", 4, nth_and_others<0>},
    {"nth1", 4, nth_and_others<1>},
    {"memberchk", 2, memberchk},
});

}  // namespace

Functions list_functions() { return lists_table; }

}  // namespace semrun::prolog
