kind(N, K) :- N >= 0, !, N < 10, K = digit.
kind(N, K) :- N >= 10, K = large.
