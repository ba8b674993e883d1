% Reading by lines, fields and whole files.
open_string("ab\r\ncd\n\n\ra\rb\r\r\ne", _S), between(1, 6, _), read_line_to_string(_S, L).
open_string("ab\r\ncd", _S), between(1, 3, _), read_line_to_codes(_S, L, T).
open_string("abcde", _S), read_string(_S, 2, A), read_string(_S, N, B), read_string(_S, 3, C).
open_string("abcde", _S), read_string(_S, -1, _).
open_string(" a , b;c ", _S), between(1, 4, _), read_string(_S, ",;", " ", End, Field).
open_string("  a  b", _S), between(1, 2, _), read_string(_S, " ", " ", End, Field).
open_string("ab", _S), read_stream_to_codes(_S, Cs, T).
open_string("ab", _S), copy_stream_data(_S, current_output).
open_string(" ab\ncd", _S), get(_S, A), get0(_S, B), skip(_S, 0'c), get_char(_S, C), get(_S, D).
put(current_output, 0'a), put(current_output, b).
current_input(_Old), open_string("Hi, big World 12 3.5 it_s a-b -4 3rd.\nnext line\n", _S),
    set_input(_S), readln(A), readln(B), readln(C), set_input(_Old).
open('two.pl', write, _S), format(_S, "a(X, X).~nb(\"s\").~n", []), close(_S).
read_file_to_string('two.pl', S, []).
read_file_to_codes("two.pl", Cs, [tail(T)]).
read_file_to_terms('two.pl', Ts, []).
read_file_to_string('absent.txt', _, []).
use_module(library(dcg/basics)).
phrase_from_file((string(Before), "(", remainder(_)), 'two.pl').
phrase_from_file(string(_), 'absent.txt').
open_string("12", _S), phrase_from_stream(integer(N), _S).
