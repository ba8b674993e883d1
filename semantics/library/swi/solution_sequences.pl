% What library(solution_sequences) adds to the older library, or does otherwise.

limit(N, Goal) :-
    (   N == infinite -> call(Goal)
    ;   N > 0, gensym('$limit', Key), call(Goal), flag(Key, Before, Before+1),
        ( Before+1 >= N -> !, retract('$flag'(Key, _)) ; true )
    ).

offset(N, Goal) :- ( N >= 0 -> call_nth(Goal, Nth), Nth > N ; domain_error(not_less_than_zero, N) ).

% As bagof/3, but it groups only by the variables of By.
group_by(By, Template, Goal, Bag) :-
    term_variables(By, Keys), term_variables(Keys-Goal, All), append(Keys, Others, All),
    bagof(Template, Others^Goal, Bag).
