% Time stamps, and library(date). Only explicit offsets are used, since swipl has the machine's zone.
date_time_stamp(date(2024,2,29,12,30,15,0,-,-), S).
date_time_stamp(date(2024,2,29,12,30,15.5,-3600,-,-), S).
date_time_stamp(date(2024,14,35,25,61,61,0,-,-), S).
date_time_stamp(date(2024,0,0,-1,0,0,0,-,-), S).
date_time_stamp(date(2024,2,29,1,1,1,O,'UTC',_), S).
member(Y, [-100, 1, 1900, 2000, 9999]), date_time_stamp(date(Y,3,1,0,0,0,0,-,-), S).
date_time_stamp(date(_,1,1), _).
date_time_stamp(date(2000,a,1), _).
date_time_stamp(date(2000,1,1,0,0,a,0,-,-), _).
date_time_stamp(foo, _).
date_time_stamp(_, _).
member(S, [0, -1.5, 1.1, 1709209815.1, 951782400]), stamp_date_time(S, D, 'UTC').
member(Z, [0, -3600, 19800]), stamp_date_time(1709209815.25, D, Z).
stamp_date_time(0, _, _).
stamp_date_time(a, _, 0).
stamp_date_time(0, _, foo).
stamp_date_time(0, _, 1.5).
forall(( member(Y, [-1, 0, 1600, 1899, 1900, 1999, 2000, 2023, 2024, 2100, 2399]),
         member(M-D, [1-0, 1-1, 2-28, 2-29, 3-0, 3-1, 3-2, 7-31, 12-31]) ),
       ( date_time_stamp(date(Y,M,D,0,0,0,0,-,-), S), stamp_date_time(S, Date, 0), writeln(Date) )).
forall(( sub_atom('aAbBcCdDefFgGhHIjklmMnpPrRsStTuUVwWxXyYzZ+%', _, 1, _, C), atom_concat('%', C, F),
         member(T, [date(2024,2,29,13,3,35.25,0,'UTC',-), date(2021,1,3,0,5,6,-3600,'CET',false)]) ),
       ( format_time(atom(A), F, T), writeq(F-A), nl )).
forall(( between(2015, 2021, Y), member(M-D, [1-1, 1-2, 1-3, 1-4, 1-7, 12-28, 12-29, 12-31]) ),
       format_time(current_output, '%F %a %j %U %W %G-%V%n', date(Y,M,D,12,0,0,0,-,-))).
format_time(atom(A), '%3f %1f %9f %z %:z', date(2000,1,1,0,0,0.256,19800,-,-)).
format_time(string(S), "%d %B %Y", 1709209815, posix), format_time(codes(C), `%Y`, 1709209815).
format_time(atom(_), '%q', 0).
format_time(atom(_), '%', 0).
format_time(atom(_), '%Y', foo).
format_time(atom(_), '%Y', 0, foo).
forall(member(T, ['2024-02-29T12:30:15Z', "20240229T123015Z", '2024-02-29 12:30Z', '2024-02-29T12Z',
                  '2024-02-29T12:30:15.25+01:00', '2024-02-29T12:30:15,5-0130', '2024-060T00Z',
                  '2024-02-29T12:30+01', '2024-W09-4T10:00Z', '2020W011T00Z', '-0044-03-15T00Z',
                  '2024-02-31T00Z', 'Thu, 29 Feb 2024 12:30:15 GMT']),
       ( parse_time(T, F, S), writeln(F-S) )).
member(T, ['2024', '2024-13-01', '2024-02-32', '2024-2-3', foo, '', '2024-02-29T24:00:00',
           '12:30:15', '2024-02-29Z', '2024-02-29T', '2024-W09', ' 2024-02-29']), parse_time(T, _).
parse_time('2024-02-29', _S), parse_time('2024-03-01', _T), Seconds is _T-_S.
parse_time('2024-02-29', rfc_1123, _).
parse_time(_, _).
member(D, [date(2024,2,29), date(2024,3,3), date(2024,2,31), date(1969,7,20)]), day_of_the_week(D, W).
member(D, [date(2024,3,1), date(2023,12,31), date(2024,13,1)]), day_of_the_year(D, N).
day_of_the_week(date(2024,2,_), _).
findall(K=V, date_time_value(K, date(1,2,3,4,5,6,7,z,true), V), L).
findall(K, date_time_value(K, date(1,2,3,4,5,6,7,-,-), _), L).
date(date(_Y,_,_)), _Y > 2000.
