% library(yall): Parameters>>Body, {Free}/Parameters>>Body and {Free}/Body.
% Each call has its own copy of all variables but those in Free.

>>(Head, G) :- '$yall_call'(Head, G, []).
>>(Head, G, A) :- '$yall_call'(Head, G, [A]).
>>(Head, G, A, B) :- '$yall_call'(Head, G, [A,B]).
>>(Head, G, A, B, C) :- '$yall_call'(Head, G, [A,B,C]).
>>(Head, G, A, B, C, D) :- '$yall_call'(Head, G, [A,B,C,D]).
>>(Head, G, A, B, C, D, E) :- '$yall_call'(Head, G, [A,B,C,D,E]).
>>(Head, G, A, B, C, D, E, F) :- '$yall_call'(Head, G, [A,B,C,D,E,F]).
>>(Head, G, A, B, C, D, E, F, H) :- '$yall_call'(Head, G, [A,B,C,D,E,F,H]).

/(Free, G) :- '$yall_call'(Free/[], G, []).
/(Free, G, A) :- '$yall_call'(Free/[], G, [A]).
/(Free, G, A, B) :- '$yall_call'(Free/[], G, [A,B]).
/(Free, G, A, B, C) :- '$yall_call'(Free/[], G, [A,B,C]).
/(Free, G, A, B, C, D) :- '$yall_call'(Free/[], G, [A,B,C,D]).
/(Free, G, A, B, C, D, E) :- '$yall_call'(Free/[], G, [A,B,C,D,E]).
/(Free, G, A, B, C, D, E, F) :- '$yall_call'(Free/[], G, [A,B,C,D,E,F]).
/(Free, G, A, B, C, D, E, F, H) :- '$yall_call'(Free/[], G, [A,B,C,D,E,F,H]).

'$yall_call'(Head, Body, Arguments) :-
    (   '$yall_apply'(Head, Body, Arguments, Parameters, Front, Closure, Extra)
    ->  Parameters = Front, ( Extra == [] -> call(Closure) ; apply(Closure, Extra) )
    ;   strip_module(Body, Module, Plain), domain_error(lambda_parameters, Head>>(Module:Plain))
    ).

% Copies the lambda, and splits the arguments into those for its parameters and the rest.
% Fails if there are too few.
'$yall_apply'(Head, Body, Arguments, Parameters, Front, Closure, Extra) :-
    (   is_list(Head) -> copy_term(Head-Body, Parameters-Closure)
    ;   '$yall_parts'(Head, Body, Free, Own, Goal), must_be(list, Own),
        copy_term(Free-Own-Goal, Free-Parameters-Closure)
    ),
    '$yall_split'(Parameters, Arguments, Front, Extra).
'$yall_split'([], Extra, [], Extra).
'$yall_split'([_|Ps], [A|As], [A|Front], Extra) :- '$yall_split'(Ps, As, Front, Extra).

% A module in front of the parameters is the body's.
'$yall_parts'(Head, Body, Free, Parameters, Goal) :-
    (   var(Head) -> instantiation_error(Head)
    ;   Head = Module:Inner -> '$yall_parts'(Inner, Module:Body, Free, Parameters, Goal)
    ;   Head = Shared/Own
    ->  (   var(Shared) -> instantiation_error(Shared)
        ;   Shared = Module:Inner -> '$yall_parts'(Inner/Own, Module:Body, Free, Parameters, Goal)
        ;   '$yall_is_free'(Shared) -> Free = Shared, Parameters = Own, Goal = Body
        ;   type_error(lambda_free, Shared)
        )
    ;   Free = {}, Parameters = Head, Goal = Body
    ).
'$yall_is_free'(Free) :- nonvar(Free), ( Free = {_} -> true ; Free == {} ).

is_lambda(Term) :-
    nonvar(Term), ( Term = Head>>Body -> true ; Term = Shared/Body, Head = Shared/[] ),
    callable(Body), nonvar(Head),
    ( Head = Free/Parameters -> '$yall_is_free'(Free), is_list(Parameters) ; is_list(Head) ).

% The goal that a lambda with its arguments stands for.
lambda_calls(Call, Goal) :-
    compound(Call), Call =.. [Name,First,Body|Arguments],
    ( Name == (>>) -> Head = First ; Name == (/), Head = {First}/[] ),
    (   '$yall_apply'(Head, Body, Arguments, Parameters, Front, Closure, Extra)
    ->  Parameters = Front, '$yall_extend'(Closure, Extra, Goal)
    ;   domain_error(lambda_parameters, Head>>Body)
    ).
lambda_calls(Lambda, ListOrCount, Goal) :-
    (   integer(ListOrCount) -> length(Arguments, ListOrCount)
    ;   must_be(list, ListOrCount), Arguments = ListOrCount
    ),
    '$yall_extend'(Lambda, Arguments, Call), lambda_calls(Call, Goal).
'$yall_extend'(Closure, Extra, Goal) :-
    must_be(callable, Closure),
    (   Closure = Module:Inner -> Goal = Module:Longer, '$yall_extend'(Inner, Extra, Longer)
    ;   Closure =.. Parts, append(Parts, Extra, All), Goal =.. All
    ).
