% Infix to postfix, with a stack and a queue from modules of their own. All three have an items/2.
:- use_module(modules/stack).
:- use_module(modules/queue, except([dequeue/3])).

precedence(+, 1).
precedence(-, 1).
precedence(*, 2).
precedence(/, 2).

items(Text, Items) :-
    split_string(Text, " ", "", Parts),
    maplist([P, I]>>(number_string(I, P) -> true ; atom_string(I, P)), Parts, Items).

postfix(Text, Queue) :-
    items(Text, Items),
    empty_stack(S0), empty_queue(Q0),
    foldl(take, Items, S0-Q0, State),
    unwind(0, State, _-Queue).

take(N, S-Q0, S-Q) :- number(N), !, enqueue(N, Q0, Q).
take(Op, State, S-Q) :- precedence(Op, P), unwind(P, State, S1-Q), push(Op, S1, S).

unwind(Least, S0-Q0, State) :-
    pop(Op, S0, S), precedence(Op, P), P >= Least, !,
    enqueue(Op, Q0, Q),
    unwind(Least, S-Q, State).
unwind(_, State, State).

say(X) :- write(X), write(' ').

main :-
    postfix("1 + 2 * 3 - 8 / 4", Q),
    each(say, Q), nl,
    queue:dequeue(First, Q, _),
    writeln(first(First)).
