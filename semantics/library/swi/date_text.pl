% Dates written and read, with English names.

format_time(Sink, Format, Time, Locale) :-
    (   ( Locale == posix ; Locale == current ) -> format_time(Sink, Format, Time)
    ;   must_be(atom, Locale), domain_error(locale, Locale)
    ).
format_time(Sink, Format, Time) :-
    ( number(Time) -> Stamp = Time ; date_time_stamp(Time, Stamp) ),
    ( Time = date(_,_,_,_,_,_,Offset,Given,_) -> true ; Offset = 0 ),
    ( atom(Given), Given \== (-) -> Zone = Given ; Zone = 'UTC' ),
    stamp_date_time(Stamp, date(Y,M,D,H,Min,S,_,_,_), Offset), Second is floor(S),
    '$time_text'(Format, time(date(Y,M,D), H, Min, Second, Offset, Zone, Stamp), Text),
    format(Sink, "~w", [Text]).

'$time_text'(Format, Time, Text) :-
    text_to_string(Format, String), string_codes(String, Codes),
    '$time_parts'(Time, Parts, Codes, []), atomics_to_string(Parts, Text).
'$time_parts'(Time, Parts) -->
    (   "%" -> '$time_directive'(Time, Part), { Parts = [Part|More] }, '$time_parts'(Time, More)
    ;   [C] -> { char_code(Char, C), Parts = [Char|More] }, '$time_parts'(Time, More)
    ;   { Parts = [] }
    ).
