square(X, Y) :- Y is X * X.
hypotenuse(A, B, C) :- C is sqrt(square(A) + square(B)).
