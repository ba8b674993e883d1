% Runs each goal of a table, and prints how it went in a form that is the same on any engine.
% Variables whose names begin with `_` are not shown. Of an error, only the formal term is.

driver_most_answers(6).

driver_run(Table) :-
    open(Table, read, Stream),
    repeat,
    read_term(Stream, Goal, [variable_names(Names)]),
    (   Goal == end_of_file -> !, close(Stream), write('\n=== end\n')
    ;   driver_goal(Goal, Names), fail
    ).

driver_goal(Goal, Names) :-
    write('\n=== goal '), \+ \+ ( driver_name_all(Names), driver_write(Goal) ),
    driver_shown(Names, Shown),
    catch(driver_answers(Goal, Shown), Ball, driver_ball(Ball)).

driver_answers(Goal, Shown) :-
    nb_setval(driver_answers, 0),
    (   call(Goal), write('\nanswer '), driver_write(Shown), driver_has_enough -> true
    ;   write('\nno more\n')
    ).

driver_has_enough :-
    nb_getval(driver_answers, Before), Count is Before+1, nb_setval(driver_answers, Count),
    driver_most_answers(Count).

driver_ball(Ball) :-
    (   Ball = error(Formal, _) -> write('\nerror '), driver_write(Formal)
    ;   write('\nball '), driver_write(Ball)
    ).

driver_shown([], []).
driver_shown([Name=Value|Names], Shown) :-
    ( sub_atom(Name, 0, 1, _, '_') -> Shown = More ; Shown = [Name=Value|More] ),
    driver_shown(Names, More).

driver_name_all([]).
driver_name_all([Name=Name|Names]) :- driver_name_all(Names).

% Variables are numbered without '$VAR', which an answer may itself hold.
driver_write(Term) :-
    copy_term(Term, Copy), term_variables(Copy, Variables), driver_number(Variables, 1),
    write_term(Copy, [quoted(true)]), nl.

driver_number([], _).
driver_number(['_'(N)|Variables], N) :- M is N+1, driver_number(Variables, M).
