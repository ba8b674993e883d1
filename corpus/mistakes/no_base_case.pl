count([_|T], N) :- count(T, M), N is M + 1.
