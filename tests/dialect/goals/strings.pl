% library(strings).
member(S, ["a\nb\n", "a\r\nb\n\n", "", "\n", a, `a`]), string_lines(S, L).
member(L, [["a",b,1], [], [""]]), string_lines(S, L).
string_lines(_, _).
string_lines(_, ["a"|_]).
string_lines("a\nb", [a,b]).
dedent_lines("  a\n   b\n  c", S, []).
dedent_lines("  a\n\n   b\n \n  c\n", S, []).
dedent_lines("\n  a\n   b\n    ", S, []).
dedent_lines("a\n  b", S, []).
dedent_lines("\ta\n    b", S, []).
dedent_lines("\ta\n\t\tb", S, []).
dedent_lines(" \ta\n\t b", S, []).
dedent_lines("  a\n \t \n  b", S, []).
member(In, ["\ta\n    b", "\ta\n  b", "\t a\n\t  b", "  a\tc\n  \tb", "a\n\tb"]),
    dedent_lines(In, S, [tab(4)]).
dedent_lines("..a\n\n..\n.\n...b", S, [chars(".")]).
member(In, ["", "  ", "  \n    ", "  a\r\n  b", '  a']), dedent_lines(In, S, []).
member(In, ["a\n\n  \nb\n", a, "", "a\n\t\n\r\n"]), indent_lines("> ", In, S).
indent_lines([_]>>true, '> ', "a\n\nb\n", S).
indent_lines(==("a"), "> ", "a\n\nb", S).
interpolate_string("a {X} $X {{X}} {x} { X } {X", S, ['X'=1], []).
interpolate_string('{X} {_y}', S, ['X'=f("a",'B'), '_y'=2.0], []).
interpolate_string("{X,none} {Y,a b}", S, ['X'=1], []).
interpolate_string("{Y}", _, ['X'=1], []).
interpolate_string("{@write(hi)}", S, [], []).
interpolate_string("<{@write(hi)}>", S, [], [goals(true)]).
