join([], _).
join([H|T], L, [H|R]) :- join(T, L, R).
