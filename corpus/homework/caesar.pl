% A Caesar cipher, and how to break one by letter frequencies.

%!  encode(+Plain:string, +Key:integer, -Secret:string) is det.
encode(Plain, Key, Secret) :-
    must_be(integer, Key),
    string_chars(Plain, Chars),
    maplist(rotate(Key), Chars, Rotated),
    string_chars(Secret, Rotated).

decode(Secret, Key, Plain) :-
    Back is -Key,
    encode(Secret, Back, Plain).

rotate(Key, Char, Rotated) :-
    char_code(Char, Code),
    (   char_type(Char, upper)
    ->  Base = 0'A
    ;   char_type(Char, lower)
    ->  Base = 0'a
    ),
    !,
    New is Base + (Code - Base + Key) mod 26,
    char_code(Rotated, New).
rotate(_, Char, Char).

% The best key is the one that gives the most of the common letters.
crack(Secret, Key) :-
    aggregate_all(max(Score, K), (between(0, 25, K), decode(Secret, K, Try), score(Try, Score)), max(_, Key)).

score(Text, Score) :-
    string_lower(Text, Lower),
    aggregate_all(count, (sub_string(Lower, _, 1, _, L), sub_string("etaoin", _, _, _, L)), Score).

main :-
    encode("Meet me at the station at nine, Anton!", 11, Secret),
    writeln(Secret),
    crack(Secret, Key),
    decode(Secret, Key, Plain),
    format("key ~d: ~q~n", [Key, Plain]).
