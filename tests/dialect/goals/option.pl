% library(option)
option(a(X), [b(1),a(2),a(3)]). option(a(X), [a=1]). option(a(X), [a=1,a(2)]). option(a(X), []).
option(a(3), [a(2),a(3)]). option(_, [a(1)]). option(a(X,Y), [a(1,2)]).
option(a, [a]). option(a(X), [a]). option(a(2), [a=1,a=2]).
option(a(X), [a(1)], d). option(a(X), [], d). option(a(X), [a=1], d). option(a(2), [a(1)], 2).
option(a(X), [a=1,a(2)], d). option(a(X,Y), [], d).
select_option(a(X), [b(1),a(2),a(3)], R). select_option(a(X), [a=1,b=2], R).
select_option(a(X), [], R). select_option(a(3), [a(2),a(3)], R).
select_option(a(X), [a=1,a(2)], R).
select_option(a(X), [b(1)], R, d). select_option(a(X), [a(1)], R, d).
select_option(a(2), [a(1)], R, 2).
merge_options([b(1),a(2)], [c(3),a(4)], M). merge_options([b=1], [a=2,b(3)], M).
merge_options([], [b=1,a(1)], M). merge_options([b=1,a(1)], [], M).
merge_options([a(2),a(1)], [b(2),b(1)], M). merge_options([a(1,2)], [a(1)], M).
meta_options(=(g), [g(foo),h(bar),g=baz], M). meta_options(=(g), m:[g(foo),g(n:bar)], M).
