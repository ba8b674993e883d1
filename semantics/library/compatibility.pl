% What older programs, and those written for SWI-Prolog, take for granted.

otherwise.
?=(X, Y) :- ( X == Y -> true ; X \= Y ).
cyclic_term(Term) :- \+ acyclic_term(Term).
numbervars(Term) :- numbervars(Term, 0, _).
term_variables(Term, Vs, Tail) :- term_variables(Term, Own), append(Own, Tail, Vs).
duplicate_term(Term, Copy) :- copy_term(Term, Copy).
compound_name_arguments(Term, Name, [A|As]) :- Term =.. [Name,A|As].
compound_name_arity(Term, Name, Arity) :- functor(Term, Name, Arity), compound(Term).
subsumes_chk(General, Specific) :- subsumes_term(General, Specific).
sub_term(Term, Term).
sub_term(Part, Term) :- compound(Term), Term =.. [_|Args], member(Arg, Args), sub_term(Part, Arg).
dcg_translate_rule((Head --> Body), Clause) :- expand_term((Head --> Body), Clause).
divmod(X, Y, Quotient, Remainder) :- Quotient is X div Y, Remainder is X mod Y.
succ_or_zero(N, M) :- M is max(N-1, 0).
abs(X, Y) :- Y is abs(X).
truncate(X, Y) :- Y is truncate(X).
abolish(Name, Arity) :- abolish(Name/Arity).
current_predicate(Name, Head) :-
    ( nonvar(Head) -> functor(Head, Name, Arity) ; true ),
    current_predicate(Name/Arity), functor(Head, Name, Arity).

% Names from older editions of SWI-Prolog.
checklist(G, Xs) :- maplist(G, Xs).
sublist(G, Xs, Ys) :- include(G, Xs, Ys).
merge(Xs, Ys, Sorted) :- append(Xs, Ys, Zs), msort(Zs, Sorted).
merge_set(Xs, Ys, Set) :- ord_union(Xs, Ys, Set).
is_alpha(C) :- code_type(C, alpha).
is_digit(C) :- code_type(C, digit).
write_ln(Term) :- writeln(Term).
sformat(Text, Format) :- format(atom(Text), Format, []).
sformat(Text, Format, Arguments) :- format(atom(Text), Format, Arguments).

% Errors and messages.
type_error(Type, Culprit) :- throw(error(type_error(Type, Culprit), _)).
domain_error(Domain, Culprit) :- throw(error(domain_error(Domain, Culprit), _)).
existence_error(Kind, Culprit) :- throw(error(existence_error(Kind, Culprit), _)).
permission_error(Action, Kind, Culprit) :- throw(error(permission_error(Action, Kind, Culprit), _)).
instantiation_error(_) :- throw(error(instantiation_error, _)).
is_of_type(Type, X) :- \+ \+ '$has_type'(Type, X).
must_be(Type, X) :-
    (   is_of_type(Type, X) -> true
    ;   var(X) -> instantiation_error(X)
    ;   type_error(Type, X)
    ).
'$has_type'(nonneg, X) :- !, integer(X), X >= 0.
'$has_type'(positive_integer, X) :- !, integer(X), X > 0.
'$has_type'(boolean, X) :- !, ( X == true ; X == false ).
'$has_type'(list, X) :- !, is_list(X).
'$has_type'(list(Type), Xs) :- !, is_list(Xs), \+ ( member(X, Xs), \+ '$has_type'(Type, X) ).
'$has_type'(Type, X) :- call(Type, X).
assertion(Goal) :- ( \+ Goal -> throw(error(assertion_failed(Goal), _)) ; true ).
print_message(Kind, Message) :-
    (   Kind == silent -> true
    ;   Message = format(Format, Arguments) -> format(user_error, Format, Arguments), nl(user_error)
    ;   format(user_error, "~w: ~q~n", [Kind, Message])
    ).
ansi_format(_, Format, Arguments) :- format(Format, Arguments).

time(Goal) :-
    statistics(inferences, Steps), statistics(cputime, Seconds),
    ( Goal *-> '$report_time'(Steps, Seconds) ; '$report_time'(Steps, Seconds), fail ).
'$report_time'(Steps0, Seconds0) :-
    statistics(inferences, Steps), statistics(cputime, Seconds),
    format(user_error, "% ~D steps, ~3f CPU seconds~n", [Steps-Steps0, Seconds-Seconds0]).

with_output_to(Sink, Goal) :-
    '$begin_capture'(Sink, Stream),
    (   catch(Goal, Ball, ('$end_capture'(Stream, atom(_)), throw(Ball)))
    ->  '$end_capture'(Stream, Sink)
    ;   '$end_capture'(Stream, atom(_)), fail
    ).

