total([], 0).
total([H|T], Sum) :- total(T, Rest), Sum is H + Rst.
