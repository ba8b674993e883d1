:- begin_tests(caesar).

test(shifts, Secret == "def") :- encode("abc", 3, Secret).
test(wraps, Secret == "Abc") :- encode("Xyz", 3, Secret).
test(keeps_punctuation, true(Secret == "1, 2!")) :- encode("1, 2!", 5, Secret).
test(empty, Secret == "") :- encode("", 5, Secret).
test(gives_no_atom, fail) :- encode("abc", 0, Secret), atom(Secret).
test(round_trip, [forall(between(-30, 30, Key)), true(Plain == "Hello")]) :-
    encode("Hello", Key, Secret),
    decode(Secret, Key, Plain).
test(bad_key, error(type_error(integer, three))) :- encode("abc", three, _).

:- end_tests(caesar).
