% All solutions, and what is built on them.
plays(ida, cello).  plays(ida, oboe).  plays(max, oboe).  plays(una, harp).
years(ida, 7).  years(max, 3).  years(una, 7).

?- findall(P, plays(P, _), Ps).
?- findall(P, plays(P, drum), Ps).
?- findall(X-Y, member(X, [1,2]), Ps).
?- findall(I, plays(ida, I), Is, [end]).
?- findall(I, plays(ida, I), Is, Tail).
?- bagof(I, plays(P, I), Is).
?- bagof(I, plays(ida, I), Is).
?- bagof(I, P^plays(P, I), Is).
?- bagof(P, plays(P, drum), Ps).
?- bagof(X, member(X-Y, [1-A,2-B,3-A]), Xs).
?- setof(P, plays(P, I), Ps).
?- setof(I, P^plays(P, I), Is).
?- setof(N-P, years(P, N), [First|_]).
?- setof(N-Ps, setof(P, years(P, N), Ps), Groups).
?- setof(P, years(P, 0), Ps).
?- \+ setof(P, years(P, 0), _).
?- aggregate_all(count, plays(_, _), N).
?- aggregate_all(count, fail, N).
?- aggregate_all(sum(N), years(_, N), S).
?- aggregate_all(max(N), years(_, N), M).
?- aggregate_all(min(N), years(_, N), M).
?- aggregate_all(max(N, P), years(P, N), M).
?- aggregate_all(min(N, P), years(P, N), M).
?- aggregate_all(max(N), years(nobody, N), M).
?- aggregate_all(bag(I), plays(_, I), B).
?- aggregate_all(set(I), plays(_, I), S).
?- aggregate_all(count, I, plays(_, I), N).
?- aggregate(count, I^plays(P, I), N).
?- aggregate(sum(N), P^years(P, N), S).
?- aggregate(max(N, P), years(P, N), M).
?- aggregate(bag(P), years(P, N), Ps).
?- forall(years(_, N), N > 2).
?- forall(years(_, N), N > 3).
?- plays(P, oboe), forall(plays(P, I), I = oboe).
?- foreach(member(X, [1,2]), X > 0).
?- limit(2, plays(P, I)).
?- offset(3, plays(P, I)).
?- call_nth(plays(P, I), 2).
?- distinct(N, years(_, N)).
?- order_by([desc(N)], years(P, N)).
?- findnsols(2, P, years(P, _), Ps).