'$time_directive'(Time, Part) -->
    (   digits(Ds), "f"
    ->  { Ds = [] -> Places = 6 ; number_codes(Places, Ds) }, { arg(7, Time, Stamp) },
        { '$time_spelled'(zeros(Places, round((Stamp-floor(Stamp)) * 10^Places) mod 10^Places),
                          Time, Part) }
    ;   ":z" -> { '$time_spelled'(offset(":"), Time, Part) }
    ;   [C], { char_code(Letter, C), '$time_field'(Letter, Time, Field) }
    ->  { '$time_spelled'(Field, Time, Part) }
    ;   ( [C] -> { atom_codes(Unknown, [0'%,C]) } ; { Unknown = '%' } ),
        { existence_error(format, Unknown) }
    ).

'$time_spelled'(text(Text), _, Text).
'$time_spelled'(short(Name), _, Text) :- sub_atom(Name, 0, 3, _, Text).
'$time_spelled'(as(Format), Time, Text) :- '$time_text'(Format, Time, Text).
'$time_spelled'(zeros(Width, Value), _, Text) :-
    N is Value, format(string(Text), "~`0t~d~*|", [N,Width]).
'$time_spelled'(spaced(Value), _, Text) :- N is Value, format(string(Text), "~t~d~2|", [N]).
'$time_spelled'(offset(Between), time(_,_,_,_,Offset,_,_), Text) :-
    ( Offset > 0 -> Sign = (-) ; Sign = (+) ),
    '$time_spelled'(zeros(2, abs(Offset)//3600), _, Hours),
    '$time_spelled'(zeros(2, abs(Offset)//60 mod 60), _, Minutes),
    atomics_to_string([Sign,Hours,Between,Minutes], Text).

'$time_field'(a, time(Date,_,_,_,_,_,_), short(Name)) :- '$time_weekday'(Date, Name).
'$time_field'('A', time(Date,_,_,_,_,_,_), text(Name)) :- '$time_weekday'(Date, Name).
'$time_field'(b, time(date(_,M,_),_,_,_,_,_,_), short(Name)) :- '$time_month'(M, Name).
'$time_field'('B', time(date(_,M,_),_,_,_,_,_,_), text(Name)) :- '$time_month'(M, Name).
'$time_field'('C', time(date(Y,_,_),_,_,_,_,_,_), zeros(1, Y//100)).
'$time_field'(y, time(date(Y,_,_),_,_,_,_,_,_), zeros(2, Y mod 100)).
'$time_field'('Y', time(date(Y,_,_),_,_,_,_,_,_), text(Y)).
'$time_field'(m, time(date(_,M,_),_,_,_,_,_,_), zeros(2, M)).
'$time_field'(d, time(date(_,_,D),_,_,_,_,_,_), zeros(2, D)).
'$time_field'(e, time(date(_,_,D),_,_,_,_,_,_), spaced(D)).
'$time_field'(j, time(Date,_,_,_,_,_,_), zeros(3, Nth)) :- day_of_the_year(Date, Nth).
'$time_field'(u, time(Date,_,_,_,_,_,_), text(N)) :- day_of_the_week(Date, N).
'$time_field'(w, time(Date,_,_,_,_,_,_), zeros(1, N mod 7)) :- day_of_the_week(Date, N).
'$time_field'('U', time(Date,_,_,_,_,_,_), zeros(2, (Nth + 6 - N mod 7)//7)) :-
    day_of_the_year(Date, Nth), day_of_the_week(Date, N).
'$time_field'('W', time(Date,_,_,_,_,_,_), zeros(2, (Nth + 7 - N)//7)) :-
    day_of_the_year(Date, Nth), day_of_the_week(Date, N).
'$time_field'('V', time(Date,_,_,_,_,_,_), zeros(2, Week)) :- '$time_iso_week'(Date, _, Week).
'$time_field'('G', time(Date,_,_,_,_,_,_), text(Y)) :- '$time_iso_week'(Date, Y, _).
'$time_field'(g, time(Date,_,_,_,_,_,_), zeros(2, Y mod 100)) :- '$time_iso_week'(Date, Y, _).
'$time_field'('H', time(_,H,_,_,_,_,_), zeros(2, H)).
'$time_field'(k, time(_,H,_,_,_,_,_), spaced(H)).
'$time_field'('I', time(_,H,_,_,_,_,_), zeros(2, (H+11) mod 12 + 1)).
'$time_field'(l, time(_,H,_,_,_,_,_), spaced((H+11) mod 12 + 1)).
'$time_field'(p, time(_,H,_,_,_,_,_), text(Half)) :- ( H < 12 -> Half = 'AM' ; Half = 'PM' ).
'$time_field'('P', time(_,H,_,_,_,_,_), text(Half)) :- ( H < 12 -> Half = am ; Half = pm ).
'$time_field'('M', time(_,_,Min,_,_,_,_), zeros(2, Min)).
'$time_field'('S', time(_,_,_,S,_,_,_), zeros(2, S)).
'$time_field'(s, time(_,_,_,_,_,_,Stamp), zeros(1, floor(Stamp))).
'$time_field'('Z', time(_,_,_,_,_,Zone,_), text(Zone)).
'$time_field'(Letter, _, Field) :-
    memberchk(Letter-Field,
              [ z-offset(""), n-text("\n"), t-text("\t"), '%'-text("%"), h-as("%b"),
                c-as("%a %b %e %T %Y"), (+)-as("%c"), 'D'-as("%m/%d/%y"), x-as("%D"),
                'F'-as("%Y-%m-%d"), 'R'-as("%H:%M"), 'T'-as("%R:%S"), 'X'-as("%T"),
                r-as("%I:%M:%S %p") ]).

'$time_weekday'(Date, Name) :-
    day_of_the_week(Date, N),
    nth1(N, ['Monday','Tuesday','Wednesday','Thursday','Friday','Saturday','Sunday'], Name).
'$time_month'(M, Name) :-
    nth1(M, ['January','February','March','April','May','June','July','August','September',
             'October','November','December'], Name).
% A week belongs to the year of its Thursday.
'$time_iso_week'(date(Y,M,D), Year, Week) :-
    day_of_the_week(date(Y,M,D), N), Thursday is D+4-N,
    '$date_day_number'(Y, M, Thursday, Day), '$date_of_day'(Day, Year, _, _),
    day_of_the_year(date(Y,M,Thursday), Nth), Week is (Nth+6)//7.

parse_time(Text, Stamp) :- parse_time(Text, _, Stamp).
parse_time(Text, Format, Stamp) :-
    atom_codes(Text, Codes), once('$time_read'(Format, Date, Codes, [])),
    date_time_stamp(Date, Stamp).

'$time_read'(iso_8601, date(Y,M,D,H,Min,S,Offset,-,-)) -->
    ( "-", '$time_digits'(4, 0, 9999, Before), { Y is -Before } ; '$time_digits'(4, 0, 9999, Y) ),
    '$time_day'(Y, M, D),
    (   ( "T" ; " " ), '$time_clock'(H, Min, S), '$time_offset'(Offset)
    ;   { H = 0, Min = 0, S = 0, Offset = 0 }
    ).
'$time_read'(rfc_1123, date(Y,M,D,H,Min,S,0,-,-)) -->
    [_,_,_], ", ", '$time_digits'(2, 1, 31, D), " ", [A,B,C], " ", '$time_digits'(4, 0, 9999, Y),
    " ", '$time_clock'(H, Min, S), " GMT",
    { '$time_month'(M, Name), atom_codes(Name, [A,B,C|_]) }.

'$time_day'(_, M, D) -->
    ( "-", '$time_digits'(2, 1, 12, M), "-" ; '$time_digits'(2, 1, 12, M) ),
    '$time_digits'(2, 1, 31, D).
'$time_day'(_, M, 1) --> "-", '$time_digits'(2, 1, 12, M).
'$time_day'(_, 1, D) --> "-", '$time_digits'(3, 1, 366, D).
% The first week is that of 4 January.
'$time_day'(Y, 1, D) -->
    ( "-W", '$time_digits'(2, 1, 53, Week), "-" ; "W", '$time_digits'(2, 1, 53, Week) ),
    '$time_digits'(1, 1, 7, Weekday),
    { day_of_the_week(date(Y,1,4), Fourth), D is 4 - Fourth + 7*(Week-1) + Weekday }.

'$time_clock'(H, Min, S) -->
    '$time_digits'(2, 0, 23, H),
    (   '$time_sixtieths'(59, Min),
        ( '$time_sixtieths'(60, Whole), '$time_fraction'(Part), { S is Whole+Part } ; { S = 0 } )
    ;   { Min = 0, S = 0 }
    ).
'$time_sixtieths'(Most, N) --> ( ":" ; [] ), '$time_digits'(2, 0, Most, N).
'$time_fraction'(Part) --> ( "." ; "," ), digits([D|Ds]), { number_codes(Part, [0'0,0'.,D|Ds]) }.
'$time_fraction'(0) --> [].
'$time_offset'(0) --> ( "Z" ; [] ).
'$time_offset'(Offset) -->
    ( "+", { Sign = -1 } ; "-", { Sign = 1 } ), '$time_digits'(2, 0, 23, H),
    ( '$time_sixtieths'(59, Min) ; { Min = 0 } ), { Offset is Sign*60*(60*H + Min) }.
'$time_digits'(Count, Least, Most, N) -->
    { length(Ds, Count) }, digits(Ds), { number_codes(N, Ds), between(Least, Most, N) }.
