% Lists by position and by test.
?- nth0(1, [a,b,c], X).
?- nth1(1, [a,b,c], X).
?- nth0(I, [a,b,c], X).
?- nth1(I, [a,b,c], X).
?- nth0(I, [a,b,a], a).
?- nth1(I, [a,b,a], a).
?- nth0(0, [a,b], a), nth1(2, [a,b], b).
?- nth0(5, [a], X).
?- nth1(0, [a], X).
?- nth0(2, L, x).
?- nth1(2, L, x).
?- nth0(I, L, x).
?- nth1(I, [a|T], x).
?- nth0(1, [a,b,c], X, Rest).
?- nth1(1, [a,b,c], X, Rest).
?- nth0(I, [a,b], X, Rest).
?- nth1(I, [a,b], X, Rest).
?- nth0(1, L, x, [a,b]).
?- nth1(I, L, x, [a,b]).
?- catch(nth0(a, [a], _), error(E, _), true).
?- memberchk(b, [a,b,b]).
?- memberchk(X, [a,b]).
?- memberchk(c, [a,b]).
?- memberchk(k-V, [j-1,k-2,k-3]).
?- memberchk(a, L).
?- selectchk(b, [a,b,b], L).
?- delete([a,b,a], a, L).
?- delete([f(1),g], f(_), L).
?- flatten([a,[b,[],[c]],d], L).
?- flatten([X,[a|T]], L).
?- flatten(a, L).
?- length([a,b], N).
?- length(L, 2).
?- length(L, N).
?- length([a|T], 0).
?- is_list([a]), \+ is_list([a|_]), proper_length([a], N).
?- max_member(Max, [b,c,a]), min_member(Min, [b,c,a]).
?- clumped([a,a,b], Runs).
