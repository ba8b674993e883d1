% Predicates that count, cut short or reorder the answers of a goal.

limit(N, Goal) :-
    N > 0, gensym('$limit', Key), call(Goal), flag(Key, Before, Before+1),
    ( Before+1 >= N -> !, retract('$flag'(Key, _)) ; true ).
offset(N, Goal) :- call_nth(Goal, Nth), Nth > N.

call_nth(Goal, Nth) :-
    gensym('$nth', Key),
    (   call(Goal), flag(Key, Before, Before+1), Now is Before+1,
        ( var(Nth) -> Nth = Now ; Now >= Nth, !, retract('$flag'(Key, _)), Now =:= Nth )
    ;   retractall('$flag'(Key, _)), fail
    ).

distinct(Goal) :- distinct(Goal, Goal).
distinct(Witness, Goal) :-
    gensym('$distinct', Key),
    (   call(Goal), copy_term(Witness, Shape), numbervars(Shape, 0, _),
        \+ clause('$kept'(Key, Shape), true), assertz('$kept'(Key, Shape))
    ;   retractall('$kept'(Key, _)), fail
    ).

% The sort is stable, so the last criterion is applied first.
order_by(Criteria, Goal) :-
    findall(Criteria-Goal, Goal, Rows),
    length(Criteria, N), '$order_rows'(N, Criteria, Rows, Sorted), member(Criteria-Goal, Sorted).
'$order_rows'(0, _, Rows, Rows) :- !.
'$order_rows'(N, Criteria, Rows0, Rows) :-
    nth1(N, Criteria, Criterion),
    (   Criterion = asc(_) -> Order = (@=<)
    ;   Criterion = desc(_) -> Order = (@>=)
    ;   domain_error(order_specifier, Criterion)
    ),
    findall(Key-(Keys-Goal), ( member(Keys-Goal, Rows0), nth1(N, Keys, Key) ), Keyed),
    sort(1, Order, Keyed, Sorted), pairs_values(Sorted, Rows1),
    M is N-1, '$order_rows'(M, Criteria, Rows1, Rows).

% The answers in lists of N. The last may be shorter, and is empty only if it is the first.
findnsols(N, Template, Goal, Chunk) :-
    must_be(positive_integer, N), copy_term(Template-Goal, Item-Copy), gensym('$chunk', Key),
    (   call_nth(Copy, Nth), assertz('$kept'(Key, Item)), Nth mod N =:= 0,
        flag(Key, _, given), findall(X, retract('$kept'(Key, X)), Xs)
    ;   findall(X, retract('$kept'(Key, X)), Xs),
        ( retract('$flag'(Key, given)) -> Xs = [_|_] ; true )
    ),
    Chunk = Xs.

% The conjunction of Goal's instances. The variables that the generator lacks are shared by all.
foreach(Generator, Goal) :-
    term_variables(Generator, Own), term_variables(Own-Goal, All), append(Own, Shared, All),
    findall(Shared-Goal, Generator, Instances), '$call_each'(Instances, Shared).
'$call_each'([], _).
'$call_each'([Shared-Goal|Instances], Shared) :- call(Goal), '$call_each'(Instances, Shared).
