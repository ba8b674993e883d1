height(leaf, 0).
height(node(A, B), H) :- maplist(height, [A, B], Hs), max_list(Hs, Max), succ(Max, H).

shout(Text, Loud) :- string_upper(Text, Upper), format(string(Loud), "~w!", [Upper]).
