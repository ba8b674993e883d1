% Logic alone, which every machine takes.
add(o, Y, Y).                              % rule: add_o
add(i(X), Y, i(Z)) :- add(X, Y, Z).        % rule: add_i

road(ash, elm).  road(elm, oak).  road(ash, fir).  road(fir, oak).
route(X, Y) :- road(X, Y).
route(X, Z) :- road(X, Y), route(Y, Z).
junction(X) :- Y^road(X, Y), Z^road(Z, X).
end(X) :- ( X = ash ; X = oak ; fail ), true.

size(leaf, 1).
size(node(L, R), N) :- size(L, A), size(R, B), N is A + B.

?- add(i(o), i(o), S).
?- add(A, B, i(i(o))).
?- add(i(o), o, o).
?- add(o, X, Y).
?- route(ash, W).
?- route(oak, _).
?- junction(J).
?- end(E).
?- size(node(leaf, node(leaf, leaf)), N), N > 2.
?- X is 2 ** 80 // 7, Y is 1 / 4.0, X >= Y.
?- f(X, 'Zoë', "ab") = f(g(Y), Z, W).
?- X = f(X).
