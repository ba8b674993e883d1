:- begin_tests(marks).

test(title_case, [true(N == 'Alan Turing')]) :- title_case(" alan   turing", N).
test(missing_mark, [true(S == student('X', [1, 2.5]))]) :- student("x,1,,2.5", S).
test(exact_mean, [true(M == 2)]) :- mean([1, 2, 3], M).
test(no_marks, [error(evaluation_error(_))]) :- mean([], _).
test(report_has_a_heading) :-
    with_output_to(string(Report), main),
    sub_string(Report, 0, _, _, "Name  ").
test(median, [blocked("not part of this sheet")]) :- fail.

:- end_tests(marks).