% Edinburgh input and output.
display(Term) :- write_term(Term, [ignore_ops(true)]).
ttyflush :- flush_output(user_output).
put(C) :- ( atom(C) -> put_char(C) ; Code is C, put_code(Code) ).
get0(C) :- get_code(C).
get_single_char(C) :- get(C).
get(C) :- get_code(Next), ( Next >= 0, Next =< 32 -> get(C) ; C = Next ).
skip(C) :- Code is C, get_code(Next), ( Next =\= Code, Next >= 0 -> skip(Code) ; true ).
see(File) :- '$stream_for'(File, read, user_input, Stream), set_input(Stream).
tell(File) :- '$stream_for'(File, write, user_output, Stream), set_output(Stream).
append(File) :- '$stream_for'(File, append, user_output, Stream), set_output(Stream).
seeing(Name) :- current_input(Stream), '$stream_name'(Stream, user_input, Name).
telling(Name) :- current_output(Stream), '$stream_name'(Stream, user_output, Name).
seen :- current_input(Stream), close(Stream).
told :- current_output(Stream), close(Stream).
'$stream_name'(Stream, User, Name) :-
    ( stream_property(Stream, alias(User)) -> Name = user ; Name = Stream ).
'$stream_for'(File, Mode, User, Stream) :-
    (   File == user -> Stream = User
    ;   nonvar(File), ( File = '$stream'(_) ; stream_property(_, alias(File)) ) -> Stream = File
    ;   atom(File), stream_property(Stream, file_name(File)), stream_property(Stream, mode(Mode))
    ->  true
    ;   open(File, Mode, Stream)
    ).

% The directives %w, %d, %p and %s, and the escapes \n and \l.
writef(Format) :- writef(Format, []).
writef(Format, Arguments) :- string_chars(Format, Cs), '$writef'(Cs, Arguments).
'$writef'([], _).
'$writef'([C|Cs], As) :-
    (   C = '%', Cs = [D|Rest], As = [A|More], memberchk(D-F, [w-'~w', d-'~w', p-'~p', s-'~s'])
    ->  format(F, [A]), '$writef'(Rest, More)
    ;   C = (\), Cs = [D|Rest], memberchk(D, [n, l]) -> nl, '$writef'(Rest, As)
    ;   put_char(C), '$writef'(Cs, As)
    ).

% Counters and the recorded database.
flag(Key, Old, New) :-
    ( clause('$flag'(Key, Value0), true) -> Old = Value0 ; Old = 0 ),
    ( atom(New) -> Value = New ; Value is New ),
    retractall('$flag'(Key, _)), assertz('$flag'(Key, Value)).
gensym(Base, Atom) :- flag(gensym(Base), N, N+1), M is N+1, atomic_list_concat([Base,M], Atom).
recorda(Key, Term) :- recorda(Key, Term, _).
recordz(Key, Term) :- recordz(Key, Term, _).
recorded(Key, Term) :- recorded(Key, Term, _).
recorda(Key, Term, Ref) :- gensym('$ref', Ref), asserta('$recorded'(Key, Term, Ref)).
recordz(Key, Term, Ref) :- gensym('$ref', Ref), assertz('$recorded'(Key, Term, Ref)).
recorded(Key, Term, Ref) :- clause('$recorded'(Key, Term, Ref), true).
erase(Ref) :- once(retract('$recorded'(_, _, Ref))).

% These ask for nothing that a run needs.
garbage_collect.
sleep(_).
set_prolog_stack(_, _).
style_check(_).
discontiguous(_).
notrace.
nodebug.
debug(_, _, _).
prompt('', _).
use_module(File, _) :- use_module(File).
ensure_loaded(File) :- use_module(File).
consult(File) :- use_module(File).

% What is lacking says so.
freeze(X, Goal) :- ( nonvar(X) -> Goal ; '$lacking'(coroutining, freeze/2) ).
when(_, _) :- '$lacking'(coroutining, when/2).
setarg(_, _, _) :- '$lacking'('destructive assignment', setarg/3).
nb_setarg(_, _, _) :- '$lacking'('destructive assignment', nb_setarg/3).
call_with_depth_limit(_, _, _) :- '$lacking'('depth limits', call_with_depth_limit/3).
call_with_time_limit(_, _) :- '$lacking'('time limits', call_with_time_limit/2).
trace :- '$lacking'('the debugger; use --show=trace', trace/0).
'$lacking'(Feature, Predicate) :- throw(error(not_supported(Feature), Predicate)).
