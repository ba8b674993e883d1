% Runs one library call after another in SWI-Prolog. A request is call(Values, Goal, MostAnswers).
% Each line of the reply is a term: answer(Values), and last error(Formal) or end(Name).

% Nothing may be left to load during a call, where the limit on inferences would break it off.
:- use_module(library(backcomp), [string_to_atom/2]).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module(library(solution_sequences)).
:- set_prolog_flag(autoload, false).

serve :-
    set_prolog_flag(occurs_check, true),
    set_prolog_flag(stack_limit, 16_000_000),
    setlocale(ctype, _, 'C.UTF-8'),
    set_stream(user_input, encoding(utf8)),
    set_stream(user_output, encoding(utf8)),
    prompt(_, ''),
    repeat,
    read(Request),
    (   Request = call(Values, Goal, Most)
    ->  catch(answers(Values, Goal, Most, End), error(Formal, _), ending(Formal, End)),
        reply(End), flush_output, fail
    ;   halt
    ).

answers(Values, Goal, Most, End) :-
    (   call_nth(call_with_inference_limit(Goal, 5000, Result), Nth),
        (   Result == inference_limit_exceeded -> End = end('step-limit')
        ;   reply(answer(Values)), Nth >= Most, End = end('answer-limit')
        )
    ->  true
    ;   End = end(exhausted)
    ).

ending(Formal, End) :-
    ( Formal = resource_error(_) -> End = end('memory-limit') ; End = error(Formal) ).

reply(Term) :- write_term(Term, [quoted(true), ignore_ops(true)]), nl.
