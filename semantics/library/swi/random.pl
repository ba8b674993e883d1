% What library(random) adds to the older library, or does otherwise.

random(Low, High, X) :-
    must_be(number, Low), must_be(number, High),
    ( integer(Low), integer(High) -> X is Low+random(High-Low) ; X is Low+random_float*(High-Low) ).

maybe(Chance) :- must_be(between(0.0, 1.0), Chance), random_float < Chance.
maybe(K, N) :-
    must_be(nonneg, K), must_be(nonneg, N),
    ( K =< N -> random(N) < K ; domain_error(not_less_than_zero, N-K) ).

random_member(X, Xs) :- must_be(list, Xs), length(Xs, N), random_between(1, N, I), nth1(I, Xs, X).

random_select(X, Xs, Rest) :-
    (   is_list(Xs) -> length(Xs, N)
    ;   is_list(Rest) -> length([X|Rest], N)
    ;   must_be(list, Xs)
    ),
    random_between(1, N, I), nth1(I, Xs, X, Rest).

random_permutation(Xs, Ys) :-
    (   is_list(Xs) -> '$shuffle'(Xs, Ys)
    ;   is_list(Ys) -> '$shuffle'(Ys, Xs)
    ;   must_be(list, Xs)
    ).
'$shuffle'(Xs, Ys) :-
    '$pair_with_keys'(Xs, '$random_key', Pairs), keysort(Pairs, Sorted), pairs_values(Sorted, Ys).
'$random_key'(_, Key) :- random(Key).

random_perm2(A, B, X, Y) :- ( maybe -> X-Y = A-B ; X-Y = B-A ).

% Either splits a list, or interleaves its two parts.
random_subseq(Xs, Chosen, Rest) :-
    (   is_list(Chosen), is_list(Rest), \+ is_list(Xs)
    ->  length(Chosen, K), length(Rest, M), '$random_weave'(K, M, Chosen, Rest, Xs)
    ;   '$random_split'(Xs, Chosen, Rest)
    ).
'$random_split'([], [], []).
'$random_split'([X|Xs], Chosen, Rest) :-
    (   maybe -> Chosen = [X|More], '$random_split'(Xs, More, Rest)
    ;   Rest = [X|More], '$random_split'(Xs, Chosen, More)
    ).
% K and M are the lengths of the two lists.
'$random_weave'(K, M, As, Bs, Xs) :-
    (   K =:= 0 -> Xs = Bs
    ;   random(K+M) < K
    ->  As = [X|Rest], Xs = [X|More], J is K-1, '$random_weave'(J, M, Rest, Bs, More)
    ;   Bs = [X|Rest], Xs = [X|More], J is M-1, '$random_weave'(K, J, As, Rest, More)
    ).

random_numlist(Chance, Low, High, Ns) :-
    must_be(between(0.0, 1.0), Chance), must_be(integer, Low), must_be(integer, High),
    findall(N, ( between(Low, High, N), maybe(Chance) ), Ns).

% Floyd's sampling, whose time does not depend on N.
randset(K, N, Set) :-
    must_be(nonneg, K), K =< N, First is N-K+1,
    '$random_sample'(First, N, t, Drawn), assoc_to_keys(Drawn, Set).
'$random_sample'(Top, N, Drawn0, Drawn) :-
    (   Top > N -> Drawn = Drawn0
    ;   random_between(1, Top, I), ( get_assoc(I, Drawn0, _) -> New = Top ; New = I ),
        put_assoc(New, Drawn0, drawn, Drawn1), Next is Top+1,
        '$random_sample'(Next, N, Drawn1, Drawn)
    ).

randseq(K, N, Xs) :- randset(K, N, Set), '$shuffle'(Set, Xs).

% The generator's state cannot be read, so it is given a new one that is known.
getrand(State) :- State is random(1<<60), set_random(seed(State)).
setrand(State) :-
    must_be(nonvar, State),
    ( integer(State) -> set_random(seed(State)) ; type_error(state, State) ).
