% Work that is easily made quadratic. Each predicate with the one argument N should cost in proportion to N, but for a
% logarithm. The first ones are pure, so that all machines take them.

% A list of variables that grows at its front: in an equation, a head, an argument, or on the way back.
front(N) :- front(N, _).
front(0, _).
front(N, L0) :- N > 0, L1 = [_|L0], M is N - 1, front(M, L1).

helper(N) :- helper(N, _).
helper(0, _).
helper(N, L0) :- N > 0, pushed(_, L0, L1), M is N - 1, helper(M, L1).
pushed(X, L, [X|L]).

accumulator(N) :- accumulator(N, [], _).
accumulator(0, L, L).
accumulator(N, L, R) :- N > 0, M is N - 1, accumulator(M, [_|L], R).

returning(N) :- blanks(N, _).
blanks(0, _).
blanks(N, L) :- N > 0, M is N - 1, blanks(M, L0), L = [_|L0].

guarded(N) :- guarded(0, N, _).
guarded(I, N, _) :- I >= N.
guarded(I, N, L0) :- I < N, L1 = [_|L0], J is I + 1, guarded(J, N, L1).

% A wide term that is passed on in a new one.
wide(N) :- functor(Array, f, N), wide(N, Array).
wide(0, _).
wide(N, Array) :- N > 0, _ = state(N, Array), M is N - 1, wide(M, Array).

% A queue in a difference list, filled and emptied.
queue(N) :- fill(N, Q-Q, Full), drain(N, Full).
fill(0, Q, Q).
fill(N, Q0, Q) :- N > 0, enqueue(N, Q0, Q1), M is N - 1, fill(M, Q1, Q).
drain(0, _).
drain(N, Q0) :- N > 0, dequeue(N, Q0, Q1), M is N - 1, drain(M, Q1).
enqueue(X, Front-[X|Back], Front-Back).
dequeue(X, [X|Front]-Back, Front-Back).

% The same, with variables that are in a term before they are bound.
equations(N) :- equations(N, Q-Q).
equations(0, _).
equations(N, Q0) :- N > 0, Q0 = F0-B0, Q = F-B, F = F0, B0 = [item(_)|B], M is N - 1, equations(M, Q).

% An open list that grows at its tail, by small items and by ever larger ones.
tail(N) :- tail(N, L, L).
tail(0, _, _).
tail(N, L, T) :- N > 0, T = [_|T1], Same = L, M is N - 1, tail(M, Same, T1).

suffixes(N) :- blanks(N, L), suffixes(N, L, _).
suffixes(0, _, []).
suffixes(N, L, All) :- N > 0, All = [L|Rest], L = [_|T], M is N - 1, suffixes(M, T, Rest).

% A grammar over an open list, and one whose state is an open list.
grammar(N) :- blanks(N, L), items(N, L, _), states(N, [_], _).
items(0) --> [].
items(N) --> { N > 0, M is N - 1 }, [item(_)], items(M).
states(0) --> [].
states(N) --> { N > 0, M is N - 1 }, state(S0, S), { S = [_|S0] }, states(M).
state(S0, S), [S] --> [S0].

% A dictionary in a binary tree with open leaves.
dictionary(N) :- dictionary(N, _).
dictionary(0, _).
dictionary(N, D) :- N > 0, entry(N, D, _), M is N - 1, dictionary(M, D).
entry(0, D, V) :- D = node(V, _, _).
entry(K, D, V) :- K > 0, K mod 2 =:= 0, D = node(_, Even, _), H is K // 2, entry(H, Even, V).
entry(K, D, V) :- K mod 2 =:= 1, D = node(_, _, Odd), H is K // 2, entry(H, Odd, V).

% A large term that is bound to a variable anew after each failure.
failing(N) :- blanks(N, L), ( between(1, N, _), _ = f(L), fail ; true ).

% All solutions of a search along a list.
members(N) :- numbers(N, L), member(_, L).
splits(N) :- numbers(N, L), ( append(_, _, L), fail ; true ).
numbers(0, []).
numbers(N, [N|L]) :- N > 0, M is N - 1, numbers(M, L).

countdown(0).
countdown(N) :- N > 0, M is N - 1, countdown(M).

% Many open dif/2 goals, which are then decided one by one.
difs(N) :- apart(N, L), numbers(N, L).
apart(0, []).
apart(N, [X|L]) :- N > 0, dif(X, 0), M is N - 1, apart(M, L).

% The rest is for `prolog` alone.
:- dynamic(item/1).
:- dynamic(counter/1).

database(N) :- forall(between(1, N, I), assertz(item(I))), rotate(N), retractall(item(_)).
rotate(0) :- !.
rotate(N) :- retract(item(I)), !, assertz(item(I)), M is N - 1, rotate(M).

counting(N) :- assertz(counter(0)), forall(between(1, N, _), ( retract(counter(C)), D is C + 1, assertz(counter(D)) )).

assigning(0) :- !.
assigning(N) :- b_setval(v, N), b_getval(v, N), atom_concat(k, N, K), b_setval(K, N), M is N - 1, assigning(M).

text(N) :-
    numbers(N, L), atomic_list_concat(L, ',', Atom), atomic_list_concat(_, ',', Atom), atom_chars(Atom, _),
    with_output_to(atom(_), forall(member(X, L), format("~w ", [X]))).

scanning(N) :- numbers(N, L), atomic_list_concat(L, 'é', Atom), findall(B, sub_atom(Atom, B, 1, _, _), _).

solutions(N) :-
    findall(I-_, between(1, N, I), _), aggregate_all(max(I), between(1, N, I), _),
    findall(K-Is, setof(I, ( between(1, N, I), K is I // 2 ), Is), _).

assoc(N) :- numbers(N, L), empty_assoc(A0), foldl(noted, L, A0, A), assoc_to_list(A, _).
noted(K, A0, A) :- put_assoc(K, A0, _, A).

folding(N) :- length(L, N), foldl(pushed, L, _, R), reverse(L, _), maplist(=(R), _), !, term_variables(R, _).

% A ball that passes many catchers, and many balls that are caught above a deep stack.
unwinding(N) :- catch(sink(N), deep, true).
sink(0) :- throw(deep).
sink(N) :- M is N - 1, catch(sink(M), other, true).

catching(0) :- !.
catching(N) :- catch(throw(ball), ball, true), M is N - 1, catching(M), true.

rethrowing(N) :- catch(relay(N), deep, true).
relay(0) :- throw(deep).
relay(N) :- M is N - 1, catch(relay(M), deep, throw(deep)).
