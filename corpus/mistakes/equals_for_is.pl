len([], 0).
len([_|T], N) :- len(T, M), N = M + 1.
