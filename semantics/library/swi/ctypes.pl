% library(ctypes): the types of characters, as predicates. is_alpha/1 and is_digit/1 are in
% ../compatibility.pl.

is_alnum(C) :- code_type(C, alnum).
is_ascii(C) :- code_type(C, ascii).
is_cntrl(C) :- code_type(C, cntrl).
is_csym(C) :- code_type(C, csym).
is_csymf(C) :- code_type(C, csymf).
is_endfile(C) :- code_type(C, end_of_file).
is_endline(C) :- code_type(C, end_of_line).
is_graph(C) :- code_type(C, graph).
is_lower(C) :- code_type(C, lower).
is_newline(C) :- code_type(C, newline).
is_newpage(0'\f).
is_period(C) :- code_type(C, period).
is_print(C) :- code_type(C, graph).
is_punct(C) :- code_type(C, punct).
is_quote(C) :- code_type(C, quote).
is_space(C) :- code_type(C, space).
is_upper(C) :- code_type(C, upper).
is_white(C) :- code_type(C, white).

is_paren(0'(, 0')).
is_paren(0'[, 0']).
is_paren(0'{, 0'}).

is_digit(C, Base, Weight) :-
    Digits = `0123456789abcdefghijklmnopqrstuvwxyz`,
    ( nonvar(C) -> to_lower(C, Digit) ; Digit = C ), nth0(Weight, Digits, Digit), Weight < Base.

% Given only the second, each gives its other case.
to_lower(C, Lower) :- ( nonvar(C) -> '$case'(lower, C, Lower) ; '$case'(upper, Lower, C) ).
to_upper(C, Upper) :- ( nonvar(C) -> '$case'(upper, C, Upper) ; '$case'(lower, Upper, C) ).
upper_lower(Upper, Lower) :- to_lower(Upper, Lower), is_upper(Upper).
'$case'(Case, From, To) :-
    atom_codes(Char, [From]),
    ( Case = lower -> downcase_atom(Char, Other) ; upcase_atom(Char, Other) ),
    ( atom(To) -> To = Other ; char_code(Other, To) ).
