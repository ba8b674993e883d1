% What library(varnumbers) adds to the older library: the inverse of numbervars/3.

varnumbers(Term, Copy) :- varnumbers(Term, 0, Copy).
varnumbers(Term, First, Copy) :- '$subterms_fold'('$varnumber_from'(First), Term, Copy, t, _).
'$varnumber_from'(First, Term, Variable, Seen0, Seen) :-
    '$varnumber'(Term, N), N >= First, '$varnumber_named'(Term, Variable, Seen0, Seen).

varnumbers_names(Term, Copy, Names) :-
    '$subterms_fold'('$varnumber_named', Term, Copy, t, Seen),
    assoc_to_list(Seen, Pairs), '$map'(Pairs, Names, '$varnumber_binding').
'$varnumber_named'(Term, Variable, Seen0, Seen) :-
    nonvar(Term), Term = '$VAR'(Name),
    ( get_assoc(Name, Seen0, Variable) -> Seen = Seen0 ; put_assoc(Name, Seen0, Variable, Seen) ).
'$varnumber_binding'(Name-Variable, Name=Variable).

max_var_number(Term, Least, Max) :-
    findall(N, ( sub_term(Part, Term), '$varnumber'(Part, N) ), Ns), max_list([Least|Ns], Max).

'$varnumber'(Term, N) :- nonvar(Term), Term = '$VAR'(N), integer(N).
