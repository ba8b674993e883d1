% SWI-Prolog's string predicates. There are no strings: these take any text, and give atoms.

string(_) :- fail.
text_to_string(Text, String) :- '$text_atom'(Text, Atom), '$same_text'(Atom, String).
atom_string(A, S) :- ( nonvar(A) -> text_to_string(A, S) ; text_to_string(S, A) ).
string_to_atom(S, A) :- atom_string(A, S).
string_length(S, N) :- '$text_atom'(S, A), atom_length(A, N).
string_code(I, S, Code) :- string_codes(S, Codes), nth1(I, Codes, Code).
string_chars(S, Cs) :- ( var(S) -> text_to_string(Cs, S) ; '$text_atom'(S, A), atom_chars(A, Cs) ).
string_codes(S, Cs) :- ( var(S) -> text_to_string(Cs, S) ; '$text_atom'(S, A), atom_codes(A, Cs) ).
string_upper(S, U) :- '$text_atom'(S, A), upcase_atom(A, B), '$same_text'(B, U).
string_lower(S, L) :- '$text_atom'(S, A), downcase_atom(A, B), '$same_text'(B, L).
term_string(Term, S) :- '$text_atom'(S, A), term_to_atom(Term, A).
number_string(N, S) :-
    ( var(S) -> atom_number(S, N) ; split_string(S, "", " \t\n", [A]), atom_number(A, N) ).
string_concat(S, T, U) :-
    '$text_atom'(S, A), '$text_atom'(T, B), '$text_atom'(U, C), atom_concat(A, B, C).
text_concat(S, T, U) :- string_concat(S, T, U).
sub_string(S, Before, Length, After, Part) :-
    '$text_atom'(S, A), '$text_atom'(Part, B), sub_atom(A, Before, Length, After, B).
read_line_to_string(Stream, S) :- read_line_to_codes(Stream, Line), text_to_string(Line, S).
'$same_text'(Atom, Text) :-
    ( var(Atom) -> throw(error(instantiation_error, _)) ; '$text_atom'(Text, Atom) ).

concat_atom(Parts, Atom) :- atomic_list_concat(Parts, Atom).
concat_atom(Parts, Separator, Atom) :- atomic_list_concat(Parts, Separator, Atom).
atomic_concat(A, B, Atom) :- atomic_list_concat([A,B], Atom).
concat(A, B, Atom) :- atom_concat(A, B, Atom).
string_to_list(S, Codes) :- string_codes(S, Codes).
read_term_from_atom(Text, Term, []) :- term_string(Term, Text).

normalize_space(Sink, Text) :-
    split_string(Text, " \t\r\n", "", Parts), delete(Parts, '', Words),
    atomic_list_concat(Words, ' ', Line), format(Sink, "~a", [Line]).

read_stream_to_codes(Stream, Codes) :-
    get_code(Stream, C), ( C < 0 -> Codes = [] ; Codes = [C|Cs], read_stream_to_codes(Stream, Cs) ).
