% library(lists). Left out are the goals for which swipl raises existence_error(matching_rule, _),
% and permutation/2 on what is no list: the tests for those would make pure answers conditional.
append(X, Y, [1,2]). append(X, [a], Y). append([a|b], Y, Z). append(a, Y, Z).
append([[1],[2,3],[]], X). append([X,Y], [1,2]). append([[1],X,[4]], [1,2,3,4]).
append(X, [1]). append([[1]|_], X). append(foo, X). append([a], X). append([[1]|b], X).
append([[1],X], Y). append([], X).
prefix(X, [1,2]). prefix([1], X). prefix(X, Y).
member(X, [1,2]). member(a, X). member(X, [1|b]). member(X, a). member(X, "ab").
memberchk(X, [1,2]). memberchk(a, X). memberchk(c, [a,b]). memberchk(a, [a|b]).
memberchk(c, [a|b]). memberchk(a, foo).
select(X, [1,2,3], Y). select(a, X, [1,2]). select(a, X, Y). select(a, foo, Y).
select(X, [1,2], a, Y). select(1, X, a, [a,b,a]). select(1, X, a, Y).
selectchk(X, [1,2], Y). selectchk(1, [1,2,1], [1,2]). selectchk(a, X, [1]). selectchk(a, X, Y).
selectchk(c, [a], Y). selectchk(b, [a,X,b], Y). selectchk(X, [1,2], [1]).
selectchk(1, [1,2,1], a, Y). selectchk(1, [1,2,1], a, [1,2,a]). selectchk(1, X, a, [b,a]).
selectchk(1, X, 2, Y).
nextto(X, Y, [1,2,3]). nextto(a, b, L).
delete([a,b,a], a, X). delete([f(1),g,f(2),Y], f(_), X). delete([a,b], Y, X).
delete(X, a, Y). delete([a|b], a, X). delete(foo, a, X). delete([1,1.0], 1, X).
nth0(I, [a,b], X). nth0(1, [a,b], X). nth0(2, L, a). nth0(I, L, a). nth0(5, [a], X).
nth0(-1, [a], X). nth0(a, [a], X). nth0(1.0, [a], X). nth0(0, foo, X). nth0(I, foo, X).
nth1(I, [a,b], X). nth1(0, [a], X). nth1(-1, [a], X). nth1(a, [a], X). nth1(2, L, a).
nth0(I, [a,b], X, R). nth0(1, L, x, [a,b]). nth0(I, L, x, [a,b]). nth0(-1, [a], X, R).
nth0(a, [a], X, R). nth1(I, [a,b], X, R). nth1(0, [a], X, R). nth1(-1, [a], X, R).
nth1(a, [a], X, R). nth1(I, L, x, R).
last([1,2], X). last([], X). last(L, a). last([1|b], X).
same_length([1,2], X). same_length(X, Y). same_length(X, a).
proper_length([1,2], N). proper_length([1|_], N). proper_length(a, N). proper_length([1], a).
proper_length([1], -1). proper_length(_, N).
reverse([1,2,3], X). reverse(X, [1,2]). reverse(X, Y). reverse([1|T], [3,2,1]). reverse(a, X).
permutation([1,2,3], X). permutation(X, [1,2,3]). permutation(X, Y). permutation([1,2], [2|T]).
permutation([1,2], [1]). permutation([1|T], [2,1]). permutation([], X).
flatten([a,[b,[c,X]],[]], L). flatten(a, L). flatten(X, L). flatten([a|T], L). flatten([[]], L).
flatten([a,[b]], [a,[b]]). flatten([a|b], L). flatten(["ab",[f([x])]], L).
clumped([a,a,b,a], X). clumped([], X). clumped([A,A,B], X). clumped(foo, X). clumped([a|b], X).
clumped([a,a], [a-1,a-1]).
sum_list([1,2.5], X). sum_list([], X). sum_list([1+1,2], X). sum_list([a], X). sum_list([_], X).
sumlist([1,2], X). sum_list([1], 1.0).
max_list([1,3,2], X). max_list([], X). max_list([1+1], X). max_list([a,1], X).
max_list([1,2.0], X).
min_list([2,1,3], X). min_list([], X). min_list([a], X). min_list([2,1+0], X).
max_member(X, [1,a,f(x),2.0]). max_member(X, []). max_member(X, [1,1.0]).
min_member(X, [b,1,a]). min_member(X, []). min_member(X, [1,1.0]).
max_member(@=<, X, [1,3,2]). max_member(=<, X, [1,1.0]). max_member(<, X, [1,1.0]).
max_member(=<, X, []).
min_member(@=<, X, [2,1,3]). min_member(=<, X, [1,1.0]). min_member(<, X, [1,1.0]).
min_member(=<, X, []).
numlist(1, 3, L). numlist(3, 3, L). numlist(3, 2, L). numlist(-1, 1, L). numlist(_, 2, L).
numlist(1, _, L). numlist(a, 2, L). numlist(1, 2.0, L). numlist(1, 1+1, L). numlist(1, 2, [1]).
is_set([a,b]). is_set([a,a]). is_set([A,B]). is_set([A,A]). is_set([a|_]). is_set(a).
is_set([1,1.0]).
list_to_set([b,a,b,1,1.0,A,B,A], S). list_to_set([], S). list_to_set([a|_], S).
list_to_set(foo, S). list_to_set([a|b], S). list_to_set([a], foo).
intersection([a,b,c,a], [c,a], X). intersection([A,b], [c], X). intersection([], foo, X).
intersection([a], L, X).
intersection([a], [a], []).
union([a,b,a], [c,b], X). union([A], [b], X). union([], foo, X).
union([a], L, X). union([a], [b], [b,a]).
subset([a,b], [b,c,a]). subset([a,d], [a]). subset([], foo). subset([A], [a,b]).
subset([a,b], L).
subtract([a,b,c,a], [a], X). subtract([A,b], [c], X). subtract([], foo, X).
subtract([a], L, X).
