% Reading by lines, fields and whole files: library(readutil), library(pure_input) and kin.

read_line_to_string(Stream, Line) :-
    read_string(Stream, "\n", "\r", End, String),
    ( End = -1, String = "" -> Line = end_of_file ; Line = String ).
read_line_to_codes(Stream, Codes, Tail) :-
    '$read_until'(Stream, `\n`, End, Cs),
    ( End = -1 -> Codes = Cs, Tail = [] ; append(Cs, [End|Tail], Codes) ).
readln(Tokens) :-
    current_input(Stream), '$read_until'(Stream, `\n`, _, Codes),
    '$text_tokens'(csym, Found, Codes, []), Tokens = Found.

read_string(Stream, Length, String) :-
    (   var(Length) -> read_stream_to_codes(Stream, Codes), length(Codes, Length)
    ;   must_be(integer, Length), Length < 0 -> domain_error(not_less_than_zero, Length)
    ;   '$read_at_most'(Length, Stream, Codes)
    ),
    string_codes(Read, Codes), String = Read.
read_string(Stream, Separators, Pad, End, String) :-
    string_codes(Separators, Ends), string_codes(Pad, Padding), '$read_past'(Stream, Padding),
    '$read_until'(Stream, Ends, Last, Codes), string_codes(Field, Codes),
    split_string(Field, "", Pad, [Stripped]), End = Last, String = Stripped.

'$read_until'(Stream, Ends, End, Codes) :-
    get_code(Stream, C),
    (   memberchk(C, [-1|Ends]) -> End = C, Codes = []
    ;   Codes = [C|More], '$read_until'(Stream, Ends, End, More)
    ).
'$read_past'(Stream, Padding) :-
    peek_code(Stream, C),
    ( memberchk(C, Padding) -> get_code(Stream, _), '$read_past'(Stream, Padding) ; true ).
'$read_at_most'(N, Stream, Codes) :-
    ( N > 0 -> get_code(Stream, C) ; C = -1 ),
    ( C < 0 -> Codes = [] ; Codes = [C|More], M is N-1, '$read_at_most'(M, Stream, More) ).

read_stream_to_codes(Stream, Codes, Tail) :- '$read_items'(Stream, get_code, -1, Codes, Tail).
copy_stream_data(In, Out) :- read_stream_to_codes(In, Codes), format(Out, "~s", [Codes]).

read_file_to_string(File, String, Options) :-
    read_file_to_codes(File, Codes, Options), string_codes(Read, Codes), String = Read.
read_file_to_codes(File, Codes, Options) :- '$read_file'(File, get_code, -1, Codes, Options).
read_file_to_terms(File, Terms, Options) :- '$read_file'(File, read, end_of_file, Terms, Options).
'$read_file'(File, Read, End, Items, Options) :-
    option(tail(Tail), Options, []),
    setup_call_cleanup(open(File, read, In), '$read_items'(In, Read, End, All, Tail), close(In)),
    Items = All.
'$read_items'(Stream, Read, End, Items, Tail) :-
    call(Read, Stream, Item),
    (   Item == End -> Items = Tail
    ;   Items = [Item|More], '$read_items'(Stream, Read, End, More, Tail)
    ).

% All the input is read before the grammar sees any.
phrase_from_file(Grammar, File) :- phrase_from_file(Grammar, File, []).
phrase_from_file(Grammar, File, Options) :-
    read_file_to_codes(File, Codes, Options), phrase(Grammar, Codes).
phrase_from_stream(Grammar, Stream) :- read_stream_to_codes(Stream, Codes), phrase(Grammar, Codes).
