% A report of marks, read from comma-separated lines.

data("name,logic,algebra,essay
ada lovelace,91,78.5,88
kurt  goedel,100,95,41
emmy noether,85,100,
").

students(Students) :-
    data(Text),
    string_lines(Text, [_Header|Lines]),
    maplist(student, Lines, Students).

student(Line, student(Name, Marks)) :-
    split_string(Line, ",", " ", [Raw|Fields]),
    title_case(Raw, Name),
    convlist([F, N]>>number_string(N, F), Fields, Marks).

title_case(Raw, Name) :-
    normalize_space(atom(Plain), Raw),
    atomic_list_concat(Words, ' ', Plain),
    maplist(capitalise, Words, Capitalised),
    atomic_list_concat(Capitalised, ' ', Name).

capitalise(Word, Result) :-
    sub_atom(Word, 0, 1, _, First),
    sub_atom(Word, 1, _, 0, Rest),
    upcase_atom(First, Upper),
    atom_concat(Upper, Rest, Result).

mean(Xs, Mean) :- sum_list(Xs, Sum), length(Xs, N), Mean is Sum / N.

by_mean(Order, student(A, As), student(B, Bs)) :-
    mean(As, MA), mean(Bs, MB),
    compare(Order, MB-A, MA-B).

main :-
    students(Students),
    predsort(by_mean, Students, Ranked),
    format("~w~t~16|~t~w~8+~t~w~8+~n~`-t~32|~n", ['Name', best, mean]),
    forall(member(student(Name, Marks), Ranked),
           ( max_list(Marks, Best), mean(Marks, Mean),
             format("~w ~`.t~16|~t~w~8+~t~1f~8+~n", [Name, Best, Mean]) )),
    aggregate_all(bag(M), (member(student(_, Ms), Students), member(M, Ms)), All),
    mean(All, Overall),
    format("~`=t~32|~n~e ~4g ~a~n", [Overall, Overall, overall]).
