% library(plunit): runs unit tests. The loader has made these facts of them:
%   '$test_unit'(Unit, Module, Options, File:Line)
%   '$test'(Unit, Name, Options, Body, File:Line)

run_tests :- findall(Unit, clause('$test_unit'(Unit, _, _, _), true), Units), run_tests(Units).
run_tests(Which) :-
    findall(Verdict, ( '$plunit_result'(Which, Result), '$plunit_report'(Result, Verdict) ), All),
    '$plunit_summary'(All), \+ memberchk(failed, All).

% Files are loaded before a run: `semrun NAME.plt` loads NAME.pl and its tests.
load_test_files(_) :-
    (   clause('$test_unit'(_, _, _, _), true) -> true
    ;   '$lacking'('loading tests from a goal; give semrun the .plt file', load_test_files/1)
    ).

% These tune SWI-Prolog's loading and reporting, and change no verdict.
set_test_options(Options) :-
    must_be(list, Options),
    (   member(Option, Options),
        \+ memberchk(Option, [load(_),run(_),silent(_),sto(_),cleanup(_),concurrent(_)])
    ->  domain_error(plunit:global_test_option, Option)
    ;   true
    ).

% Runs one more test for each answer, and prints nothing. Which is Unit, Unit:Name, Unit:Names or
% a list of those. Result is result(Unit, Test, File:Line, Outcome).
%   Test     test(Name, Bindings), with the values that forall/1 gave; or `unit`
%   Outcome  passed, failed(Why), not_run(Why), blocked(Reason) or fixme(Reason, Outcome)
%   Why      wrong(Expected, Got), assertion(Goal, Got), step(Option, Got) or bad_option(Option)
%   Got      success, failure, exception(Ball), value(Term), values(Terms) or untrue(Goal)
'$plunit_result'(Which, result(Unit, Test, Place, Outcome)) :-
    '$plunit_chosen'(Which, Unit, Names),
    (   clause('$test_unit'(Unit, Module, Given, Start), true) -> '$plunit_list'(Given, Options)
    ;   existence_error(unit_test, Unit)
    ),
    '$plunit_prepare'(unit, Options, Module, State),
    (   State = ready
    ->  (   '$plunit_test'(Unit, Names, Module, Test, Place, Outcome)
        ;   '$plunit_step'(cleanup, Options, Module, _), fail
        )
    ;   Test = unit, Place = Start, Outcome = State
    ).

'$plunit_chosen'(Which, Unit, Names) :-
    '$plunit_list'(Which, Choices), member(Choice, Choices), must_be(nonvar, Choice),
    ( Choice = Unit:Some -> '$plunit_list'(Some, Names) ; Unit = Choice, Names = [_] ).
'$plunit_list'(Given, List) :- ( is_list(Given) -> List = Given ; List = [Given] ).

'$plunit_test'(Unit, Names, Module, test(Name, Bindings), Place, Outcome) :-
    clause('$test'(Unit, Name, Given, Body, Place), true), \+ \+ memberchk(Name, Names),
    '$plunit_run'(Given, Module, Body, Bindings, Outcome).
'$plunit_run'(Given, Module, Body, Bindings, Outcome) :-
    '$plunit_list'(Given, Options),
    (   '$plunit_refusal'(test, Options, Outcome) -> Bindings = []
    ;   ( memberchk(forall(Generator), Options) -> true ; Generator = true ),
        term_variables(Generator, Bindings), catch(Module:Generator, Ball, Raised = true),
        (   Raised == true -> Outcome = failed(step(forall, exception(Ball)))
        ;   '$plunit_instance'(Options, Module, Body, Plain),
            ( memberchk(fixme(Why), Options) -> Outcome = fixme(Why, Plain) ; Outcome = Plain )
        )
    ).

% See assertion/1 for the two facts.
'$plunit_instance'(Options, Module, Body, Outcome) :-
    assertz('$plunit_is_running'), '$plunit_prepare'(test, Options, Module, State),
    (   State = ready
    ->  '$plunit_expected'(Options, Expected), '$plunit_judge'(Expected, Module, Body, Judged),
        '$plunit_step'(cleanup, Options, Module, _)
    ;   Judged = State
    ),
    once(retract('$plunit_is_running')),
    findall(Reason-Goal, retract('$plunit_assertion'(Reason, Goal)), Assertions),
    (   Assertions = [fail-Goal|_] -> Outcome = failed(assertion(Goal, failure))
    ;   Assertions = [Ball-Goal|_] -> Outcome = failed(assertion(Goal, exception(Ball)))
    ;   Outcome = Judged
    ).

% For grading, which keeps the tests out of the program: one test, with its unit's options around it.
'$plunit_given'(Module, Around, Options, Body, Bindings, Outcome) :-
    '$plunit_list'(Around, Outer), '$plunit_prepare'(unit, Outer, Module, State),
    (   State = ready
    ->  (   '$plunit_run'(Options, Module, Body, Bindings, Outcome)
        ;   '$plunit_step'(cleanup, Outer, Module, _), fail
        )
    ;   Bindings = [], Outcome = State
    ).

