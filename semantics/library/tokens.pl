% The nonterminals of SWI-Prolog's library(dcg/basics), for parsing lists of codes.

eos([], []).
remainder(Rest, Rest, []).

blank --> '$typed'(space, _).
white --> '$typed'(white, _).
digit(C) --> '$typed'(digit, C).
nonblank(C) --> '$typed'(graph, C).
'$typed'(Type, C) --> [C], { nonvar(C), code_type(C, Type) }.

% Each takes as many as there are.
blanks --> '$run'(space, _).
whites --> '$run'(white, _).
digits(Cs) --> '$run'(digit, Cs).
nonblanks(Cs) --> '$run'(graph, Cs).
'$run'(Type, Cs) --> ( '$typed'(Type, C) -> { Cs = [C|More] }, '$run'(Type, More) ; { Cs = [] } ).

string_without(Ends, Cs) -->
    (   [C], { \+ memberchk(C, Ends) } -> { Cs = [C|More] }, string_without(Ends, More)
    ;   { Cs = [] }
    ).

% The shortest first.
string([]) --> [].
string([C|Cs]) --> [C], string(Cs).

% A number that is given is written.
integer(N) --> ( { integer(N) } -> '$spelled'(N) ; '$signed'(Cs), { number_codes(N, Cs) } ).
number(N) -->
    (   { number(N) } -> '$spelled'(N)
    ;   '$signed'(Whole), '$fraction'(Fraction), '$exponent'(Exponent),
        { append([Whole,Fraction,Exponent], Cs), number_codes(N, Cs) }
    ).
'$spelled'(N, Codes, Rest) :- number_codes(N, Cs), append(Cs, Rest, Codes).
'$signed'(Cs) -->
    ( "-" -> { Cs = [0'-,D|Ds] } ; ( "+" -> [] ; [] ), { Cs = [D|Ds] } ), digits([D|Ds]).
'$fraction'(Cs) --> ( ".", digits([D|Ds]) -> { Cs = [0'.,D|Ds] } ; { Cs = [] } ).
'$exponent'(Cs) --> ( ( "e" ; "E" ), '$signed'(Ds) -> { Cs = [0'e|Ds] } ; { Cs = [] } ).
