% Messages. A term is put into lines: by the program's prolog:message//1 or prolog:error_message//1
% if it has them. The program's message_hook/3 may then take them in place of user_error.

print_message(Kind, Term) :-
    once('$message'(Term, Lines, [])),
    (   '$message_hook'(user:message_hook(Term, Kind, Lines)) -> true
    ;   Kind == silent -> true
    ;   print_message_lines(user_error, kind(Kind), Lines)
    ).
message_to_string(Term, String) :-
    once('$message'(Term, Lines, [])),
    with_output_to(string(String), ( current_output(Out), '$message_write'(Lines, Out, '') )).

print_message_lines(Stream, Start, Lines) :-
    (   Start = kind(Kind)
    ->  format(Stream, "~N", []),
        once(member(Kind-Prefix, [error-'ERROR: ', warning-'Warning: ', informational-'% ', _-'']))
    ;   Prefix = Start
    ),
    format(Stream, Prefix, []),
    (   append(Front, [Last], Lines), memberchk(Last, [nl,flush]) -> true
    ;   Front = Lines, Last = nl
    ),
    '$message_write'(Front, Stream, Prefix), '$message_write'([Last], Stream, '').
'$message_write'([], _, _).
'$message_write'([Part|Parts], Stream, Prefix) :-
    (   Part = nl -> nl(Stream), format(Stream, Prefix, [])
    ;   Part = flush -> flush_output(Stream)
    ;   ( Part = Format-Arguments ; Part = ansi(_, Format, Arguments) )
    ->  format(Stream, Format, Arguments)
    ;   format(Stream, Part, [])
    ),
    '$message_write'(Parts, Stream, Prefix).

'$message_hook'(Module:Goal) :-
    functor(Goal, Name, Arity), current_predicate(Module:Name/Arity), call(Module:Goal).

'$message'(Term, Lines, Rest) :- nonvar(Term), '$message_hook'(prolog:message(Term, Lines, Rest)).
'$message'(Term) --> { nonvar(Term), Term = format(Format, Arguments) }, [Format-Arguments].
'$message'(Term) -->
    { nonvar(Term), Term = error(Formal, Context), nonvar(Formal) },
    { ignore(Context = context(Where, Remark)) },
    ( { nonvar(Where), strip_module(Where, _, Name/Arity) } -> ['~q/~w: '-[Name,Arity]] ; [] ),
    '$message_error'(Formal),
    ( { nonvar(Remark) } -> [' (~w)'-[Remark]] ; [] ).
'$message'(Term) --> ['Unknown message: ~p'-[Term]].

'$message_error'(Formal, Lines, Rest) :- '$message_hook'(prolog:error_message(Formal, Lines, Rest)).
'$message_error'(instantiation_error) --> ['Arguments are not sufficiently instantiated'].
'$message_error'(uninstantiation_error(X)) --> ['Uninstantiated argument expected, found ~p'-[X]].
'$message_error'(type_error(evaluable, X)) --> ['Arithmetic: `~p\' is not a function'-[X]].
'$message_error'(type_error(Type, X)) -->
    { '$message_type'(X, Found) }, ['Type error: `~w\' expected, found `~p\' (~w)'-[Type,X,Found]].
'$message_error'(domain_error(Domain, X)) -->
    ['Domain error: `~w\' expected, found `~p\''-[Domain,X]].
'$message_error'(existence_error(procedure, X)) --> ['Unknown procedure: ~q'-[X]].
'$message_error'(existence_error(matching_rule, X)) --> ['No rule matches ~p'-[X]].
'$message_error'(existence_error(Kind, X)) --> ['~w `~p\' does not exist'-[Kind,X]].
'$message_error'(existence_error(Kind, X, In)) --> ['~w `~p\' does not exist in ~p'-[Kind,X,In]].
'$message_error'(permission_error(Action, static_procedure, X)) -->
    ['No permission to ~w static procedure `~p\''-[Action,X]].
'$message_error'(permission_error(Action, Kind, X)) -->
    ['No permission to ~w ~w `~p\''-[Action,Kind,X]].
'$message_error'(evaluation_error(Which)) --> ['Arithmetic: evaluation error: `~p\''-[Which]].
'$message_error'(representation_error(What)) --> ['Cannot represent due to `~p\''-[What]].
'$message_error'(resource_error(What)) --> ['Not enough resources: ~w'-[What]].
'$message_error'(syntax_error(What)) --> ['Syntax error: ~w'-[What]].
'$message_error'(format(What)) --> ['Format error: ~w'-[What]].
'$message_error'(assertion_error(_, Goal)) --> ['Assertion failed: ~p'-[Goal]].
'$message_error'(Formal) --> ['Unknown error term: ~p'-[Formal]].

'$message_type'(X, Type) :-
    (   var(X) -> Type = 'a var'
    ;   X = [] -> Type = 'an empty_list'
    ;   is_list(X) -> Type = 'a list'
    ;   compound(X) -> Type = 'a compound'
    ;   integer(X) -> Type = 'an integer'
    ;   float(X) -> Type = 'a float'
    ;   string(X) -> Type = 'a string'
    ;   Type = 'an atom'
    ).
