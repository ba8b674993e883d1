% The built-ins that take terms apart, copy them and look at their variables.

compound_name_arguments(Term, Name, Arguments) :-
    (   nonvar(Term) -> true
    ;   must_be(list, Arguments), length(Arguments, Arity), compound_name_arity(Term, Name, Arity)
    ),
    must_be(compound, Term), Term =.. [Name|Arguments].
compound_name_arity(Term, Name, Arity) :-
    (   nonvar(Term) -> must_be(compound, Term)
    ;   Arity == 0 -> '$lacking'('compound terms without arguments', compound_name_arity/3)
    ;   true
    ),
    functor(Term, Name, Arity).
functor(Term, Name, Arity, Type) :-
    functor(Term, Name, Arity),
    (   compound(Term) -> memberchk(Type, [compound,callable])
    ;   atom(Term) -> memberchk(Type, [atom,callable,atomic])
    ;   Type = atomic
    ).

% There are no attributed variables and no fractions.
copy_term(Term, Copy, []) :- copy_term(Term, Copy).
copy_term_nat(Term, Copy) :- copy_term(Term, Copy).
rational(X) :- integer(X).

% Only the variables of Own are renamed.
copy_term(Own, Term, OwnCopy, Copy) :-
    term_variables(Own, Renamed), term_variables(Own-Term, All), append(Renamed, Shared, All),
    copy_term(Shared-Own-Term, Shared-OwnCopy-Copy).

nonground(Term, Variable) :- term_variables(Term, [Variable|_]).
var_number(Term, N) :- nonvar(Term), Term = '$VAR'(N).
term_singletons(Term, Singletons) :-
    term_variables(Term, Variables), include('$occurs_once'(Term), Variables, Singletons).
'$occurs_once'(Term, Variable) :- occurrences_of_var(Variable, Term, 1).

numbervars(Term, Start, End, Options) :-
    option(functor_name(Name), Options, '$VAR'),
    (   option(singletons(true), Options)
    ->  term_singletons(Term, Singletons), Blank =.. [Name,'_'], maplist(=(Blank), Singletons)
    ;   true
    ),
    term_variables(Term, Variables), foldl('$number_variable'(Name), Variables, Start, End).
'$number_variable'(Name, Variable, N, Next) :- Variable =.. [Name,N], Next is N+1.

strip_module(Term, Module, Plain) :- '$strip_qualifiers'(Term, user, Module, Plain).
'$strip_qualifiers'(Term, Outer, Module, Plain) :-
    (   nonvar(Term), Term = Inner:Rest, atom(Inner)
    ->  '$strip_qualifiers'(Rest, Inner, Module, Plain)
    ;   Module = Outer, Plain = Term
    ).

comma_list(Term, Parts) :- '$operands'(',', Term, Parts).
semicolon_list(Term, Parts) :- '$operands'(;, Term, Parts).
'$operands'(Operator, Term, Parts) :-
    (   var(Term), is_list(Parts) -> '$operands_joined'(Parts, Operator, Term)
    ;   '$operands_split'(Operator, Term, Parts, [])
    ).
'$operands_joined'([Part|Parts], Operator, Term) :-
    (   Parts = [] -> Term = Part
    ;   Term =.. [Operator,Part,Rest], '$operands_joined'(Parts, Operator, Rest)
    ).
'$operands_split'(Operator, Term) -->
    (   { compound(Term), Term =.. [Operator,Left,Right] }
    ->  '$operands_split'(Operator, Left), '$operands_split'(Operator, Right)
    ;   [Term]
    ).
