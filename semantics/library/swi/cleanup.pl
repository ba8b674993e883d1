% The guard has Cleanup run when a cut, a ball or failure takes the alternative `fail` away. After
% a last answer it is run here, where its bindings last.
setup_call_cleanup(Setup, Goal, Cleanup) :-
    once(Setup),
    ( '$guard'(Cleanup) ; fail ),
    catch(Goal, Ball, true),
    '$release'(Done),
    (   nonvar(Ball) -> !, ignore(catch(Cleanup, _, true)), throw(Ball)
    ;   Done == true -> !, ignore(Cleanup)
    ;   true
    ).
