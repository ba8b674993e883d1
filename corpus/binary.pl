% Binary addition, from the lecture notes on backward chaining in linear logic, as Horn clauses.
% e is 0, o(N) is 2N, and i(N) is 2N + 1.

:- mode plus(+, +, -).
:- mode inc(+, -).

plus(e,    e,    e).
plus(e,    o(N), o(N)).
plus(e,    i(N), i(N)).
plus(o(M), e,    o(M)).
plus(o(M), o(N), o(R)) :- plus(M, N, R).
plus(o(M), i(N), i(R)) :- plus(M, N, R).
plus(i(M), e,    i(M)).
plus(i(M), o(N), i(R)) :- plus(M, N, R).
plus(i(M), i(N), o(R)) :- plus(M, N, K), inc(K, R).

inc(e,    i(e)).
inc(o(N), i(N)).
inc(i(N), o(R)) :- inc(N, R).

% The clause with the carry, with its subgoals in the order that is not well moded.
swapped(i(M), i(N), o(R)) :- inc(K, R), plus(M, N, K).
