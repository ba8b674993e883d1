rev([], []).
rev([H|T], R) :- rev(T, S), append(S, [H], R).
