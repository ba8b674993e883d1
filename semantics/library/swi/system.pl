% The built-ins for control, integers and global state that can be said in Prolog.

catch_with_backtrace(Goal, Catcher, Recovery) :- catch(Goal, Catcher, Recovery).

% These ask SWI-Prolog to check that a goal is deterministic.
'$'.
'$'(Goal) :- call(Goal).

current_predicate(Name, Qualified) :-
    strip_module(Qualified, Module, Head),
    ( nonvar(Head) -> functor(Head, Name, Arity) ; true ),
    current_predicate(Module:Name/Arity), functor(Head, Name, Arity).

% Unlike phrase/3, this takes any terms for the two states.
call_dcg(Body, State0, State) :-
    must_be(nonvar, Body), dcg_translate_rule((body --> Body), (body(S0, S) :- Goal)),
    S0 = State0, S = State, call(Goal).

% library(main): a script defines main/1. A program that has neither is told of the one it called.
main :-
    (   current_predicate(main/1) -> current_prolog_flag(argv, [_|Arguments]), call(main, Arguments)
    ;   existence_error(procedure, main/0)
    ).

divmod(X, Y, Quotient, Remainder) :-
    must_be(integer, X), must_be(integer, Y), Quotient is X div Y, Remainder is X mod Y.
nth_integer_root_and_remainder(N, X, Root, Remainder) :-
    must_be(integer, N), must_be(integer, X),
    (   N < 1 -> domain_error(not_less_than_one, N)
    ;   X < 0, N mod 2 =:= 0 -> throw(error(evaluation_error(undefined), _))
    ;   Size is abs(X), Bit is msb(Size+1)//N, '$root_bits'(Bit, N, Size, 0, Unsigned),
        Root is sign(X)*Unsigned, Remainder is X - Root^N
    ).
'$root_bits'(Bit, N, X, Root0, Root) :-
    (   Bit < 0 -> Root = Root0
    ;   Larger is Root0 + (1<<Bit), ( Larger^N =< X -> Root1 = Larger ; Root1 = Root0 ),
        Lower is Bit-1, '$root_bits'(Lower, N, X, Root1, Root)
    ).

get_flag(Key, Value) :- flag(Key, Old, Old), Value = Old.
set_flag(Key, Value) :- flag(Key, _, Value).
instance(Reference, Term) :- once(recorded(_, Term, Reference)).
nb_current(Key, Value) :-
    (   var(Key) -> '$lacking'('listing the global variables', nb_current/2)
    ;   catch(nb_getval(Key, Value), error(existence_error(_, _), _), fail)
    ).

is_stream(Stream) :-
    (   atom(Stream) -> \+ \+ stream_property(_, alias(Stream))
    ;   nonvar(Stream), \+ \+ catch(stream_property(Stream, _), error(_, _), fail)
    ).

% There is one thread, so a lock is always free, and only the count of locks is kept.
thread_self(main).
with_mutex(_, Goal) :- once(Goal).
mutex_create(Mutex) :-
    (   var(Mutex) -> gensym('$mutex', Mutex)
    ;   clause('$mutex_locks'(Mutex, _), true) -> permission_error(create, mutex, Mutex)
    ;   true
    ),
    assertz('$mutex_locks'(Mutex, 0)).
mutex_destroy(Mutex) :- '$mutex_count'(Mutex, _), retractall('$mutex_locks'(Mutex, _)).
mutex_trylock(Mutex) :- mutex_lock(Mutex).
mutex_lock(Mutex) :-
    must_be(nonvar, Mutex), ( retract('$mutex_locks'(Mutex, N)) -> M is N+1 ; M = 1 ),
    assertz('$mutex_locks'(Mutex, M)).
mutex_unlock(Mutex) :-
    '$mutex_count'(Mutex, N), ( N > 0 -> M is N-1 ; permission_error(unlock, mutex, Mutex) ),
    retractall('$mutex_locks'(Mutex, _)), assertz('$mutex_locks'(Mutex, M)).
'$mutex_count'(Mutex, N) :-
    must_be(nonvar, Mutex),
    ( clause('$mutex_locks'(Mutex, N), true) -> true ; existence_error(mutex, Mutex) ).
