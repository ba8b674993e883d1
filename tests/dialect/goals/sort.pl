% library(sort)
predsort(compare, [c,a,b,a], L). predsort(compare, [], L).
predsort([O,A-_,B-_]>>compare(O, A, B), [b-1,a-2,b-3,a-4,c-5], L).
predsort([O,A,B]>>(write(A-B), compare(O, A, B)), [5,3,4,1,2,7,6], L).
predsort([_,_,_]>>fail, [a,b], L). predsort([foo,_,_]>>true, [a,b], L).
predsort([O,_,_]>>member(O, [<,>]), [a,b], L). predsort([O,_,_]>>member(O, [<,>]), [a,b], [b,a]).
predsort(compare, L, M). predsort(compare, [b,a], [b,a]).
