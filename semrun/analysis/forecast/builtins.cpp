#include "semrun/analysis/forecast/builtins.h"

#include <algorithm>

#include "semantics/arithmetic/evaluate.h"
#include "semantics/builtins/functions.h"
#include "semantics/terms/inspect.h"
#include "semrun/core/run.h"

namespace semrun::forecast {
namespace {

bool is_among(std::string_view name, std::initializer_list<std::string_view> names) {
    return std::ranges::count(names, name) > 0;
}

Range integer_range(Term term, const Scene& scene) {
    const std::optional<Range> range = scene.range_of(term);
    if (!range) throw Unforeseeable{};
    return *range;
}

/// Of two integers, or variables that stand for them.
Truth compare_ranges(Atom relation, Term left, Term right, Scene& scene) {
    const auto allows = [&](int a, int b) {
        return compare_numbers(relation, Term::small(a), Term::small(b));
    };
    const Range a = integer_range(left, scene);
    const Range b = integer_range(right, scene);
    bool may_hold = false;
    bool may_fail = false;
    if (a.low < b.high) (allows(0, 1) ? may_hold : may_fail) = true;
    if (!a.meet(b).empty()) (allows(0, 0) ? may_hold : may_fail) = true;
    if (a.high > b.low) (allows(1, 0) ? may_hold : may_fail) = true;
    if (!may_hold || !may_fail) return may_hold ? Truth::always : Truth::never;
    const double gap = allows(0, 0) ? 0 : 1;
    const auto narrow = [&](Term term, double low, double high) {
        return scene.unify(term, scene.variable(Range::between(low, high))) != Truth::never;
    };
    constexpr double infinity = Range::infinity;
    const bool is_possible =
        (allows(1, 0) ||
         (narrow(left, -infinity, b.high - gap) && narrow(right, a.low + gap, infinity))) &&
        (allows(0, 1) ||
         (narrow(right, -infinity, a.high - gap) && narrow(left, b.low + gap, infinity)));
    return is_possible ? Truth::maybe : Truth::never;
}

/// A built-in with no last solution is like a predicate that succeeds, and then calls itself.
Behaviour generator(Shape goal, Shape solution) {
    return {.successes = {solution},
            .in_order = false,
            .calls = {{.goal = goal, .state = goal, .is_guarded = true, .passes_on = true}}};
}

Behaviour lengths(Shape shape, Term goal, Scene& scene, Shapes& shapes) {
    const auto [items, end] = spine_of(goal.arg(0), any_list.link);
    const Term length = goal.arg(1);
    const bool is_open = scene.has_sort<Free>(end) && end != length;
    const bool is_asked = scene.has_sort<Free>(length);
    const double least_wanted = is_asked ? 0 : integer_range(length, scene).low;
    if (least_wanted < 0 || (!is_open && !scene.is_of(end, any_list))) throw Unforeseeable{};
    const auto least = static_cast<double>(items);
    if (is_open) scene.unify(end, scene.variable(any_list));
    Truth truth =
        scene.unify(length, scene.variable(Range{least, end.is_nil() ? least : Range::infinity}));
    if (is_open && is_asked) return generator(shape, shapes.freeze(goal, scene));
    if (is_open && least_wanted >= least) truth = Truth::always;
    return Behaviour::test(truth, shapes.freeze(goal, scene));
}

Behaviour integers_between(Shape shape, Term goal, Scene& scene, Shapes& shapes,
                           const Symbols& symbols) {
    const bool is_open =
        goal.arg(1).is_atom() && is_among(symbols.name(goal.arg(1).atom()), {"inf", "infinite"});
    const Range low = integer_range(goal.arg(0), scene);
    const Range high = is_open ? Range{} : integer_range(goal.arg(1), scene);
    const bool is_asked = scene.has_sort<Free>(goal.arg(2));
    if (!is_asked) integer_range(goal.arg(2), scene);
    if (low.low > high.high ||
        scene.unify(goal.arg(2), scene.variable(Range{low.low, high.high})) == Truth::never)
        return Behaviour::failure();
    const Shape solution = shapes.freeze(goal, scene);
    if (is_open && is_asked) return generator(shape, solution);
    return {{solution},
            false,
            is_asked && low.high <= high.low ? Ending::after_success : Ending::any_time};
}

/// Whether the result may depend on which of two variables is older.
bool goes_by_order(std::string_view name, Term goal) {
    const auto is_named = [&](const auto& function) { return function.name == name; };
    return std::ranges::any_of(prolog::order_functions(), is_named) &&
           variables_of(goal).size() > 1;
}

}  // namespace

std::string_view Builtins::name_of(const Procedure& procedure) const {
    return real_.program.symbols.name(procedure.own_name);
}

// The recursion is no deeper than `depth`.
Term Builtins::value(Term expression, Scene& scene, int depth) {
    if (scene.range_of(expression)) return expression;
    if (is_ground(expression)) {
        numbers_.release(numbers_.base());
        const Term number = evaluate(expression, real_.syntax(), numbers_);
        return number.is_float() ? copy_term(number, scene.arena)
                                 : scene.variable(Range::of(number));
    }
    if (!expression.is_compound() || depth == 0) throw Unforeseeable{};
    std::vector<Range> arguments(expression.arity());
    for (std::size_t i = 0; i < arguments.size(); ++i)
        arguments[i] = integer_range(value(expression.arg(i), scene, depth - 1), scene);
    const auto result = values_of(real_.program.symbols.name(expression.name()), arguments);
    if (!result) throw Unforeseeable{};
    return scene.variable(*result);
}

Truth Builtins::arithmetic(Term goal, const Procedure& procedure, Scene& scene) {
    const Term right = value(goal.arg(1), scene);
    if (procedure.meaning == Meaning::evaluation) return scene.unify(goal.arg(0), right);
    const Term left = value(goal.arg(0), scene);
    if (!left.is_number() || !right.is_number())
        return compare_ranges(procedure.own_name, left, right, scene);
    return compare_numbers(procedure.own_name, left, right) ? Truth::always : Truth::never;
}

/// By a machine. None if it has many solutions.
std::optional<Behaviour> Builtins::run(Term goal, Shapes& shapes) {
    constexpr std::uint64_t many = 16;
    shapes.charge(200);
    quiet_.change_syntax().restore(real_.syntax().settings());
    const Clause query = make_query(goal);
    Behaviour behaviour = Behaviour::failure();
    std::vector<StoredTerm> answers;
    const RunResult result =
        run_query(quiet_, query, {.budget = {4 * many, std::size_t{1} << 20U}, .answers = many},
                  [&](const Found& found) {
                      answers.emplace_back(found.values);
                      return true;
                  });
    if (result.end == End::answer_limit) return std::nullopt;
    if (result.end != End::exhausted) throw Unforeseeable{};
    for (const StoredTerm& answer : answers) {
        Scene scene;
        const Term values = answer.instantiate(scene.arena);
        const Term solved = query.stored().instantiate(values.args(), scene.arena).arg(1);
        behaviour.then(Behaviour::test(Truth::always, shapes.freeze(solved, scene)));
    }
    return behaviour;
}

/// Whether output that can be done with an unbound variable can be with any term in its place, and
/// output that can be done with one integer can be with any.
bool Builtins::writes_any_term(Term goal, std::string_view name) const {
    if (goal.arity() == 1) {
        return is_among(name, {"write", "writeln", "writeq", "print", "write_canonical"}) ||
               (name == "tab" && goal.arg(0).is_variable());
    }
    if (name != "format" || !is_ground(goal.arg(0)) || !goal.arg(1).is_cons()) return false;
    std::string text;
    if (goal.arg(0).is_atom()) text = real_.program.symbols.name(goal.arg(0).atom());
    if (goal.arg(0).is_string()) text = goal.arg(0).text();
    for (const Term code : list_parts(goal.arg(0)).items) {
        if (!code.is_small()) return false;
        text += static_cast<char>(std::clamp<std::int64_t>(code.small_value(), 0, 127));
    }
    for (auto at = text.find('~'); at != std::string::npos; at = text.find('~', at + 2)) {
        if (std::string_view("wqpadn~").find(text[at + 1]) == std::string_view::npos) return false;
    }
    return list_parts(goal.arg(1)).tail.is_nil();
}

/// Of the built-ins that bind nothing.
std::optional<Behaviour> Builtins::test(Shape goal, const Procedure& procedure, Shapes& shapes) {
    const std::string_view name = name_of(procedure);
    Scene scene;
    const Term term = shapes.thaw(goal, scene);
    if (is_among(name, {"==", "\\==", "dif"})) {
        const bool is_same = identical(term.arg(0), term.arg(1));
        if (is_same || scene.unify(term.arg(0), term.arg(1), OccursCheck::off) == Truth::never)
            return Behaviour::test(is_same == (name == "==") ? Truth::always : Truth::never, goal);
        if (name == "dif") throw Unforeseeable{};
        return Behaviour::test(Truth::maybe, goal);
    }
    const bool is_of_kind = is_among(name, {"var", "nonvar", "atom", "number", "integer", "float",
                                            "atomic", "compound", "callable"});
    if (is_among(name, {"@<", "@>", "@=<", "@>=", "ground", "is_list"}) ||
        (is_of_kind && (scene.has_sort<Any>(term.arg(0)) || scene.has_sort<Chain>(term.arg(0)))))
        return Behaviour::test(Truth::maybe, goal);
    if (!is_of_kind && (procedure.meaning != Meaning::output || !writes_any_term(term, name)))
        return std::nullopt;
    // One instance is as good as another.
    for (const Term variable : variables_of(term)) {
        if (scene.has_sort<Range>(variable)) *variable.cell() = Term::small(1);
    }
    const std::optional<Behaviour> sample = run(term, shapes);
    if (!sample) return std::nullopt;
    return Behaviour::test(sample->successes.empty() ? Truth::never : Truth::always, goal);
}

Behaviour Builtins::call(Shape goal, const Procedure& procedure, Shapes& shapes) {
    const std::string_view name = name_of(procedure);
    if (name == "repeat") return generator(goal, goal);
    Scene scene;
    const Term term = shapes.thaw(goal, scene);
    const bool runs =
        procedure.meaning == Meaning::function || procedure.meaning == Meaning::output;
    std::optional<Behaviour> behaviour;
    if (runs && scene.is_exact(term) && !goes_by_order(name, term)) behaviour = run(term, shapes);
    if (!behaviour) behaviour = test(goal, procedure, shapes);
    if (behaviour) return *behaviour;
    if (name == "length") return lengths(goal, term, scene, shapes);
    if (name == "between")
        return integers_between(goal, term, scene, shapes, real_.program.symbols);
    if (name != "succ" || !scene.has_sort<Free>(term.arg(1))) throw Unforeseeable{};
    const Range before = integer_range(term.arg(0), scene);
    if (before.low < 0) throw Unforeseeable{};
    scene.unify(term.arg(1), scene.variable(Range::between(before.low + 1, before.high + 1)));
    return Behaviour::test(Truth::always, shapes.freeze(term, scene));
}

// The progress of between/3 is its next integer, and that of length/2 its next length.
Term Builtins::resumed(Term goal, const Procedure& procedure, Term progress, Scene& scene) const {
    const std::string_view name = name_of(procedure);
    if (!progress.is_small()) throw Unforeseeable{};
    if (name == "between")
        return scene.arena.compound(goal.name(), {progress, goal.arg(1), goal.arg(2)});
    if (name != "length") throw Unforeseeable{};
    const auto [items, end] = spine_of(goal.arg(0), any_list.link);
    const std::size_t more = static_cast<std::size_t>(progress.small_value()) - items;
    scene.unify(end, scene.arena.list(scene.arena.variables(more), scene.arena.variable()));
    return goal;
}

}  // namespace semrun::forecast
