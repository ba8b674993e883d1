:- begin_tests(calendar).

leap(2000, 366).
leap(1900, 365).
leap(2024, 366).

test(year_length, [forall(leap(Y, Expected)), true(Days =:= Expected)]) :-
    Next is Y + 1,
    days_between(date(Y, 1, 1), date(Next, 1, 1), Days).
test(over_new_year, D == date(2025, 1, 4)) :- add_days(date(2024, 12, 25), 10, D).
test(backwards, D == date(2024, 2, 29)) :- add_days(date(2024, 3, 1), -1, D).
test(unlucky, all(M == [9, 12])) :- unlucky(2024, M).

:- end_tests(calendar).
