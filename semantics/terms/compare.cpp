#include <cmath>
#include <unordered_map>

#include "semantics/terms/inspect.h"
#include "semantics/terms/numbers.h"
#include "semantics/terms/pair_walk.h"

namespace semrun {
namespace {

using Order = std::strong_ordering;
using TermMap = std::unordered_map<Term, Term, TermHash>;

bool is_unknown(Term term) { return term.is_variable() || term.is_slot(); }

int rank(Term term) {
    if (is_unknown(term)) return 0;
    if (term.is_number()) return 1;
    if (term.is_string()) return 2;
    return term.is_atom() ? 3 : 4;
}

// Of a float and an integer with the same value, the float is the lesser.
Order order_numbers(Term left, Term right, Dialect dialect) {
    if (left.is_small() && right.is_small()) return left.small_value() <=> right.small_value();
    if (left.is_float() && right.is_float()) {
        return std::strong_order(float_value(left), float_value(right));
    }
    if (!left.is_float() && !right.is_float()) {
        return big::compare(integer_value(left), integer_value(right));
    }
    if (dialect == Dialect::iso) return left.is_float() ? Order::less : Order::greater;
    const double real = float_value(left.is_float() ? left : right);
    const big::Integer integer = integer_value(left.is_float() ? right : left);
    const bool float_is_less =
        std::isnan(real) ? std::signbit(real) : big::compare(integer, real) >= 0;
    return float_is_less == left.is_float() ? Order::less : Order::greater;
}

Order order_roots(Term left, Term right, const Symbols& symbols, Dialect dialect) {
    if (rank(left) != rank(right)) return rank(left) <=> rank(right);
    if (is_unknown(left)) return left.word() <=> right.word();
    if (left.is_number()) return order_numbers(left, right, dialect);
    if (left.is_string()) return left.text() <=> right.text();
    if (dialect == Dialect::swi && left.is_nil() != right.is_nil())
        return right.is_nil() <=> left.is_nil();
    if (left.arity() != right.arity()) return left.arity() <=> right.arity();
    return symbols.name(left.name()) <=> symbols.name(right.name());
}

}  // namespace

bool identical(Term left, Term right) {
    if (left.deref() == right.deref()) return true;
    for (PairWalk walk(left, right); !walk.done();) {
        const auto [a, b] = walk.next();
        if (a != b && !walk.open(a, b) && !same_box(a, b)) return false;
    }
    return true;
}

Order compare_terms(Term left, Term right, const Symbols& symbols, Dialect dialect) {
    left = left.deref();
    right = right.deref();
    if (!left.is_compound() || !right.is_compound())
        return order_roots(left, right, symbols, dialect);
    for (PairWalk walk(left, right); !walk.done();) {
        const auto [a, b] = walk.next();
        if (a == b || walk.open(a, b)) continue;
        if (const Order order = order_roots(a, b, symbols, dialect); order != Order::equal)
            return order;
    }
    return Order::equal;
}

bool is_instance(Term instance, Term general) {
    TermMap values;
    for (PairWalk walk(general, instance); !walk.done();) {
        const auto [a, b] = walk.next();
        if (is_unknown(a)) {
            if (!identical(values.try_emplace(a, b).first->second, b)) return false;
        } else if (!(a == b && a.known_ground()) && !walk.open(a, b) && !same_box(a, b)) {
            return false;
        }
    }
    return true;
}

bool is_variant(Term left, Term right) {
    return is_instance(left, right) && is_instance(right, left);
}

}  // namespace semrun
