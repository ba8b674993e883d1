len([], 0).
len([_|T], N) :- N is M + 1, len(T, M).
