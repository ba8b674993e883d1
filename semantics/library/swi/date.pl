% Dates of the Gregorian calendar, and time stamps: seconds since 1970. The local time zone is UTC.
% An offset is in seconds west of Greenwich.

date_time_stamp(Date, Stamp) :-
    (   var(Date) -> instantiation_error(Date)
    ;   Date = date(Y, M, D) -> date_time_stamp(date(Y, M, D, 0, 0, 0, 0, -, -), Stamp)
    ;   Date = date(Y, M, D, H, Min, S, Offset, Zone, Summer)
    ->  ( var(Offset) -> Offset = 0, ignore(Zone = 'UTC'), ignore(Summer = false) ; true ),
        must_be(list(integer), [Y,M,D,H,Min,Offset]), '$date_seconds'(S),
        '$date_day_number'(Y, M, D, Day), Stamp is float(((Day*24 + H)*60 + Min)*60 + Offset + S)
    ;   type_error(time, Date)
    ).

stamp_date_time(Stamp, Date, Where) :-
    '$date_seconds'(Stamp),
    (   Where == local -> Offset = 0, Zone = 'UTC', Summer = false
    ;   Where == 'UTC' -> Offset = 0, Zone = 'UTC', Summer = (-)
    ;   atom(Where) -> domain_error(timezone, Where)
    ;   must_be(integer, Where), Offset = Where, Zone = (-), Summer = (-)
    ),
    Whole is floor(Stamp) - Offset, Nanoseconds is truncate((Stamp - floor(Stamp)) * 1.0e9),
    Day is Whole div 86400, '$date_of_day'(Day, Y, M, D),
    H is Whole mod 86400 // 3600, Min is Whole mod 3600 // 60,
    S is Whole mod 60 + Nanoseconds/1.0e9,
    Date = date(Y, M, D, H, Min, S, Offset, Zone, Summer).

'$date_seconds'(S) :- ( number(S) -> true ; must_be(float, S) ).

date_time_value(year, date(Y,_,_,_,_,_,_,_,_), Y).
date_time_value(month, date(_,M,_,_,_,_,_,_,_), M).
date_time_value(day, date(_,_,D,_,_,_,_,_,_), D).
date_time_value(hour, date(_,_,_,H,_,_,_,_,_), H).
date_time_value(minute, date(_,_,_,_,Min,_,_,_,_), Min).
date_time_value(second, date(_,_,_,_,_,S,_,_,_), S).
date_time_value(utc_offset, date(_,_,_,_,_,_,Offset,_,_), Offset).
date_time_value(time_zone, date(_,_,_,_,_,_,_,Zone,_), Zone) :- Zone \== (-).
date_time_value(daylight_saving, date(_,_,_,_,_,_,_,_,Summer), Summer) :- Summer \== (-).
date_time_value(date, date(Y,M,D,_,_,_,_,_,_), date(Y,M,D)).
date_time_value(time, date(_,_,_,H,Min,S,_,_,_), time(H,Min,S)).

date(date(Y, M, D)) :- get_time(Now), stamp_date_time(Now, date(Y,M,D,_,_,_,_,_,_), local).

% Monday is 1. Day 0 was a Thursday.
day_of_the_week(date(Y, M, D), Weekday) :-
    '$date_day_number'(Y, M, D, Day), Weekday is (Day+3) mod 7 + 1.
day_of_the_year(date(Y, M, D), Nth) :-
    '$date_day_number'(Y, M, D, Day), '$date_of_day'(Day, Year, _, _),
    '$date_day_number'(Year, 1, 0, Eve), Nth is Day-Eve.

% Days since 1 January 1970. A month or day out of range carries over. Years are counted from
% March, so that the leap day comes last, and then every five months have 153 days.
'$date_day_number'(Y, M, D, Day) :-
    must_be(integer, Y), must_be(integer, M), must_be(integer, D),
    Year is Y + (M-3) div 12, Month is (M-3) mod 12,
    Day is 365*Year + Year div 4 - Year div 100 + Year div 400 + (153*Month+2)//5 + D - 719469.

% 400 years have 146097 days, which gives the year or the one after it.
'$date_of_day'(Day, Y, M, D) :-
    Guess is (Day+719470) * 400 div 146097, '$date_day_number'(Guess, 3, 1, Start),
    ( Start > Day -> Year is Guess-1 ; Year = Guess ),
    '$date_day_number'(Year, 3, 1, March), Month is (5*(Day-March) + 2) // 153,
    Y is Year + (Month+2)//12, M is (Month+2) mod 12 + 1, D is Day - March - (153*Month+2)//5 + 1.
