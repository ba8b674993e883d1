double(X, Y) :- Y is 2 * X.
