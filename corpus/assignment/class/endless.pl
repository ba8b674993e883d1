rev(Xs, Ys) :- rev(Ys, Xs).

app(Xs, Ys, Zs) :- app(Xs, Ys, Zs).
app([], Ys, Ys).

height(leaf, 0).
height(node(Left, Right), H) :- H is max(L, R) + 1, height(Left, L), height(Right, R).
