% library(aggregate), on top of the built-in aggregate_all/3.

aggregate(Template, Goal, Result) :-
    '$aggregate_check'(Template), bagof(Template, Goal, Rows),
    '$aggregate_rows'(Template, Rows, Result).
aggregate(Template, Discriminator, Goal, Result) :-
    '$aggregate_check'(Template), setof(Discriminator-Template, Goal, Pairs),
    pairs_values(Pairs, Rows), '$aggregate_rows'(Template, Rows, Result).
aggregate_all(Template, Discriminator, Goal, Result) :-
    '$aggregate_check'(Template), findall(Discriminator-Template, Goal, Found), sort(Found, Pairs),
    pairs_values(Pairs, Rows), '$aggregate_rows'(Template, Rows, Result).

% A wrong template is an error even if the goal has no solution.
'$aggregate_check'(Template) :- findall(x, aggregate_all(Template, fail, _), _).

% Each row is an instance of the template. A bag or set keeps the variables that the goal has too.
'$aggregate_rows'(Template, Rows, Result) :-
    (   Template = bag(_) -> '$aggregate_items'(Rows, Result)
    ;   Template = set(_) -> '$aggregate_items'(Rows, Items), sort(Items, Set), Result = Set
    ;   aggregate_all(Template, member(Template, Rows), Result)
    ).
'$aggregate_items'([], []).
'$aggregate_items'([Row|Rows], [Item|Items]) :- arg(1, Row, Item), '$aggregate_items'(Rows, Items).

% Adds to Known the variables of Term that are not in Bound, nor quantified or negated in Term.
free_variables(Term, Bound, Known, Variables) :-
    (   var(Term)
    ->  ( free_of_var(Term, Bound-Known) -> Variables = [Term|Known] ; Variables = Known )
    ;   ( Term = (\+ _) ; Term = not(_) ) -> Variables = Known
    ;   Term = Local^Goal -> free_variables(Goal, Local-Bound, Known, Variables)
    ;   ( Term = bagof(Local, Goal, List) ; Term = setof(Local, Goal, List) )
    ->  free_variables(Goal-List, Local-Bound, Known, Variables)
    ;   Term =.. [_|Arguments], '$free_in_each'(Arguments, Bound, Known, Variables)
    ).
'$free_in_each'([], _, Variables, Variables).
'$free_in_each'([Term|Terms], Bound, Known, Variables) :-
    '$free_in_each'(Terms, Bound, Known, Later), free_variables(Term, Bound, Later, Variables).
