% What run_tests/0,1 says on user_error. The terms are described in plunit.pl.

'$plunit_report'(result(Unit, Test, File:Line, Outcome), Verdict) :-
    functor(Outcome, Verdict, _),
    (   ( Outcome = passed ; Outcome = not_run(step(condition, failure)) ) -> true
    ;   \+ \+ ( numbervars(Test-Outcome, 0, _),
                format(user_error, "~N~w:~w: ", [File,Line]),
                '$plunit_say_test'(Test, Unit), '$plunit_say'(Outcome), nl(user_error) )
    ).

'$plunit_say_test'(unit, Unit) :- format(user_error, "unit ~q ", [Unit]).
'$plunit_say_test'(test(Name, Bindings), Unit) :-
    format(user_error, "test ~q:~q ", [Unit,Name]),
    ( Bindings = [] -> true ; format(user_error, "for ~p ", [Bindings]) ).

% What has no words of its own is value(Term) or Format-Term, or is written as it stands.
'$plunit_say'(What) :-
    (   '$plunit_words'(What, Words) -> maplist('$plunit_say', Words)
    ;   What = value(Term)
    ->  write_term(user_error, Term, [quoted(true),numbervars(true),max_depth(100)])
    ;   What = Format-Term -> format(user_error, Format, [Term])
    ;   write(user_error, What)
    ).

'$plunit_words'(failed(Why), ["failed", Why]).
'$plunit_words'(not_run(Why), ["was not run", Why]).
'$plunit_words'(blocked(Reason), ["is blocked: ~w"-Reason]).
'$plunit_words'(fixme(Reason, Outcome), ["is marked fixme (~w), and "-Reason, Outcome]).
'$plunit_words'(wrong(Expected, Got), ["\n  expected: ", Expected, "\n  got:      ", Got]).
'$plunit_words'(assertion(Goal, Got), ["\n  assertion: ", value(Goal), "\n  got:       ", Got]).
'$plunit_words'(step(Option, Got), [": its ~w/1 ended in "-Option, Got]).
'$plunit_words'(bad_option(Option), [": the option ~p is unknown, or contradicts another"-Option]).
'$plunit_words'(exception(Ball), ["exception ", value(Ball)]).
'$plunit_words'(values(Terms), ["the answers ", value(Terms)]).
'$plunit_words'(untrue(Goal), [value(Goal), ", which is false"]).

'$plunit_summary'(Verdicts) :-
    findall(Count,
            ( member(Verdict-Words, [ passed-passed, failed-failed, blocked-blocked,
                                      fixme-'marked fixme', not_run-'not run' ]),
              aggregate_all(count, member(Verdict, Verdicts), N), N > 0,
              format(atom(Count), "~d ~w", [N,Words]) ),
            Counts),
    ( Counts = [] -> Line = 'none to run' ; atomic_list_concat(Counts, ', ', Line) ),
    format(user_error, "~Ntests: ~w~n", [Line]).
