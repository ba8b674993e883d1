#include "semantics/arithmetic/evaluate.h"

#include <boost/container/small_vector.hpp>
#include <cmath>
#include <compare>
#include <optional>
#include <unordered_map>
#include <utility>

#include "semantics/arithmetic/evaluable.h"
#include "semantics/terms/inspect.h"
#include "semantics/text/utf8.h"

namespace semrun {
namespace {

using namespace arithmetic;

constexpr std::uint32_t highest_arity = 3;
using ByArity = std::array<Function, highest_arity + 1>;

/// Well-known names are the same atoms in every program, and need no look-up by text.
struct Catalogue {
    explicit Catalogue(std::span<const Evaluable> overriding) {
        for (const auto family :
             {mixed_functions(), integer_functions(), float_functions(), overriding}) {
            for (const Evaluable& entry : family) by_name[entry.name].at(entry.arity) = entry.apply;
        }
        for (std::size_t i = 0; i < by_atom.size(); ++i) by_atom[i] = by_name[well_known_names[i]];
    }

    Function find(Functor functor, const Symbols& symbols) const {
        if (functor.arity() > highest_arity) return nullptr;
        const auto atom = static_cast<std::size_t>(functor.name());
        if (atom < by_atom.size()) return by_atom[atom][functor.arity()];
        const auto found = by_name.find(symbols.name(functor.name()));
        return found == by_name.end() ? nullptr : found->second[functor.arity()];
    }

    std::unordered_map<std::string_view, ByArity> by_name;
    std::array<ByArity, well_known_names.size()> by_atom = {};
};

const Catalogue& catalogue_of(Dialect dialect) {
    static const Catalogue usual({});
    if (dialect != Dialect::swi) return usual;
    static const Catalogue swi(swi_functions());
    return swi;
}

inline Function function_of(Term term, const Syntax& syntax) {
    const bool is_text = term.is_string() || term.is_cons();
    if (is_text && syntax.flags.dialect == Dialect::swi)
        throw PrologError("type_error", {Term(known("[]")), term});
    if (!term.is_callable()) throw instantiation_error();
    const Function function =
        catalogue_of(syntax.flags.dialect).find(term.functor(), syntax.symbols);
    if (function == nullptr) throw type_error("evaluable", term.functor());
    return function;
}

/// `"a"` is the code of `a`, whether it was read as codes, as characters or as a string.
Term without_quotes(Term term, const Syntax& syntax) {
    const auto code_or = [](std::string_view text, Term otherwise) {
        return count_characters(text) == 1 ? Term::small(take_character(text)) : otherwise;
    };
    if (term.is_string()) return code_or(term.text(), term);
    if (!term.is_cons() || syntax.flags.dialect == Dialect::iso || !term.arg(1).is_nil())
        return term;
    const Term item = term.arg(0);
    return code_or(item.is_atom() ? syntax.symbols.name(item.atom()) : "", item);
}

/// An expression that waits for the values of its arguments.
struct Pending {
    Term term;
    Function function;
    std::array<Term, highest_arity> values = {};
    std::uint32_t found = 0;
};

/// Shared subterms can make an expression exponentially large. So a long evaluation starts to
/// remember the values that it has found.
class KnownValues {
public:
    /// The term itself, if its value is not known.
    Term or_value(Term term) const {
        if (!values_) return term;
        const auto found = values_->find(term);
        return found == values_->end() ? term : found->second;
    }
    void note(Term term, Term value) {
        if (++evaluated_ == long_evaluation) values_.emplace();
        if (values_) values_->emplace(term, value);
    }

private:
    static constexpr std::size_t long_evaluation = std::size_t{1} << 16U;

    std::size_t evaluated_ = 0;
    std::optional<std::unordered_map<Term, Term, TermHash>> values_;
};

std::partial_ordering order_by_value(Term left, Term right) {
    if (left.is_small() && right.is_small()) return left.small_value() <=> right.small_value();
    if (!left.is_float() && !right.is_float()) {
        return big::compare(integer_value(left), integer_value(right));
    }
    if (!right.is_float()) return 0 <=> order_by_value(right, left);
    const double real = float_value(right);
    constexpr std::int64_t exact = std::int64_t{1} << 53U;
    if (left.is_float() || (left.is_small() && std::abs(left.small_value()) <= exact)) {
        return as_double(left) <=> real;
    }
    return big::compare(integer_value(left), real);
}

inline Term value_of(const Pending& whole, const Syntax& syntax, Arena& arena, Chance* chance) {
    const auto [x, y, z] = whole.values;
    try {
        return whole.function({x, y, syntax.flags.dialect, arena, chance, z});
    } catch (PrologError& error) {
        error.function = whole.term.functor();
        throw;
    }
}

Term evaluate_nested(Term expression, const Syntax& syntax, Arena& arena, Chance* chance) {
    constexpr std::size_t suspiciously_deep = 10'000;
    bool known_acyclic = false;
    boost::container::small_vector<Pending, 16> pending;
    KnownValues known_values;
    for (Term term = expression.deref();;) {
        // Down the first arguments, to a number.
        while (!(term = known_values.or_value(without_quotes(term, syntax))).is_number()) {
            const Function function = function_of(term, syntax);
            if (term.is_compound()) pending.push_back({term, function});
            term = term.is_compound() ? term.arg(0)
                                      : value_of({term, function}, syntax, arena, chance);
            if (pending.size() == suspiciously_deep && !std::exchange(known_acyclic, true) &&
                !is_acyclic(expression)) {
                throw representation_error("acyclic_term");
            }
        }
        // Up, to an expression that has an argument with no value yet.
        for (; !pending.empty(); pending.pop_back()) {
            Pending& whole = pending.back();
            whole.values[whole.found++] = term;
            if (whole.found < whole.term.arity()) break;
            term = value_of(whole, syntax, arena, chance);
            known_values.note(whole.term, term);
        }
        if (pending.empty()) return term;
        term = pending.back().term.arg(pending.back().found);
    }
}

/// Most expressions are a few functions of two, which go faster on the C++ stack.
Term evaluate_shallow(Term term, const Syntax& syntax, Arena& arena, Chance* chance, int levels) {
    if (levels == 0 || term.args().size() != 2 || term.is_cons())
        return evaluate_nested(term, syntax, arena, chance);
    const auto value = [&](Term part) {
        return part.is_small() ? part : evaluate_shallow(part, syntax, arena, chance, levels - 1);
    };
    const Function function = function_of(term, syntax);
    return value_of({term, function, {value(term.arg(0)), value(term.arg(1))}}, syntax, arena,
                    chance);
}

}  // namespace

// The SplitMix64 generator of Steele, Lea and Flood.
std::uint64_t Chance::next_random() {
    std::uint64_t bits = random_state += 0x9E3779B97F4A7C15U;
    bits = (bits ^ bits >> 30U) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ bits >> 27U) * 0x94D049BB133111EBU;
    return bits ^ bits >> 31U;
}

Term evaluate(Term expression, const Syntax& syntax, Arena& arena, Chance* chance) {
    const Term term = expression.deref();
    return term.is_small() ? term : evaluate_shallow(term, syntax, arena, chance, 4);
}

bool compare_numbers(Atom relation, Term left, Term right) {
    const std::partial_ordering order = order_by_value(left, right);
    if (relation == known("<")) return order < 0;
    if (relation == known(">")) return order > 0;
    if (relation == known("=<")) return order <= 0;
    if (relation == known(">=")) return order >= 0;
    return (order == 0) == (relation == known("=:="));
}

}  // namespace semrun
