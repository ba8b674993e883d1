rev([], [])
rev([X|Xs], Ys) :- rev(Xs, Zs), append(Zs, [X], Ys).
