sign(N, S) :- N > 0, S == positive.
sign(N, S) :- N < 0, S == negative.
