% Roman numerals. The table is expanded into facts as the file is loaded.
:- set_prolog_flag(double_quotes, chars).

term_expansion(numerals(Pairs), Facts) :-
    findall(numeral(Value, Letters), member(Letters=Value, Pairs), Facts).

numerals(["M"=1000, "CM"=900, "D"=500, "CD"=400, "C"=100, "XC"=90, "L"=50, "XL"=40,
          "X"=10, "IX"=9, "V"=5, "IV"=4, "I"=1]).

:- if(\+ current_predicate(seq//1)).
seq([]) --> [].
seq([X|Xs]) --> [X], seq(Xs).
:- endif.

roman(0) --> !.
roman(N) --> { numeral(V, Ls), V =< N, !, M is N - V }, seq(Ls), roman(M).

arabic(N) --> { numeral(V, Ls) }, seq(Ls), !, arabic(M), { N is V + M }.
arabic(0) --> [].

to_roman(N, Atom) :- must_be(between(1, 3999), N), phrase(roman(N), Cs), atom_chars(Atom, Cs).
from_roman(Atom, N) :- atom_chars(Atom, Cs), phrase(arabic(N), Cs), N > 0, to_roman(N, Atom).

main :-
    forall(member(N, [4, 1990, 2024, 3999]),
           ( to_roman(N, R), format("~t~d~5| ~a~t~16|~8r ~16R~n", [N, R, N, N]) )),
    listing(numeral(_, [_])).

:- begin_tests(roman).
test(round_trip, [forall(member(N, [1, 14, 49, 944, 3888])), true(M == N)]) :-
    to_roman(N, R), from_roman(R, M).
test(letters, Cs == ['X', 'I', 'V']) :- phrase(roman(14), Cs).
test(not_canonical, fail) :- from_roman('IIII', _).
test(zero, error(type_error(_, 0))) :- to_roman(0, _).
:- end_tests(roman).
