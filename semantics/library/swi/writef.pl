% library(writef). A directive that is unknown, or lacks its argument, is written as it stands.

writef(Format, Arguments) :- '$writef_text'(Format, Arguments).
swritef(String, Format) :- swritef(String, Format, []).
swritef(String, Format, Arguments) :-
    with_output_to(string(String), '$writef_text'(Format, Arguments)).

'$writef_text'(Format, Arguments) :-
    text_to_string(Format, String), string_codes(String, Codes),
    '$writef_all'(Arguments, Codes, []).
'$writef_all'(As) -->
    (   "%", '$writef_directive'(As, More) -> '$writef_all'(More)
    ;   "\\", '$writef_escape'(C) -> { put_code(C) }, '$writef_all'(As)
    ;   [C] -> { put_code(C) }, '$writef_all'(As)
    ;   []
    ).

'$writef_directive'([A|As], As) --> "w", { write(A) }.
'$writef_directive'([A|As], As) --> "d", { display(A) }.
'$writef_directive'([A|As], As) --> "p", { print(A) }.
'$writef_directive'([A|As], As) --> "n", { put(A) }.
'$writef_directive'([Cs|As], As) --> "s", { is_list(Cs), \+ ( member(C, Cs), \+ put(C) ) }.
'$writef_directive'([A,N|As], As) --> "r", { \+ ( between(1, N, _), \+ write(A) ) }.
'$writef_directive'(As, As) --> "f", { flush_output }.
'$writef_directive'([A|As], As) -->
    digits([D|Ds]), [C],
    {   number_codes(Width, [D|Ds]), to_lower(C, Side),
        ( is_of_type(codes, A) -> string_codes(Text, A) ; format(string(Text), "~w", [A]) ),
        string_length(Text, Length), Room is Width-Length,
        '$writef_padding'(Side, Room, Before, After), tab(Before), write(Text), tab(After)
    }.

% A column that is too narrow still leaves a space.
'$writef_padding'(0'l, Room, 0, max(1, Room)).
'$writef_padding'(0'r, Room, max(1, Room), 0).
'$writef_padding'(0'c, Room, max(1, Room - Room//2), max(1, Room//2)).

'$writef_escape'(C) -->
    [Letter],
    { memberchk(Letter-C, [0'n-0'\n, 0'l-0'\n, 0'r-0'\r, 0't-0'\t, 0'\\ - 0'\\, 0'%-0'%]) }.
'$writef_escape'(C) --> { member(Ds, [[_,_,_],[_,_],[_]]) }, digits(Ds), { number_codes(C, Ds) }.
