:- module(stack, [empty_stack/1, push/3, pop/3, stack_size/2]).

empty_stack(stack([])).
push(X, stack(Xs), stack([X|Xs])).
pop(X, stack([X|Xs]), stack(Xs)).

stack_size(S, N) :- items(S, Xs), length(Xs, N).
items(stack(Xs), Xs).
