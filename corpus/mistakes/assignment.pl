count([], N, N).
count([_|T], N, Total) :- N is N + 1, count(T, N, Total).
