nat(z).
nat(s(N)) :- nat(N).
small(z).
small(s(z)).
