#!/usr/bin/env semrun
:- module(m, [p/1, op(700, xfx, ===)]).
:- dynamic p/1, [q/2, r//1].
:- discontiguous(p/1), set_prolog_flag(double_quotes, chars), write(hello).
:- mode p(+), q(?nat, -).
:- initialization(main, main).
% rule: one
p(X) :- X === Y, ( G -> ! ; \+ G ). % rule: two
r(X), [a] --> "ab", { X = 1 }, !, \+ s, ( [b] | call(t, X) ), X.
?- p(X).
