% Two jugs, of 3 and 5 litres: measure a given amount in the fewest moves.

capacity(3, 5).

move(_-B, fill(small), Max-B) :- capacity(Max, _).
move(A-_, fill(big), A-Max) :- capacity(_, Max).
move(_-B, empty(small), 0-B).
move(A-_, empty(big), A-0).
move(A-B, pour(small, big), A1-B1) :-
    capacity(_, Max), T is min(A, Max-B), A1 is A-T, B1 is B+T.
move(A-B, pour(big, small), A1-B1) :-
    capacity(Max, _), T is min(B, Max-A), A1 is A+T, B1 is B-T.

solve(Litres, Plan) :-
    list_to_ord_set([0-0], Seen),
    bfs([(0-0)-[]], Seen, Litres, Reversed),
    reverse(Reversed, Plan).

bfs([(_-Litres)-Path|_], _, Litres, Path) :- !.
bfs([State-Path|Queue], Seen, Litres, Plan) :-
    findall(Next-[Move-Next|Path],
            distinct(Next, (move(State, Move, Next), \+ ord_memberchk(Next, Seen))),
            Children),
    pairs_keys(Children, States),
    sort(States, New),
    ord_union(Seen, New, Seen1),
    append(Queue, Children, Queue1),
    bfs(Queue1, Seen1, Litres, Plan).

main :-
    solve(4, Plan),
    foldl(show, Plan, 1, _).

show(Move-(A-B), N, N1) :-
    format(atom(Text), "~w", [Move]),
    writef('%3r. %18l%w and %w\n', [N, Text, A, B]),
    N1 is N+1.

:- begin_tests(jugs).
test(shortest, N =:= 6) :- solve(4, Plan), length(Plan, N).
test(already_there) :- solve(0, Plan), assertion(Plan == []).
test(too_much, [fail]) :- solve(6, _).
test(moves, set(S == [0-0, 0-5, 3-0])) :- move(0-0, _, S).
test(has_a_move, [nondet]) :- move(3-0, _, 0-3).
:- end_tests(jugs).
