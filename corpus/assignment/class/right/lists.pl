% Not the solution's clauses, nor its order of answers.
rev([], []).
rev([X|Xs], Ys) :- rev(Xs, Zs), app(Zs, [X], Ys).

app([X|Xs], Ys, [X|Zs]) :- app(Xs, Ys, Zs).
app([], Ys, Ys).
