% library(dcg/high_order): nonterminals that take nonterminals.

% The longest first.
sequence(Element, Xs) --> '$sequence'(Xs, Element).
'$sequence'([X|Xs], Element) --> call(Element, X), '$sequence'(Xs, Element).
'$sequence'([], _) --> [].

% A list is followed as far as it is given. Beyond that, a separator commits to one more element.
sequence(Element, Separator, Xs) -->
    (   { Xs == [] } -> []
    ;   { Xs = [X|More] }, call(Element, X)
    *-> (   { nonvar(More) } -> '$sequence_given'(More, Element, Separator)
        ;   Separator -> !, { More = [_|_] }, sequence(Element, Separator, More)
        ;   { More = [] }
        )
    ;   { Xs = [] }
    ).
'$sequence_given'([], _, _) --> [].
'$sequence_given'([X|Xs], Element, Separator) --> Separator, sequence(Element, Separator, [X|Xs]).

sequence(Start, Element, Separator, End, Xs) -->
    Start, sequence(Element, Separator, Xs), End, !.

optional(Match, Default) --> ( Match -> [] ; Default ).

% The variables that the generator lacks are shared by all the elements.
foreach(Generator, Element) --> foreach(Generator, Element, []).
foreach(Generator, Element, Separator) -->
    { term_variables(Generator, Own), findall(Own, Generator, Rows) },
    sequence('$sequence_instance'(Own, Element), Separator, Rows).
'$sequence_instance'(Own, Element, Row) -->
    { copy_term(Own, Element, Row, Instance) }, Instance.
