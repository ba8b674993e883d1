% The built-ins on text that can be said with those of the machine.

atomics_to_string(Parts, String) :-
    atomic_list_concat(Parts, Atom), atom_string(Atom, Joined), String = Joined.
atomics_to_string(Parts, Separator, String) :-
    (   nonvar(String), \+ ground(Parts) -> atomic_list_concat(Parts, Separator, String)
    ;   atomic_list_concat(Parts, Separator, Atom), atom_string(Atom, Joined), String = Joined
    ).

normalize_space(Sink, Text) :-
    must_be(atomic, Text), atom_codes(Text, Codes), '$text_words'(Words, Codes, []),
    atomics_to_string(Words, " ", Line), format(Sink, "~w", [Line]).
'$text_words'(Words) -->
    (   [C], { code_type(C, space) } -> '$text_words'(Words)
    ;   [C] -> '$text_word'(Cs), { string_codes(Word, [C|Cs]), Words = [Word|More] },
        '$text_words'(More)
    ;   { Words = [] }
    ).
'$text_word'(Cs) -->
    ( [C], { \+ code_type(C, space) } -> { Cs = [C|More] }, '$text_word'(More) ; { Cs = [] } ).

atom_prefix(Atom, Prefix) :- sub_atom(Atom, 0, _, _, Prefix).
sub_atom_icasechk(Atom, Start, Part) :-
    downcase_atom(Atom, Lower), must_be(nonvar, Part), once(sub_atom(Lower, Start, _, _, Part)).
get_string_code(Index, String, Code) :-
    must_be(integer, Index), string_length(String, Length),
    (   between(1, Length, Index) -> string_code(Index, String, Code)
    ;   domain_error(range(1, Length), Index)
    ).

term_string(Term, String, Options) :-
    (   nonvar(String) -> read_term_from_atom(String, Term, Options)
    ;   memberchk(quoted(_), Options) -> format(string(String), "~W", [Term,Options])
    ;   format(string(String), "~W", [Term,[quoted(true)|Options]])
    ).
write_length(Term, Length, Options) :-
    format(string(Text), "~W", [Term,Options]), string_length(Text, Length).

% The full stop is on a line of its own, in case the text ends in a comment.
read_term_from_atom(Text, Term, Options) :-
    text_to_string(Text, String),
    (   split_string(String, "", " \t\r\n", [""]) -> Term = end_of_file
    ;   string_concat(String, "\n.", Clause),
        setup_call_cleanup(open_string(Clause, In), read_term(In, Term, Options), close(In))
    ).

% Numbers, words and single other characters. readln/1 has csym for the letters of a word.
tokenize_atom(Text, Tokens) :-
    atom_codes(Text, Codes), '$text_tokens'(alnum, Found, Codes, []), Tokens = Found.
'$text_tokens'(Letter, Tokens) -->
    blanks,
    (   '$text_token'(Letter, Token) -> { Tokens = [Token|More] }, '$text_tokens'(Letter, More)
    ;   { Tokens = [] }
    ).
'$text_token'(alnum, N) --> \+ "+", number(N).
'$text_token'(csym, N) --> \+ "+", \+ "-", number(N).
'$text_token'(Letter, Word) --> '$basics_span'(Letter, [C|Cs]), { atom_codes(Word, [C|Cs]) }.
'$text_token'(_, Char) --> [C], { char_code(Char, C) }.
