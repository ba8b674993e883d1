% library(apply)
maplist(atom, [a,b]). maplist(=(a), L). maplist(atom, foo). maplist(_, [a]). maplist(_, []).
maplist(succ, [1,2], L). maplist(succ, L, [1,2]). maplist(=, X, Y). maplist(succ, [1], [2,3]).
maplist(plus, [1,2], [3,4], L). maplist(member, L, [[1,2],[a,b]]). maplist(1, [a]).
maplist(nth1, [1,2], [[a],[b,c]], Xs, Rs). maplist(writeln, [a,"b"]).
maplist(lists:reverse, [[1,2]], L).
include(integer, [1,a,2], L). include(=(X), [a,b,a], L). include(atom, foo, L).
include(atom, L, M). include(atom, [a,1], [a,1]).
exclude(integer, [1,a,2], L). exclude(=(X), [a,b,a], L). exclude(atom, L, M).
partition(integer, [1,a,2], Y, N). partition(atom, L, Y, N). partition(>(2), [a], Y, N).
partition(compare(<), [1,2], L, E, G).
partition([X,O]>>compare(O, X, 2), [3,1,2,0], L, E, G).
partition([_,foo]>>true, [1], L, E, G). partition([_,_]>>true, [1], L, E, G).
partition([_,O]>>member(O, [<,>]), [1,2], L, E, G).
partition([X,<]>>write(X), [1,2], [], E, G).
convlist([X,Y]>>(integer(X), Y is X*X), [1,a,3], L). convlist(member, [a], L).
convlist(succ, [1,2], [2]). convlist(succ, foo, L).
foldl(plus, [1,2,3], 0, S). foldl([X,A,[X|A]]>>true, L, [], R). foldl(plus, foo, 0, S).
foldl([X,Y,A,B]>>(B is A+X*Y), [1,2], [3,4], 0, S). foldl([X,Y,A,X-Y-A]>>true, [1], L, 0, S).
foldl([X,Y,Z,A,f(X,Y,Z,A)]>>true, [1,2], [3,4], [5,6], 0, S).
foldl([W,X,Y,Z,A,f(W,X,Y,Z,A)]>>true, [1,2], [3,4], [5,6], [7,8], 0, S).
foldl([W,X,Y,Z,A,f(W,X,Y,Z,A)]>>true, Ws, Xs, Ys, Zs, 0, S).
scanl(plus, [1,2,3], 0, L). scanl(plus, [], 0, L). scanl(plus, L, 0, [0,1,3]).
scanl([X,Y,A,f(X,Y,A)]>>true, [1,2], [3,4], 0, L).
scanl([X,Y,Z,A,f(X,Y,Z,A)]>>true, [1,2], [3,4], [5,6], 0, L).
scanl([W,X,Y,Z,A,f(W,X,Y,Z,A)]>>true, [1,2], [3,4], [5,6], [7,8], 0, L).
scanl([X,Y,A,f(X,Y,A)]>>true, [1,2], [3], 0, L).
