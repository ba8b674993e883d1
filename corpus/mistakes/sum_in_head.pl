len([], 0).
len([_|T], N + 1) :- len(T, N).
