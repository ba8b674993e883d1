% library(random). The numbers differ between engines, so goals show only what all draws share.
assertz((drawn(_X, _Goal, _Set) :- findall(_X, (between(1, 400, _), _Goal), _Xs), sort(_Xs, _Set))).
random(_X), float(_X), _X > 0, _X < 1. random(a).
drawn(_X, random_between(1, 3, _X), S). random_between(2, 1, X). random_between(a, 1, X).
random_between(_, 1, X). random_between(1, 1, X). random_between(1.0, 2, X).
drawn(_X, random(1, 4, _X), S). random(1.0, 2.0, _X), float(_X). random(1, 2.0, _X), float(_X).
random(1, 1, X). random(2, 1, X). random(a, 2, X). random(_, 2, X). random(1, b, X).
random(1+1, 3, X). random(1, _, X).
drawn(_X, random_member(_X, [a,b,c]), S). random_member(X, []). random_member(X, foo).
random_member(X, _). random_member(X, [a|_]).
drawn(_X-_R, random_select(_X, [a,b,c], _R), S). drawn(_L, random_select(x, _L, [a,b]), S).
random_select(X, [], R). random_select(X, L, R). random_select(X, foo, R). random_select(X, L, foo).
drawn(_L, random_permutation([a,b,c], _L), S). drawn(_L, random_permutation(_L, [a,b]), S).
random_permutation([], L). random_permutation(X, Y). random_permutation(foo, Y).
random_permutation(X, foo). random_permutation([a|_], Y).
drawn(_X-_Y, random_perm2(a, b, _X, _Y), S).
drawn(_L, randseq(2, 3, _L), S). drawn(_L, randset(2, 3, _L), S). randseq(0, 3, L).
randset(3, 3, L). randseq(4, 3, L). randset(4, 3, L). randseq(-1, 3, L). randset(-1, 3, L).
randseq(a, 3, L). randset(a, 3, L). randset(1, a, L). randset(_, 3, L). randset(0, 0, L).
randseq(2, 1000000000, _L), length(_L, N). randset(2, 1000000000, _L), length(_L, N).
drawn(_S-_R, random_subseq([a,b], _S, _R), S). drawn(_L, random_subseq(_L, [a,b], [c]), S).
random_subseq([], S, R). random_subseq(foo, S, R).
drawn(_L, random_numlist(0.5, 1, 2, _L), S). random_numlist(1, 1, 3, L).
random_numlist(0, 1, 3, L). random_numlist(0.5, 3, 1, L). random_numlist(2, 1, 3, L).
random_numlist(0.5, a, 3, L).
drawn(_B, (maybe -> _B = yes ; _B = no), S). drawn(_B, (maybe(0.5) -> _B = yes ; _B = no), S).
drawn(_B, (maybe(1, 2) -> _B = yes ; _B = no), S). maybe(1.0). maybe(0.0). maybe(1). maybe(0).
maybe(2). maybe(-0.5). maybe(a). maybe(_). maybe(2, 2). maybe(0, 2). maybe(3, 2). maybe(0, 0).
maybe(a, 2). maybe(-1, 2). maybe(1.0, 1).
getrand(_S), random(_X), setrand(_S), random(_Y), _X == _Y. setrand(_). setrand(foo).
