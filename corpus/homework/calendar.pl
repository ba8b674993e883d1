% Dates: a month's calendar, days between dates, and every Friday the 13th.
:- use_module(library(date)).

stamp(date(Y, M, D), Stamp) :- date_time_stamp(date(Y, M, D, 0, 0, 0, 0, -, -), Stamp).

days_between(From, To, Days) :-
    stamp(From, A), stamp(To, B),
    Days is round((B - A) / 86400).

add_days(date(Y, M, D), N, Date) :-
    D1 is D + N,
    stamp(date(Y, M, D1), Stamp),
    stamp_date_time(Stamp, DateTime, 'UTC'),
    date_time_value(date, DateTime, Date).

unlucky(Year, Month) :-
    between(1, 12, Month),
    day_of_the_week(date(Year, Month, 13), 5).

print_month(Y, M) :-
    format_time(string(Title), "%B %Y", date(Y, M, 1)),
    format("~t~s~t~21|~n", [Title]),
    day_of_the_week(date(Y, M, 1), First),
    tab(3 * (First - 1)),
    Next is M + 1,
    days_between(date(Y, M, 1), date(Y, Next, 1), Length),
    forall(between(1, Length, D),
           (   format("~|~t~d~3+", [D]),
               ( (First + D) mod 7 =:= 1 -> nl ; true )
           )),
    format("~N").

main :-
    print_month(2024, 2),
    findall(M, unlucky(2026, M), Months),
    format("Friday the 13th in months ~w~n", [Months]),
    parse_time("1969-07-20T20:17:40Z", Landing),
    stamp_date_time(Landing, When, 0),
    format_time(current_output, "%A, %e %b %Y at %H:%M%n", When),
    days_between(date(1969, 7, 20), date(2000, 1, 1), Days),
    format("~D days before 2000~n", [Days]).
