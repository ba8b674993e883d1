% library(strings): text of several lines, and templates.

string_lines(String, Lines) :-
    (   var(String)
    ->  must_be(list, Lines), append(Lines, [""], Parts), atomics_to_string(Parts, "\n", String)
    ;   split_string(String, "\n", "", Parts),
        ( append(Ended, [""], Parts) -> Lines = Ended ; Lines = Parts )
    ).

indent_lines(Prefix, In, Out) :- indent_lines('$indent_is_due', Prefix, In, Out).
indent_lines(Filter, Prefix, In, Out) :-
    split_string(In, "\n", "", Lines), '$indent_each'(Lines, Filter, Prefix, Indented),
    atomics_to_string(Indented, "\n", Out).
'$indent_is_due'(Line) :- \+ split_string(Line, "", " \t", [""]).
'$indent_each'([], _, _, []).
'$indent_each'([Line|Lines], Filter, Prefix, [New|News]) :-
    (   [Line|Lines] \= [""], call(Filter, Line) -> string_concat(Prefix, Line, New)
    ;   New = Line
    ),
    '$indent_each'(Lines, Filter, Prefix, News).

% Takes away the margin that all lines with text share. With tab(0), a tab is like any character.
dedent_lines(In, Out, Options) :-
    option(tab(Tab), Options, 0), option(chars(Chars), Options, " \t"), string_chars(Chars, Blanks),
    split_string(In, "\n", "", Strings),
    findall(Cs, ( member(String, Strings), string_chars(String, Cs) ), Lines),
    findall(M, ( member(Cs, Lines), '$dedent_margin'(Cs, Blanks, Tab, 0, M) ), Margins),
    (   Margins = [First|Others] -> '$dedent_shared'(Others, First, Margin)
    ;   Margin = [longer_than_any_line]
    ),
    findall(Rest, ( member(Cs, Lines), '$dedent_line'(Margin, Cs, Tab, 0, Rest) ), Rests),
    atomics_to_string(Rests, "\n", Out).
% Fails for a line without text.
'$dedent_margin'(Line, Blanks, Tab, Column, Margin) :-
    '$dedent_untab'(Line, Tab, Column, [C|Cs]), Next is Column+1,
    (   memberchk(C, Blanks) -> Margin = [C|More], '$dedent_margin'(Cs, Blanks, Tab, Next, More)
    ;   Margin = []
    ).
'$dedent_shared'([], Margin, Margin).
'$dedent_shared'([Other|Others], Margin0, Margin) :-
    '$dedent_common'(Other, Margin0, Margin1), '$dedent_shared'(Others, Margin1, Margin).
'$dedent_common'(As, Bs, Common) :-
    ( As-Bs = [C|Cs]-[C|Ds] -> Common = [C|More], '$dedent_common'(Cs, Ds, More) ; Common = [] ).
'$dedent_line'([], Cs, _, _, Rest) :- string_chars(Rest, Cs).
'$dedent_line'([C|Margin], Line, Tab, Column, Rest) :-
    '$dedent_untab'(Line, Tab, Column, Spaced), Next is Column+1,
    ( Spaced = [C|Cs] -> '$dedent_line'(Margin, Cs, Tab, Next, Rest) ; Rest = "" ).
'$dedent_untab'(Line, Tab, Column, Spaced) :-
    (   Tab > 0, Line = ['\t'|Cs]
    ->  Width is Tab - Column mod Tab, findall(' ', between(1, Width, _), Spaced, Cs)
    ;   Spaced = Line
    ).

% Fills in {Var}, {Var,Default} and, with goals(true), the output of {@Goal}.
interpolate_string(In, Out, Map, Options) :-
    option(goals(Goals), Options, false), string_codes(In, Codes),
    '$template'(Map, Goals, Parts, Codes, []), atomics_to_string(Parts, Out).
'$template'(Map, Goals, Parts) -->
    (   "{", '$template_hole'(Map, Goals, Part) -> { Parts = [Part|More] },
        '$template'(Map, Goals, More)
    ;   [C] -> { char_code(Char, C), Parts = [Char|More] }, '$template'(Map, Goals, More)
    ;   { Parts = [] }
    ).
'$template_hole'(_, true, Part) -->
    "@", string_without("}", Cs), "}",
    { string_codes(Text, Cs), term_string(Goal, Text), with_output_to(string(Part), Goal) }.
'$template_hole'(Map, _, Part) -->
    prolog_var_name(Name), ( "," -> string_without("}", Default) ; { Default = none } ), "}",
    {   memberchk(Name=Value, Map) -> format(string(Part), "~w", [Value])
    ;   Default = none -> existence_error(template_var, Name)
    ;   string_codes(Part, Default)
    }.
