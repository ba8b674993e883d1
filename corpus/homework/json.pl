% A parser and a printer for JSON.
:- use_module(library(dcg/basics)).
:- use_module(library(dcg/high_order)).

parse(Text, Value) :- atom_codes(Text, Codes), phrase((blanks, value(Value)), Codes), !.

value(V) --> bare(V), blanks.

bare(object(Pairs)) --> sequence(sym(`{`), pair, sym(`,`), `}`, Pairs).
bare(Items)         --> sequence(sym(`[`), value, sym(`,`), `]`, Items).
bare(String)        --> text(String).
bare(Number)        --> number(Number).
bare(Constant)      --> { member(Constant, [true, false, null]) }, atom(Constant).

pair(Key-Value) --> text(S), blanks, sym(`:`), value(Value), { atom_string(Key, S) }.
sym(Codes) --> Codes, blanks.

text(String) --> `"`, sequence(character, Codes), `"`, { string_codes(String, Codes) }.
character(0'\n) --> "\\n".
character(0'")  --> "\\\"".
character(C)    --> "\\u", { length(Ds, 4) }, string(Ds), { phrase(xinteger(C), Ds) }.
character(C)    --> [C], { \+ memberchk(C, `"\\`) }.

show(object(Pairs)) --> !, "{", foreach(member(K-V, Pairs), (atom(K), ": ", show(V)), ", "), "}".
show(Items) --> { is_list(Items) }, !, sequence("[", show, ", ", "]", Items).
show(Other) --> { format(codes(Codes), "~q", [Other]) }, Codes.

main :-
    parse('{"name": "Ada \\"L\\"", "born": 1815, "marks": [1.5, -2e2, []], "alive": false}', Value),
    writeq(Value), nl,
    phrase(show(Value), Codes),
    format("~s~n", [Codes]).

:- begin_tests(json).
test(empty_object, V == object([])) :- parse("{ }", V).
test(nested, V == [[1], [2, [null]]]) :- parse(" [[1], [2 , [null]]] ", V).
test(escapes, V == "A\n") :- parse('"\\u0041\\n"', V).
test(malformed, [forall(member(T, ["[1,]", "{1: 2}", "[", "tru", ""])), fail]) :- parse(T, _).
:- end_tests(json).
