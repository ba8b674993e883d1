% library(dcg/basics), beyond eos, remainder, string, blank(s) and white(s) of ../tokens.pl.

digit(C) --> [C], { code_type(C, digit) }.
nonblank(C) --> [C], { code_type(C, graph) }.
xdigit(Weight) -->
    [C], { nonvar(C) -> code_type(C, xdigit(Weight)) ; nth0(Weight, `0123456789abcdef`, C) }.
alpha_to_lower(Lower) -->
    [C], { nonvar(C) -> code_type(C, alpha), to_lower(C, Lower) ; C = Lower }.

% Each takes as many as there are, or as many as it is given.
digits(Cs) --> '$basics_span'(digit, Cs).
nonblanks(Cs) --> '$basics_span'(graph, Cs).
'$basics_span'(Type, Cs) -->
    ( [C], { Cs = [C|More], code_type(C, Type) } -> '$basics_span'(Type, More) ; { Cs = [] } ).
xdigits(Ws) --> ( { Ws = [W|More] }, xdigit(W) -> xdigits(More) ; { Ws = [] } ).

string_without(Ends, Cs) -->
    { string(Ends) -> string_codes(Ends, Codes) ; Codes = Ends }, '$basics_until'(Codes, Cs).
'$basics_until'(Ends, Cs) -->
    (   [C], { Cs = [C|More], \+ memberchk(C, Ends) } -> '$basics_until'(Ends, More)
    ;   { Cs = [] }
    ).

eol --> ( "\n" -> [] ; "\r\n" -> [] ; eos ).
blanks_to_nl -->
    ( "\n" -> [] ; [C], { code_type(C, space) } -> blanks_to_nl ; eos ).

prolog_var_name(Name) -->
    [C], { code_type(C, prolog_var_start) }, '$basics_span'(prolog_identifier_continue, Cs),
    { atom_codes(Name, [C|Cs]) }.

% A value that is given is written.
atom(A) --> { nonvar(A) -> true ; instantiation_error(A) }, '$basics_written'("~w", A).
integer(N) -->
    ( { nonvar(N) } -> '$basics_written'("~d", N) ; '$signed'(Cs), { number_codes(N, Cs) } ).
float(F) --> number(F), { float(F) }.
number(N) -->
    (   { nonvar(N) } -> { must_be(number, N) }, '$basics_written'("~w", N)
    ;   '$signed'(Whole), '$fraction'(Fraction),
        ( ( "e" ; "E" ) -> '$signed'(Ds), { Exponent = [0'e|Ds] } ; { Exponent = [] } ),
        { append([Whole,Fraction,Exponent], Cs), number_codes(N, Cs) }
    ).
xinteger(N) -->
    (   { integer(N) } -> '$basics_written'("~16r", N)
    ;   ( "-" -> { Sign = -1 } ; ( "+" -> [] ; [] ), { Sign = 1 } ),
        xdigits([W|Ws]), { '$basics_hexadecimal'(Ws, W, Size), N is Sign*Size }
    ).
'$basics_hexadecimal'([], N, N).
'$basics_hexadecimal'([W|Ws], N0, N) :- N1 is 16*N0+W, '$basics_hexadecimal'(Ws, N1, N).
'$basics_written'(Format, Value, Codes, Rest) :-
    format(codes(Cs), Format, [Value]), append(Cs, Rest, Codes).
