:- module(queue, [empty_queue/1, enqueue/3, dequeue/3, each/2, op(700, xfx, waits_in), (waits_in)/2]).
:- meta_predicate each(1, +).

empty_queue(queue([], [])).
enqueue(X, queue(Front, Back), queue(Front, [X|Back])).
dequeue(X, Q, queue(Rest, [])) :- items(Q, [X|Rest]).

X waits_in Q :- items(Q, Xs), member(X, Xs).
each(Goal, Q) :- forall(X waits_in Q, call(Goal, X)).

items(queue(Front, Back), Xs) :- reverse(Back, Rear), append(Front, Rear, Xs).