% State is `ready`, or else the outcome.
'$plunit_prepare'(Level, Options, Module, State) :-
    (   Level = unit, '$plunit_refusal'(unit, Options, State) -> true
    ;   '$plunit_step'(condition, Options, Module, Held),
        (   Held \= success -> State = not_run(step(condition, Held))
        ;   '$plunit_step'(setup, Options, Module, Done),
            ( Done = success -> State = ready ; State = not_run(step(setup, Done)) )
        )
    ).
'$plunit_step'(Name, Options, Module, Got) :-
    Option =.. [Name,Goal],
    ( memberchk(Option, Options) -> '$plunit_try'(Module:Goal, Got) ; Got = success ).
'$plunit_try'(Goal, Got) :-
    catch(( Goal -> Got = success ; Got = failure ), Ball, Got = exception(Ball)).

'$plunit_refusal'(Level, Options, failed(bad_option(Option))) :-
    member(Option, Options), ( var(Option) ; \+ '$plunit_option'(Level, Option) ).
'$plunit_refusal'(test, Options, failed(bad_option(Second))) :-
    append(_, [First|Later], Options), '$plunit_expects'(First, One),
    member(Second, Later), '$plunit_expects'(Second, Other), One-Other \= true(_)-true(_).
'$plunit_refusal'(_, Options, blocked(Reason)) :- memberchk(blocked(Reason), Options).

'$plunit_option'(_, Option) :-
    memberchk(Option, [blocked(_),condition(_),setup(_),cleanup(_),sto(_),occurs_check(_)]).
'$plunit_option'(test, Option) :-
    ( memberchk(Option, [nondet,fixme(_),forall(_)]) ; '$plunit_expects'(Option, _) ).

'$plunit_expects'(true, true(true)).
'$plunit_expects'(true(Goal), true(Goal)).
'$plunit_expects'(Comparison, true(Comparison)) :- '$plunit_comparison'(Comparison, _, _, _).
'$plunit_expects'(fail, failure).
'$plunit_expects'(false, failure).
'$plunit_expects'(throws(Ball), exception(Ball)).
'$plunit_expects'(exception(Ball), exception(Ball)).
'$plunit_expects'(error(Formal), exception(error(Formal, _))).
'$plunit_expects'(error(Formal, Context), exception(error(Formal, Context))).
'$plunit_expects'(all(Comparison), all(Comparison)) :- '$plunit_comparison'(Comparison, _, _, _).
'$plunit_expects'(set(Comparison), set(Comparison)) :- '$plunit_comparison'(Comparison, _, _, _).
'$plunit_comparison'(Comparison, Operator, Got, Wanted) :-
    compound(Comparison), Comparison =.. [Operator,Got,Wanted],
    memberchk(Operator, [=,==,=:=,=@=]).

% Only conditions on the first answer can be more than one.
'$plunit_expected'(Options, Expected) :-
    convlist('$plunit_expects', Options, All),
    ( All = [Expected], Expected \= true(_) -> true ; Expected = first(All) ).

'$plunit_judge'(first(Conditions), Module, Body, Outcome) :-
    '$plunit_try'(Body, Got),
    (   Got = success -> '$plunit_conditions'(Conditions, Module, Outcome)
    ;   Outcome = failed(wrong(success, Got))
    ).
'$plunit_judge'(failure, _, Body, Outcome) :-
    '$plunit_try'(Body, Got),
    ( Got = failure -> Outcome = passed ; Outcome = failed(wrong(failure, Got)) ).
'$plunit_judge'(exception(Ball), _, Body, Outcome) :-
    '$plunit_try'(Body, Got),
    (   subsumes_term(exception(Ball), Got) -> Outcome = passed
    ;   Outcome = failed(wrong(exception(Ball), Got))
    ).
'$plunit_judge'(all(Comparison), Module, Body, Outcome) :-
    '$plunit_answers'(all, Comparison, Module, Body, Outcome).
'$plunit_judge'(set(Comparison), Module, Body, Outcome) :-
    '$plunit_answers'(set, Comparison, Module, Body, Outcome).

'$plunit_conditions'([], _, passed).
'$plunit_conditions'([true(Goal)|Conditions], Module, Outcome) :-
    '$plunit_try'(Module:Goal, Got),
    (   Got = success -> '$plunit_conditions'(Conditions, Module, Outcome)
    ;   '$plunit_comparison'(Goal, _, Value, Wanted)
    ->  Outcome = failed(wrong(value(Wanted), value(Value)))
    ;   Got = failure -> Outcome = failed(wrong(success, untrue(Goal)))
    ;   Outcome = failed(step(true, Got))
    ).

'$plunit_answers'(Kind, Comparison, Module, Body, Outcome) :-
    '$plunit_comparison'(Comparison, Operator, Template, Given),
    '$plunit_try'(findall(Template, Body, Answers), Got),
    (   Got \= success -> Outcome = failed(wrong(values(Given), Got))
    ;   (   Kind = set, is_list(Given) -> sort(Answers, Found), sort(Given, Wanted)
        ;   Found = Answers, Wanted = Given
        ),
        (   catch(maplist(Module:Operator, Found, Wanted), error(_, _), fail) -> Outcome = passed
        ;   Outcome = failed(wrong(values(Wanted), values(Found)))
        )
    ).
