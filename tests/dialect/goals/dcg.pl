% library(dcg/basics) and library(dcg/high_order).
use_module(library(dcg/basics)), use_module(library(dcg/high_order)).
member(In, [`Ab`, `ab`, `_b`, `1b`, `É`]), phrase(alpha_to_lower(X), In, R).
phrase(alpha_to_lower(0'a), L).
member(A, [abc, f(x), "s", 12]), phrase(atom(A), L, R).
phrase(atom(_), `abc`).
phrase(atom(ab), `abc`, R).
phrase(blank, _).
phrase(blanks, L, R).
phrase(blanks, ` \t\na`, R).
phrase(blanks, `  a`, ` a`).
member(In, [`  \n a`, `  `, `  a`, ``]), phrase(blanks_to_nl, In, R).
phrase(blanks_to_nl, L, R).
phrase(whites, ` \t\n`, R).
phrase(white, `\n`).
phrase(digit(X), L).
phrase(digit(X), ['1']).
phrase(digit(_), [foo]).
phrase(digits(X), `123a`, R).
phrase(digits(`12`), L).
phrase(digits([A]), `123`, R).
phrase(digits([]), `123`, R).
phrase(digits(_), `12`, `2`).
member(In, [`\r\na`, `\na`, `\ra`, ``]), phrase(eol, In, R).
phrase(eol, L, R).
phrase(eos, L, R).
member(In, [`12`, `12.`, `-1.5e3x`, `.5`, `2.5kg`]), phrase(float(X), In, R).
phrase(float(1.5), L).
phrase(float(1), _).
phrase(float(a), `1`).
member(In, [`1e3`, `1E+3`, `1e`, `1.e3`, `1.5e-`, `+1.5`, `-.5`, `- 5`]), phrase(number(X), In, R).
phrase(number(-2), L, R).
phrase(number(a), _).
member(In, [`+007a`, `-12`, `-`, `1.5`, ['1','5']]), phrase(integer(X), In, R).
phrase(integer(X), `123456789012345678901234567890`).
phrase(integer(7), `007`).
phrase(integer(1), `12`, R).
phrase(nonblank(X), `a b`, R).
phrase(nonblanks(X), `ab c`, R).
phrase(nonblanks(`a`), `ab c`, R).
member(In, [`Ab_1 c`, `_ c`, `ab c`]), phrase(prolog_var_name(X), In, R).
phrase(remainder(X), `ab`).
phrase(string(X), `ab`, R).
member(Ends, [",", `,`, `;`, [',']]), phrase(string_without(Ends, X), `ab,c`, R).
phrase(string_without(`,`, `a`), `ab,c`, R).
phrase(string_without(`,`, `ab`), L).
phrase(string_without(',', _), `ab,c`, _).
phrase(xdigit(X), `f`), phrase(xdigit(10), L).
phrase(xdigits(X), `fA1g`, R).
phrase(xdigits([1,10]), L).
member(In, [`fFg`, `-f`, `+f`, `g`]), phrase(xinteger(X), In, R).
phrase(xinteger(-255), L).

phrase(sequence(digit, X), `12a`, R).
phrase(sequence(digit, `12`), L).
member(In, [`1,2a`, `1,2,a`, `a`, `1`, `12`, `1,`]), phrase(sequence(digit, `,`, X), In, R).
member(Xs, [[], [1], [1,2,3]]), phrase(sequence(integer, ", ", Xs), L).
phrase(sequence(integer, (blanks, ",", blanks), X), `1 , 2`).
phrase(sequence(string, `,`, X), `a,b`, R).
phrase(sequence(string, `,`, X), `a,b,c`).
phrase(sequence(string, `,`, [A,B]), `a,b,c`).
phrase(sequence(digit, `,`, `1`), `1,2`, R).
phrase(sequence(digit, `,`, []), `1,2`, R).
phrase(sequence(digit, `,`, [A,B]), `1,2,3`, R).
phrase(sequence(digit, `,`, [A|B]), `1,2,3`, R).
phrase(sequence(digit, `,`, [A|B]), `1,2,`, R).
phrase(sequence(digit, (`,` ; `,,`), _), `1,,2`, _).
phrase(sequence(integer, (`,` ; `;`), [1,2,3]), L).
member(In, [`[1,2]a`, `[]a`, `[1,]a`]), phrase(sequence(`[`, digit, `,`, `]`, X), In, R).
phrase(sequence(`[`, string, `,`, `]`, X), `[1,2]a]`, R).
phrase(sequence("[", integer, ",", "]", [1,2]), L).
member(In, [`1`, `a`]), phrase(optional(digit(X), {X = none}), In, R).
phrase(optional(string(X), {X = none}), `a`, R).
phrase(foreach(member(X, [1,2]), integer(X)), L).
phrase(foreach(member(X, [1,2]), integer(X), `, `), L).
phrase(foreach(fail, [a], `, `), L).
phrase(foreach(member(X, [1,2]), [X,Y], [Z]), L).
phrase(foreach(member(X, [1,2]), ([X] ; [a])), L).
phrase(foreach(member(X, [1,2]), [X], ([b] ; [a])), L).
phrase(foreach(member(X, [1,2]), [X]), [1,2,3], R).
