:- use_module(word_count).

:- begin_tests(word_count).

test(empty, Counts == []) :-
    count_words("", Counts).
test(ignores_case, Counts == ["go"-3]) :-
    count_words("go Go GO!", Counts).
test(agrees_with_clumped, Counts == Expected) :-
    count_words("b a b", Counts),
    msort(["b", "a", "b"], Sorted),
    clumped(Sorted, Expected).
test(ties_keep_their_order, Top == [b-2, a-1]) :-
    most_common(2, [a-1, b-2, c-1], Top).
test(private_predicate, Words == ["a", "b"]) :-
    word_count:words("A, b.", Words).

:- end_tests(word_count).
