% The first edition's clauses for the predicates that have changed since. Certificates and outlines
% step through them by number, so they stay as they are. Whoever changes a clause of the library
% moves its predicate's old clauses here.

bagof(Template, Goal, Bag) :-
    '$witness'(Template, Goal, Bag, Witness, Inner),
    '$bag'(Witness, Template, Inner, Bag).

setof(Template, Goal, Set) :-
    '$witness'(Template, Goal, Set, Witness, Inner),
    '$bag'(Witness, Template, Inner, Bag),
    sort(Bag, Set).

'$bag'([], Template, Goal, Bag) :- findall(Template, Goal, All), All = [_|_], Bag = All.
'$bag'([W|Ws], Template, Goal, Bag) :-
    findall([W|Ws]-Template, Goal, Solutions),
    '$groups'(Solutions, [Group|Groups]),
    '$member'(Groups, Group, [W|Ws]-Bag).

'$member'(_, X, X).
'$member'([Y|Ys], _, X) :- '$member'(Ys, Y, X).

phrase(Body, List) :- '$grammar_goal'(Body, List, [], Goal), call(Goal).
phrase(Body, List, Rest) :- '$grammar_goal'(Body, List, Rest, Goal), call(Goal).

findall(Template, Goal, Xs, Tail) :- findall(Template, Goal, Ys), append(Ys, Tail, Xs).

'$predsort'(0, _, Xs, Xs, []) :- !.
'$predsort'(1, _, [X|Xs], Xs, [X]) :- !.
'$predsort'(N, G, Xs, Rest, Sorted) :-
    A is N//2, B is N-A,
    '$predsort'(A, G, Xs, Ys, As), '$predsort'(B, G, Ys, Rest, Bs), '$merge'(As, Bs, G, Sorted).

aggregate_all(Kind, Goal, Result) :-
    '$aggregated'(Kind, X), findall(X, Goal, Xs), '$aggregate'(Kind, Xs, Result).
aggregate_all(Kind, Discriminator, Goal, Result) :-
    '$aggregated'(Kind, X), findall(Discriminator-X, Goal, Pairs), sort(Pairs, Distinct),
    pairs_values(Distinct, Xs), '$aggregate'(Kind, Xs, Result).
aggregate(Kind, Goal, Result) :-
    '$aggregated'(Kind, X), bagof(X, Goal, Xs), '$aggregate'(Kind, Xs, Result).
'$aggregated'(Kind, X) :-
    (   var(Kind) -> throw(error(instantiation_error, aggregate_all/3))
    ;   memberchk(Kind-X, [count-1, sum(X)-X, bag(X)-X, set(X)-X, max(X)-X, min(X)-X]) -> true
    ;   memberchk(Kind, [max(E, W), min(E, W)]) -> X = E-W
    ;   throw(error(domain_error(aggregate, Kind), aggregate_all/3))
    ).
'$aggregate'(count, Xs, N) :- length(Xs, N).
'$aggregate'(sum(_), Xs, Sum) :- sum_list(Xs, Sum).
'$aggregate'(bag(_), Xs, Xs).
'$aggregate'(set(_), Xs, Set) :- sort(Xs, Set).
'$aggregate'(max(_), [X|Xs], Max) :- V is X, '$max'(Xs, V, Max).
'$aggregate'(min(_), [X|Xs], Min) :- V is X, '$min'(Xs, V, Min).
'$aggregate'(max(_, _), [E-W|Ps], max(Max, Of)) :- V is E, '$best'(Ps, 1, V-W, Max-Of).
'$aggregate'(min(_, _), [E-W|Ps], min(Min, Of)) :- V is E, '$best'(Ps, -1, V-W, Min-Of).
'$best'([], _, Best, Best).
'$best'([E-W|Ps], Sign, V0-W0, Best) :-
    V is E, ( Sign*V > Sign*V0 -> '$best'(Ps, Sign, V-W, Best) ; '$best'(Ps, Sign, V0-W0, Best) ).

memberchk(X, [X|_]) :- !.
memberchk(X, [_|Xs]) :- memberchk(X, Xs).

selectchk(X, Xs, Ys) :- once(select(X, Xs, Ys0)), Ys = Ys0.
selectchk(X, Xs, Y, Ys) :- once(select(X, Xs, Y, Ys)).

nth0(I, Xs, X) :- ( var(I) -> Xs = [Y|Ys], '$nth'(Ys, Y, X, 0, I) ; '$item'(I, 0, Xs, X) ).
nth1(I, Xs, X) :- ( var(I) -> Xs = [Y|Ys], '$nth'(Ys, Y, X, 1, I) ; '$item'(I, 1, Xs, X) ).
'$nth'(_, X, X, I, I).
'$nth'([Y|Ys], _, X, I0, I) :- I1 is I0+1, '$nth'(Ys, Y, X, I1, I).

nth0(I, Xs, X, Rest) :-
    (   var(I) -> '$nth_rest'(Xs, X, Rest, 0, I)
    ;   length(Front, I), append(Front, [X|Back], Xs), append(Front, Back, Rest)
    ).
nth1(I, Xs, X, Rest) :-
    ( var(I) -> '$nth_rest'(Xs, X, Rest, 1, I) ; succ(I0, I), nth0(I0, Xs, X, Rest) ).
'$nth_rest'([X|Xs], X, Xs, I, I).
'$nth_rest'([Y|Xs], X, [Y|Ys], I0, I) :- I1 is I0+1, '$nth_rest'(Xs, X, Ys, I1, I).

'$clump'([Y|Ys], X, N0, N, Rest) :- X == Y, !, N1 is N0+1, '$clump'(Ys, X, N1, N, Rest).
'$clump'(Rest, _, N, N, Rest).

'$same_key'([K0-V|Ps], K, [V|Vs], Rest) :- K0 == K, !, '$same_key'(Ps, K, Vs, Rest).
'$same_key'(Rest, _, [], Rest).

subset([], _) :- !.
subset([X|Xs], Ys) :- memberchk(X, Ys), subset(Xs, Ys).

ord_intersect(Xs, Ys) :- \+ ord_disjoint(Xs, Ys).

dif(X, Y) :- ( X \= Y -> true ; X \== Y, '$lacking'(coroutining, dif/2) ).
