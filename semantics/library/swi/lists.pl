% What library(lists) does otherwise than the older library.
% The machines without cut take these too, so errors are left to built-ins to raise.

append(Xss, Ys) :- ( is_list(Xss) -> '$append_all'(Xss, Ys) ; msort(Xss, _) ).
'$append_all'([], []).
'$append_all'([Xs|Xss], Zs) :- append(Xs, Ys, Zs), '$append_all'(Xss, Ys).

proper_length(Xs, N) :- is_list(Xs), length(Xs, Length), N = Length.

numlist(Low, High, Ns) :-
    between(Low, Low, Low), between(High, High, High),
    Low =< High, Sign is sign(High-Low), '$numlist'(Sign, Low, High, Ns).
