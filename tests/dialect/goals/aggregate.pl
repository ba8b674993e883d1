% library(aggregate). Left out is aggregate_all(max(1+1,W), ...): swipl evaluates each value but the
% first, for which it wants a number. Here all are evaluated.
forall(member(_Fact, [age(ann,f,30), age(bob,m,25), age(cy,m,30), age(di,f,41), age(bob,m,25)]),
       assertz(_Fact)).
aggregate_all(count, age(_,_,_), N). aggregate_all(count, fail, N).
aggregate_all(sum(A), age(_,_,A), S). aggregate_all(sum(A), fail, S).
aggregate_all(sum(A*2), age(_,_,A), S). aggregate_all(sum(P), age(P,_,_), S).
aggregate_all(bag(P), age(P,_,_), L). aggregate_all(set(P), age(P,_,_), L).
aggregate_all(max(A), age(_,_,A), M). aggregate_all(max(A), fail, M).
aggregate_all(max(P), age(P,_,_), M). aggregate_all(min(P), age(P,_,_), M).
aggregate_all(max(A-P), age(P,_,A), M). aggregate_all(max(A+1), age(_,_,A), M).
aggregate_all(max(X), member(X, [1+1]), M). aggregate_all(max(X), member(X, [a]), M).
aggregate_all(max(A,P), age(P,_,A), M). aggregate_all(min(A,P), age(P,_,A), M).
aggregate_all(max(A,P), fail, M).
aggregate_all(max(1,P), age(P,_,_), M).
aggregate_all(r(count,sum(A),max(A),min(A,P)), age(P,_,A), R).
aggregate_all(count-bag(A), fail, R). aggregate_all(count-max(A), fail, R).
aggregate_all(r(min(A)), fail, R). aggregate_all(r(max(A,A)), fail, R).
aggregate_all(foo, true, R). aggregate_all(_, true, R). aggregate_all(f(foo), true, R).
aggregate_all(1, true, R). aggregate_all(f(g(count)), true, R).
aggregate_all(count, P, age(P,_,_), N). aggregate_all(sum(A), P, age(P,_,A), N).
aggregate_all(sum(A), G, age(_,G,A), N). aggregate_all(bag(P), A, age(P,_,A), L).
aggregate_all(count, P, fail, N). aggregate_all(max(A), P, fail, N).
aggregate_all(max(A,P), P, age(P,_,A), N). aggregate_all(count-set(A), P, age(P,_,A), N).
aggregate_all(max(P), P, age(P,_,_), N). aggregate_all(foo, _, true, R).
aggregate_all(max(A+1), P, age(P,_,A), N). aggregate_all(max(P,A), P, age(P,_,A), N).
aggregate_all(max(A+1,P), P, age(P,_,A), N).
aggregate(count, P^A^age(P,G,A), N). aggregate(count, age(P,G,A), N). aggregate(count, fail, N).
aggregate(sum(A), P^age(P,G,A), S). aggregate(bag(P), A^age(P,G,A), L).
aggregate(set(P), A^age(P,G,A), L). aggregate(max(A), P^age(P,G,A), M).
aggregate(min(A,P), age(P,G,A), M). aggregate(max(A,P), G^age(P,G,A), M).
aggregate(max(P), A^age(P,G,A), M). aggregate(max(A+1), P^age(P,G,A), M).
aggregate(max(P,A), age(P,G,A), M). aggregate(max(A+1,P), age(P,G,A), M).
aggregate(max(X), member(X, [1+1]), M). aggregate(max(X), member(X, [a]), M).
aggregate(r(count,max(A),set(P)), age(P,G,A), R). aggregate(foo, true, R). aggregate(_, true, R).
aggregate(count, _, R). aggregate(count, P^A^age(P,G,A), 2).
aggregate(bag(X), member(X, [Y,Z]), L). aggregate(count, user:(P^A^age(P,G,A)), N).
aggregate(count, P, A^age(P,G,A), N). aggregate(sum(A), P, age(P,G,A), S).
aggregate(count, P, fail, N). aggregate(bag(P), A, age(P,G,A), L).
foreach(member(X, [1,2]), X > 0). foreach(member(X, [1,2]), X > 1). foreach(fail, fail).
foreach(member(X, [1,2]), member(X, L)). foreach(member(X, [1,2]), Y = X).
foreach(member(X, [1,2]), write(X)). foreach(member(X, [1,1]), Y = X).
foreach(member(_, [1,2]), member(Y, [a,b])).
free_variables(f(X,Y), X, [], Vs). free_variables(X^g(X,Y,Z), t, [], Vs).
free_variables((a(X), \+ b(Y)), t, [], Vs). free_variables(setof(X, p(X,Y), L), t, [], Vs).
free_variables(bagof(X, Z^p(X,Y,Z), L), t, [W], Vs). free_variables(f(X,Y,X), t, [Y], Vs).
free_variables(findall(X, p(X,Y), L), t, [], Vs). free_variables(X, t, [], Vs).
free_variables(aggregate_all(count, p(X), N), t, [], Vs). free_variables(m:(X^p(X,Y)), t, [], Vs).
free_variables(not(p(X)), t, [], Vs). free_variables(f(X^p(X), X), t, [], Vs).
free_variables(aggregate(sum(X), p(X,Y), N), t, [], Vs).
free_variables(f(X,Y,X), t, [], Vs). free_variables(f(X,g(Y,Z),Y), t, [W], Vs).
aggregate(foo, fail, R). aggregate(set(X), member(X, [Y,Y]), L).
