% library(terms)
variant(f(A,B), f(C,D)). variant(f(A,A), f(C,D)). subsumes_chk(f(_), f(a)).
subsumes(f(X), f(a)). subsumes(f(a), f(X)). term_variables(f(X,Y,X), Vs, T).
term_subsumer(f(a,b,a), f(c,b,c), G). term_subsumer(f(a), g(a), G). term_subsumer(X, X, G).
term_subsumer([1,2], [1,3,4], G). term_subsumer(f(a,a), f(b,c), G).
mapargs(succ, f(1,2), T). mapargs(succ, T, f(1,2)). mapargs(succ, a, T). mapargs(succ, S, T).
mapsubterms([a,b]>>true, f(a,g(a,c),[a]), T). mapsubterms([a,b]>>true, f(X), T).
mapsubterms([g(X),h(X)]>>true, g(g(1)), T). mapsubterms_var([a,b]>>true, f(X), T).
mapsubterms([a,Y]>>member(Y, [1,2]), f(a), T).
foldsubterms([X,A,B]>>(integer(X), B is A+X), f(1,g(2),[3,a]), 0, S).
foldsubterms([X,A,[X|A]]>>var(X), f(Y,Z), [], S).
foldsubterms([X,A,A,B]>>(atom(X), B is A+1), f(a,g(b,1)), T, 0, S).
same_functor(f(a), T). same_functor(T, f(a,b)). same_functor(a, T). same_functor(S, T).
same_functor(f(a), g(a)). same_functor(f(a), T, N). same_functor(f(a), T, F, N).
same_functor(S, T, f, 2). same_functor(S, T, 2). same_functor(S, T, f, 0). same_functor(1, T, F, N).
