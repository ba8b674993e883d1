% The list predicates that need more than pure logic, lists as sets, and ordered sets.
% The machines without cut take these too, so there is no cut, and a condition has only tests.

selectchk(X, [Y|Ys], Zs) :- ( X = Y -> Zs = Ys ; selectchk(X, Ys, Rest), Zs = [Y|Rest] ).
selectchk(X, Xs, Y, Ys) :-
    ( Xs-Ys = [X|Zs]-[Y|Zs] -> true ; Xs-Ys = [Z|As]-[Z|Bs], selectchk(X, As, Y, Bs) ).

delete([], _, []).
delete([X|Xs], Y, Zs) :- ( X \= Y -> Zs = [X|Ys] ; Zs = Ys ), delete(Xs, Y, Ys).

flatten(Tree, Xs) :- '$flatten'(Tree, Xs0, []), Xs = Xs0.
'$flatten'(Tree, Xs, Rest) :-
    (   var(Tree) -> Xs = [Tree|Rest]
    ;   Tree = [] -> Xs = Rest
    ;   Tree = [Head|Tail] -> '$flatten'(Head, Xs, Ys), '$flatten'(Tail, Ys, Rest)
    ;   Xs = [Tree|Rest]
    ).

proper_length(Xs, N) :- is_list(Xs), length(Xs, N).
max_member(Max, Xs) :- sort(0, @>=, Xs, [Max|_]).
min_member(Min, Xs) :- msort(Xs, [Min|_]).

clumped([], []).
clumped([X|Xs], [X-N|Runs]) :- '$clump'(Xs, X, 1, N, Rest), clumped(Rest, Runs).
'$clump'(Xs, X, N0, N, Rest) :-
    ( Xs = [Y|Ys], X == Y -> N1 is N0+1, '$clump'(Ys, X, N1, N, Rest) ; N = N0, Rest = Xs ).

transpose_pairs(Pairs, Sorted) :-
    pairs_keys_values(Pairs, Ks, Vs), pairs_keys_values(Flipped, Vs, Ks), keysort(Flipped, Sorted).

group_pairs_by_key([], []).
group_pairs_by_key([K-V|Ps], [K-[V|Vs]|Groups]) :-
    '$same_key'(Ps, K, Vs, Rest), group_pairs_by_key(Rest, Groups).
'$same_key'(Ps, K, Vs, Rest) :-
    (   Ps = [K0-V|More], K0 == K -> Vs = [V|Others], '$same_key'(More, K, Others, Rest)
    ;   Vs = [], Rest = Ps
    ).

subtract([], _, []).
subtract([X|Xs], Ys, Zs) :-
    ( memberchk(X, Ys) -> Zs = Rest ; Zs = [X|Rest] ), subtract(Xs, Ys, Rest).

intersection([], _, []).
intersection([X|Xs], Ys, Zs) :-
    ( memberchk(X, Ys) -> Zs = [X|Rest] ; Zs = Rest ), intersection(Xs, Ys, Rest).

union([], Ys, Ys).
union([X|Xs], Ys, Zs) :- ( memberchk(X, Ys) -> Zs = Rest ; Zs = [X|Rest] ), union(Xs, Ys, Rest).

subset(Xs, Ys) :- ( Xs = [] -> true ; Xs = [X|Rest], memberchk(X, Ys), subset(Rest, Ys) ).
is_set(Xs) :- is_list(Xs), sort(Xs, Ys), same_length(Xs, Ys).

% Sorting by item keeps the first of each, and sorting by number restores the order.
list_to_set(Xs, Set) :-
    msort(Xs, _), '$numbered'(Xs, 1, Pairs),
    sort(1, @<, Pairs, Firsts), sort(2, @<, Firsts, Ordered), pairs_keys(Ordered, Set).
'$numbered'([], _, []).
'$numbered'([X|Xs], N, [X-N|Pairs]) :- M is N+1, '$numbered'(Xs, M, Pairs).

list_to_ord_set(Xs, Set) :- sort(Xs, Set).
is_ordset(Xs) :- is_list(Xs), sort(Xs, Set), Set == Xs.
ord_empty([]).
ord_union(Sets, Set) :- append(Sets, Xs), sort(Xs, Set).
ord_union(Xs, Ys, Set) :- append(Xs, Ys, Zs), sort(Zs, Set).
ord_union(Xs, Ys, Set, New) :- ord_union(Xs, Ys, Set), ord_subtract(Ys, Xs, New).
ord_add_element(Xs, X, Set) :- sort([X|Xs], Set).
ord_insert(Xs, X, Set) :- sort([X|Xs], Set).
ord_del_element(Xs, X, Set) :- ord_subtract(Xs, [X], Set).
ord_subtract(Xs, Ys, Set) :- '$ord_split'(Xs, Ys, Set, _).
ord_intersection(Xs, Ys, Set) :- '$ord_split'(Xs, Ys, _, Set).
ord_subset(Xs, Ys) :- '$ord_split'(Xs, Ys, [], _).
ord_disjoint(Xs, Ys) :- '$ord_split'(Xs, Ys, _, []).
ord_intersect(Xs, Ys) :- '$ord_split'(Xs, Ys, _, [_|_]).
ord_symdiff(Xs, Ys, Set) :-
    ord_subtract(Xs, Ys, As), ord_subtract(Ys, Xs, Bs), ord_union(As, Bs, Set).
ord_memberchk(X, [Y|Ys]) :- ( X @> Y -> ord_memberchk(X, Ys) ; X == Y ).

% Those of the first set that the second lacks, and those that it has.
'$ord_split'([], _, [], []).
'$ord_split'([X|Xs], Ys, Only, Both) :-
    (   Ys = [Y|Rest], X @> Y -> '$ord_split'([X|Xs], Rest, Only, Both)
    ;   Ys = [Y|Rest], X == Y -> Both = [X|More], '$ord_split'(Xs, Rest, Only, More)
    ;   Only = [X|More], '$ord_split'(Xs, Ys, More, Both)
    ).

random(Low, High, X) :-
    (   integer(Low), integer(High) -> Top is High-1, random_between(Low, Top, X)
    ;   random(R), X is Low+R*(High-Low)
    ).
random_member(X, Xs) :- length(Xs, N), !, random_between(1, N, I), nth1(I, Xs, X).
random_select(X, Xs, Rest) :- length(Xs, N), !, random_between(1, N, I), nth1(I, Xs, X, Rest).
random_permutation(Xs, Ys) :-
    length(Xs, N), !, findall(R, (between(1, N, _), random(R)), Rs),
    pairs_keys_values(Pairs, Rs, Xs), keysort(Pairs, Sorted), pairs_values(Sorted, Ys).
randseq(K, N, Xs) :-
    findall(I, between(1, N, I), All), random_permutation(All, Mixed),
    length(Xs, K), append(Xs, _, Mixed).
randset(K, N, Set) :- randseq(K, N, Xs), sort(Xs, Set).
maybe :- maybe(0.5).
maybe(Chance) :- random(R), R < Chance.
