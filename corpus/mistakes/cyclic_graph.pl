road(a, b).
road(b, a).
road(b, c).
reach(X, X).
reach(X, Z) :- road(X, Y), reach(Y, Z).
