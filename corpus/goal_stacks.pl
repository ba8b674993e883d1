% The goal-stack rules as a Prolog program, after §5 of Frank Pfenning, "Goal Stacks".
% A clause is atom(P) or imp(Goal, atom(P)); a goal is atom(P) or and(Goal, Goal).

prove(Goal) :- program(Gamma), choose_right(Gamma, [Goal]).

choose_right(_, []).                                                            % rule: CR
choose_right(Gamma, [Goal|Omega]) :- focus_right(Gamma, Goal, Omega).           % rule: FRCR

focus_right(Gamma, and(First, Second), Omega) :-
    focus_right(Gamma, First, [Second|Omega]).                                  % rule: andR
focus_right(Gamma, atom(P), Omega) :- choose_left(Gamma, P, Omega).             % rule: CFR

choose_left(Gamma, P, Omega) :-
    member(Clause, Gamma),
    copy_term(Clause, Instance),
    focus_left(Gamma, Instance, P, Omega).                                      % rule: FLCL

focus_left(Gamma, atom(P), P, Omega) :- choose_right(Gamma, Omega).             % rule: id
focus_left(Gamma, imp(Goal, atom(P)), P, Omega) :-
    focus_right(Gamma, Goal, Omega).                                            % rule: impL

program([ atom(plus(z, N, N)),
          imp(atom(plus(X, Y, Z)), atom(plus(s(X), Y, s(Z)))) ]).
