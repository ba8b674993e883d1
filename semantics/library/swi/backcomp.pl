% Older names that SWI-Prolog still answers to, where ../compatibility.pl lacks them or differs.

flush :- flush_output.
sformat(String, Format) :- format(string(String), Format, []).
sformat(String, Format, Arguments) :- format(string(String), Format, Arguments).
substring(String, From, Length, Part) :-
    Before is From-1, sub_string(String, Before, Length, _, Part).
proper_list(Xs) :- is_list(Xs).
'C'([X|Xs], X, Xs).

% Edinburgh.
display(Term) :- current_output(Stream), display(Stream, Term).
display(Stream, Term) :-
    (   compound(Term)
    ->  Term =.. [Name|Arguments], writeq(Stream, Name),
        foldl('$display_argument'(Stream), Arguments, '(', _), write(Stream, ')')
    ;   writeq(Stream, Term)
    ).
'$display_argument'(Stream, Term, Before, ',') :- write(Stream, Before), display(Stream, Term).
displayq(Term) :- current_output(Stream), displayq(Stream, Term).
displayq(Stream, Term) :- write_term(Stream, Term, [quoted(true),ignore_ops(true)]).
put(Stream, C) :- ( atom(C) -> put_char(Stream, C) ; put_code(Stream, C) ).
get0(Stream, C) :- get_code(Stream, C).
get(Stream, C) :- get_code(Stream, Next), ( between(0, 32, Next) -> get(Stream, C) ; C = Next ).
skip(Stream, C) :-
    atom_codes(Char, [C]), get_char(Stream, Next),
    ( memberchk(Next, [Char,end_of_file]) -> true ; skip(Stream, C) ).

% Quintus.
genarg(N, Term, Argument) :- arg(N, Term, Argument).
simple(Term) :- \+ compound(Term).
raise_exception(Ball) :- throw(Ball).
on_exception(Catcher, Goal, Recovery) :- catch(Goal, Catcher, Recovery).
sqrt(X, Y) :- Y is sqrt(X).
pow(X, Y, Z) :- Z is X**Y.
log(X, Y) :- Y is log(X).
log10(X, Y) :- Y is log10(X).
sin(X, Y) :- Y is sin(X).
cos(X, Y) :- Y is cos(X).
tan(X, Y) :- Y is tan(X).
floor(X, Y) :- Y is floor(X).
ceiling(X, Y) :- Y is ceiling(X).
round(X, Y) :- Y is round(X).
sign(X, Y) :- Y is sign(X).
