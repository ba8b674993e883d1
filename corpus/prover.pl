% Another engine's way to a certificate: a meta-interpreter for SWI-Prolog that writes the proof of
% each answer in the format of docs/certificates.md.
%
%   swipl -g "certify('peano.pl', plus(_, _, s(z)))" -t halt prover.pl > run.jsonl
%   semcheck peano.pl run.jsonl

:- use_module(library(http/json)).

certify(File, Query) :-
    set_prolog_flag(occurs_check, true),
    load_files(object:File, []),
    emit([certificate=semrun, version=1]),
    format(string(Text), "~k", [Query]),
    emit([query=Text, machine=proof]),
    forall(prove(Query, Proof), emit_answer(Proof)),
    emit([end=exhausted]),
    emit([whole= @(true)]).

% A proof is Conclusion-Premises, with conjunctions flattened.
prove(Goal, Goal-Premises) :- premises(Goal, Body), prove_all(Body, Premises, []).

premises((A, B), (A, B)) :- !.
premises((A ; B), Side) :- !, ( Side = A ; Side = B ).
premises(Goal, true) :- predicate_property(object:Goal, built_in), !, call(Goal).
premises(Goal, Body) :- clause(object:Goal, Body).

prove_all(true) --> !.
prove_all((A, B)) --> !, prove_all(A), prove_all(B).
prove_all(Goal) --> { prove(Goal, Proof) }, [Proof].

emit_answer(Proof) :-
    term_variables(Proof, Variables),
    maplist(define_variable, Variables),
    emit_proof(Proof, Root),
    emit([proved=Root]).

define_variable('$defined'(Number)) :- define(term, [variable= @(true)], Number).

emit_proof(Conclusion-Premises, Number) :-
    maplist(emit_proof, Premises, Numbers),
    emit_term(Conclusion, Term),
    define(infer, [conclusion=Term, premises=Numbers], Number).

emit_term('$defined'(Number), Number) :- !.
emit_term(Term, Number) :- fields(Term, Fields), define(term, Fields, Number).

fields(Term, [integer=Text]) :- integer(Term), !, number_string(Term, Text).
fields(Term, [float=Text]) :- float(Term), !, number_string(Term, Text).
fields(Term, [atom=Text]) :- atomic(Term), !, format(string(Text), "~w", [Term]).
fields(Term, [functor=Text, args=Numbers]) :-
    Term =.. [Name|Arguments],
    ( Name == '[|]' -> Text = "." ; atom_string(Name, Text) ),
    maplist(emit_term, Arguments, Numbers).

% Terms and inferences are each numbered from 1.
define(Kind, Fields, Number) :-
    flag(Kind, Last, Last + 1),
    Number is Last + 1,
    emit([Kind=Number|Fields]).

emit(Fields) :- json_write(current_output, json(Fields), [width(0)]), nl.
