sum([], 0).
sum([H, T], S) :- sum(T, R), S is H + R.
