% Each of these is nearly right.
rev([], []).
rev([X|Xs], Ys) :- append(Xs, [X], Ys).

app([], Ys, Ys) :- !.
app([X|Xs], Ys, [X|Zs]) :- app(Xs, Ys, Zs).

height(leaf, 0).
height(node(Left, _), H) :- height(Left, L), H is L + 1.

shout(Text, Loud) :- upcase_atom(Text, Upper), atom_concat(Upper, !, Loud).
