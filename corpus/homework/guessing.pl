% A guessing game that reads lines. It is played here from a string.

play(Secret, Tries) :-
    nb_setval(tries, 0),
    repeat,
    write("Your guess? "), flush_output,
    current_input(In),
    read_line_to_string(In, Line),
    (   Line == end_of_file
    ->  !, writeln("Goodbye."), fail
    ;   answer(Line, Secret, Answer),
        writeln(Answer),
        Answer == "Right!"
    ),
    !,
    nb_getval(tries, Tries).

answer(Line, Secret, Answer) :-
    number_string(Guess, Line),
    !,
    nb_getval(tries, N0), N is N0 + 1, nb_setval(tries, N),
    compare(Order, Guess, Secret),
    memberchk(Order-Answer, [(<)-"Too low.", (=)-"Right!", (>)-"Too high."]).
answer(Line, _, Answer) :-
    string_concat(Line, " is no number.", Answer).

with_input(Text, Goal) :-
    current_input(Old),
    setup_call_cleanup((open_string(Text, In), set_input(In)),
                       once(Goal),
                       (set_input(Old), close(In))).

main :-
    with_input("50\nforty\n25\n37\n", play(37, Tries)),
    format("That took ~d ~w.~n", [Tries, "tries"]).

:- begin_tests(guessing).

quietly(Text, Goal) :- with_output_to(string(_), with_input(Text, Goal)).

test(first_time, N == 1) :- quietly("7", play(7, N)).
test(words_do_not_count, N == 2) :- quietly("1\nseven\n7\n", play(7, N)).
test(gives_up, fail) :- quietly("1\n", play(7, _)).

:- end_tests(guessing).
