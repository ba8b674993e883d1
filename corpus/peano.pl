% Unary numbers: z, s(z), s(s(z)), ...
% The rules of Frank Pfenning and André Platzer, "Backward Logic Programming", under their names.

even(z).                                    % rule: evz
even(s(s(N))) :- even(N).                   % rule: evs

plus(s(M), N, s(P)) :- plus(M, N, P).       % rule: ps
plus(z, N, N).                              % rule: pz

times(z, _, z).                             % rule: tz
times(s(M), N, Q) :-
    times(M, N, P),
    plus(P, N, Q).                          % rule: ts

nat(z).                                     % rule: nz
nat(s(N)) :- nat(N).                        % rule: ns
