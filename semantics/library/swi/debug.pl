% library(debug): assertions, and messages that are switched on by topic.

assertion(Goal) :-
    (   \+ catch(Goal, Ball, '$assertion_failed'(Ball, Goal)) -> '$assertion_failed'(fail, Goal)
    ;   true
    ).
% A unit test goes on after an assertion has failed, and fails at its end.
'$assertion_failed'(Reason, Goal) :-
    strip_module(Goal, Module, Plain), Error = error(assertion_error(Reason, Module:Plain), _),
    (   clause('$plunit_is_running', true) -> assertz('$plunit_assertion'(Reason, Plain))
    ;   print_message(error, Error), throw(Error)
    ).

debug(Topic) :- '$debug_set'(Topic, true).
nodebug(Topic) :- '$debug_set'(Topic, false).
'$debug_set'(Topic, State) :-
    retractall('$debug_topic'(Topic, _)), asserta('$debug_topic'(Topic, State)).
debugging(Topic) :- debugging(Topic, true).
debugging(Topic, State) :- clause('$debug_topic'(Topic, State), true).
debug(Topic, Format, Arguments) :-
    ( \+ debugging(Topic) -> true ; print_message(informational, format(Format, Arguments)) ).
