// Programs of several files, which have to print under --dialect=swi what they print under swipl.
#include <gtest/gtest.h>

#include <array>
#include <string>

#include "tests/semrun/dialect/files.h"

namespace semrun::testing {
namespace {

struct Loaded {
    const char* name;
    const char* files;
};

// clang-format off
constexpr auto programs = std::to_array<Loaded>({
    {"PrivatePredicatesStayApart", R"(
:- use_module(cats), use_module(dogs).
noise(none).
main :- forall(( cat(X) ; dog(X) ; noise(X) ; cats:noise(X) ; M = dogs, M:noise(X) ), writeln(X)).
%% cats.pl
:- module(cats, [cat/1]).
cat(X) :- noise(X).
noise(miaow).
%% dogs.pl
:- module(dogs, [dog/1]).
dog(X) :- G = noise(X), call(G).
noise(woof).)"},
    {"ClosuresKeepTheirModule", R"(
:- use_module(m).
double(X, X).
step(X) :- writeln(user(X)).
main :- run(L), writeln(L), twice(step), G = twice, call(G, step), words(W), writeln(W).
%% m.pl
:- module(m, [run/1, twice/1, words/1]).
:- meta_predicate twice(1).
double(X, Y) :- Y is 2 * X.
step(X) :- writeln(m(X)).
run(L) :- maplist(double, [1, 2], A), maplist([P, Q]>>double(P, Q), A, B),
    findall(Y, ( member(X, B), double(X, Y) ), C), G = (Z^double(1, Z)), setof(a, G, _),
    foldl(add, C, 0, S), predsort(by, [S|C], L), twice(step).
add(X, Y, Z) :- Z is X + Y.
by(O, X, Y) :- compare(O, Y, X).
twice(G) :- call(G, 1), call(G, 2).
word --> [a], word | [].
words(W) :- length(W, 2), phrase((word, []), W).)"},
    {"ImportListsSelectAndRename", R"(
:- use_module(m, [a/1, b/1 as c]).
:- use_module(n, except([a/1])).
:- use_module(library(lists), [reverse/2 as backwards]).
main :- a(X), c(Y), d(Z), backwards([X, Y, Z], L), writeln(L),
    catch(b(_), error(existence_error(_, P), _), writeln(P)).
%% m.pl
:- module(m, [a/1, b/1]).
a(ma). b(mb).
%% n.pl
:- module(n, [a/1]).
:- reexport(o).
a(na).
%% o.pl
:- module(o, [d/1]).
d(od).)"},
    {"AModuleImportsTheLibraryPastTheUser", R"(
last(_, mine).
:- use_module(m), use_module(n).
main :- m(X), n(Y), lists:last([1, 2], Z), last([1], W), writeln([X, Y, Z, W]).
%% m.pl
:- module(m, [m/1]).
:- use_module(library(lists)).
m(X) :- last([1, 2], X).
%% n.pl
:- module(n, [n/1]).
n(X) :- last([1, 2], X).)"},
    {"EachModuleHasItsOwnDatabase", R"(
:- use_module(m).
:- dynamic seen/1.
main :- note(a), assertz(seen(b)), note(c), forget(a), notes(L), findall(X, seen(X), M),
    findall(X, m:seen(X), N), count(K), writeln([L, M, N, K]),
    forall(member(G, [m:seen/1, m:tally/_, tally/1]), ( current_predicate(G) -> writeln(y) ; writeln(n) )),
    clause(m:seen(Y), true), writeln(Y).
%% m.pl
:- module(m, [note/1, forget/1, notes/1, count/1]).
:- dynamic seen/1.
note(X) :- Fact = seen(X), assertz(Fact), assertz((tally(Y) :- seen(Y))).
forget(X) :- retract(seen(X)).
notes(L) :- findall(X, seen(X), L).
count(N) :- aggregate_all(count, tally(_), N).)"},
    {"OperatorsAndFlagsStayInTheirModule", R"(
:- set_prolog_flag(double_quotes, codes).
:- use_module(m).
main :- t(T), writeq([T, "a", a likes b, hates(a, b)]), nl.
%% m.pl
:- module(m, [t/1, op(700, xfx, likes)]).
:- op(700, xfx, hates).
s("a").
:- set_prolog_flag(double_quotes, chars).
t([S, "a", a hates b]) :- s(S).)"},
    {"ALaterFileReplacesAPredicate", R"(
:- multifile both/1.
both(first). level(first).
:- forall(level(X), writeln(X)).
:- consult(later).
main :- forall(( level(X) ; both(X) ), writeln(X)).
%% later.pl
:- multifile both/1.
level(second). level(third). both(second).)"},
    {"InitializationRunsWhenItsFileIsLoaded", R"(
:- initialization(writeln(outer)).
:- consult(inner).
:- writeln(between).
main.
%% inner.pl
:- initialization(greet).
greet :- writeln(inner).)"},
    {"ConditionsChooseClauses", R"(
big(9).
:- if(( big(X), X < 5 )).
p(a).
:- if(true). p(b). :- else. p(c). :- endif.
:- elif(big(9)).
p(d).
:- if(\+ current_predicate(q/0)). p(e). :- endif.
:- else.
p(f).
:- endif.
:- if(current_prolog_flag(dialect, sicstus)).
:- use_module(library(nothing)).
p(g) @ h.
:- elif(exists_source(library(lists))).
p(i).
:- endif.
:- if(\+ current_predicate(late/0)).
late :- writeln(late).
:- endif.
main :- forall(p(X), writeln(X)), late.)"},
    {"TermsAreExpanded", R"(
:- use_module(m).
:- dynamic tally/1.
term_expansion(square(N), square(N, M)) :- M is N * N, assertz(tally(N)).
term_expansion(dropped(_), []).
term_expansion(rule(H), [(:- dynamic(H/0)), (H --> [H])]).
term_expansion(end_of_file, [total(L)]) :- findall(N, retract(tally(N)), L), L = [_|_].
square(2). dropped(a). square(3). rule(go).
main :- forall(square(X, Y), writeln(X-Y)), total(L), writeln(L), phrase(go, G), writeln(G), \+ go,
    catch(dropped(_), error(E, _), writeln(E)), pair(P), writeln(P).
%% m.pl
:- module(m, [pair/1]).
term_expansion(both(A, B), [link(A, B), link(B, A)]).
pair(L) :- findall(A-B, link(A, B), L).
both(x, y).)"},
    {"RulesMatchWithoutBinding", R"(
:- discontiguous same/3.
same(X, X, R) => R = yes.
same(f(X), g(Y), R), X > Y => R = more.
same(_, "s", R) => R = string.
other(1).
same(X, _, R), X = k(_) => R = guarded.
same([_|T], _, R) => same(T, [], R).
try(G) :- catch(( G -> true ; true ), error(E, _), ( E = existence_error(K, _), write(K) )),
    \+ \+ ( numbervars(G, 0, _), print(G) ), nl.
main :- try(same(a, a, _)), try(same(_, _, _)), try(same(f(2), g(1), _)), try(same(f(1), g(2), _)),
    try(same(_, "s", _)), try(same([1, 2], b, _)), try(same(a, a, no)).)"},
    {"GrammarsPushBackAndTakeStrings", R"(
hold --> [held].
peek, hold --> [item].
look(C), [C] --> [C].
swap, "b" --> "a", call(rest, _).
rest(R, R, R).
main :- peek([item], A), look(C, [x], B), phrase(swap, `ac`, D), writeln([A, C, B, D]).)"},
    {"TestsHaveAModuleOfTheirOwn", R"(
:- set_prolog_flag(double_quotes, chars).
:- dynamic seen/1.
helper(outer). shared("ab"). has(X) :- seen(X).
:- begin_tests(one).
helper(inner).
test(a) :- helper(X), shared(Y), print([X, Y, "ab"]), nl.
test(b) :- \+ seen(_), assertz(seen(1)), has(1).
:- end_tests(one).
main :- run_tests, helper(X), writeln(X).)"},
});
// clang-format on

class LoadsAsSwipl : public ::testing::TestWithParam<Loaded> {};

TEST_P(LoadsAsSwipl, AndIsNotRejected) {
    const Shell shell;
    write_files(shell, GetParam().files);
    const Ran theirs = shell.run("swipl -q -g 'main, writeln(end)' -t halt main.pl");
    ASSERT_TRUE(theirs.out.ends_with("end\n")) << theirs.all();
    const Ran ours =
        shell.run("semrun --dialect=swi --check --answers=1 main.pl 'main, writeln(end)'");
    EXPECT_EQ(ours.status, 0) << ours.all();
    EXPECT_EQ(ours.out.substr(0, theirs.out.size()), theirs.out) << ours.err;
}

INSTANTIATE_TEST_SUITE_P(Dialect, LoadsAsSwipl, ::testing::ValuesIn(programs),
                         [](const auto& each) { return std::string(each.param.name); });

}  // namespace
}  // namespace semrun::testing
