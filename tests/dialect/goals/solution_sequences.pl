% library(solution_sequences)
limit(2, member(X, [a,b,c])). limit(0, member(X, [a])). limit(infinite, member(X, [a,b])).
limit(inf, member(X, [a,b])). limit(-1, true). limit(a, true). limit(_, true).
offset(1, member(X, [a,b,c])). offset(0, member(X, [a])). offset(5, member(X, [a])).
offset(-1, true). offset(a, true).
call_nth(member(X, [a,b]), N). call_nth(member(X, [a,b,c]), 2).
call_nth(repeat, 3).
distinct(member(X, [a,b,a])). distinct(X, member(X-Y, [a-1,b-2,a-3])).
distinct(member(X, [f(_),f(_),1,1.0])).
order_by([asc(X)], member(X-Y, [b-1,a-2,b-0])). order_by([desc(X)], member(X-Y, [b-1,a-2,b-0])).
order_by([desc(X),asc(Y)], member(X-Y, [b-1,a-2,b-0])).
order_by([foo(X)], member(X, [b,a])). order_by([asc(X)], fail). order_by(foo, true).
group_by(K, V, member(K-V, [b-1,a-2,b-3]), Vs). group_by(K, V, member(K-V-W, [b-1-x,b-3-y]), Vs).
group_by(K, V, fail, Vs).
findnsols(2, X, member(X, [a,b,c]), L). findnsols(2, X, member(X, [a,b]), L).
findnsols(2, X, fail, L).
