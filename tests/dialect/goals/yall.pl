% library(yall)
call([X]>>(X = 1), Y). call([X,Y]>>(Y is X+1), 1, Z). call([X]>>(X = Y), 1).
call({Y}/[X]>>(X = Y), 1). call(Y/[X]>>(X = Y), 1). call([Y]/[X]>>(X = Y), 1).
call({Y,Z}/[X]>>(X = Y-Z), 1-2). call({}/[X]>>(X = Y), 1). call(f(Y)/[X]>>(X = Y), 1).
call(a/[X]>>true, 1). call([]/[X]>>true, 1).
call([X]>>succ(X), 1, Y). call([]>>succ, 1, Y). call([X,Y]>>true, 1). []>>true. [X]>>true.
[]>>(X = 1). {X}/[]>>(X = 1). foo>>true. _>>true.
call(foo>>true, 1). call(_>>true, 1). call([X|_]>>true, 1). call([X|b]>>true, 1, 2).
call({X}/foo>>true, 1). call({X}/_>>true, 1). call([X]>>_, 1). call([X]>>1, 1). call([a]>>true, b).
call([X]>>member(X, [1,2]), Y). call([X]>>(member(X, [1,2]), !), Y).
call([A,B,C,D,E,F]>>(F = A+B+C+D+E), 1, 2, 3, 4, 5, R).
call([A,B,C,D,E,F,G]>>(G = A+B+C+D+E+F), 1, 2, 3, 4, 5, 6, R).
maplist([X,Y]>>(Y = X-Z), [1,2], L). maplist({Z}/[X,Y]>>(Y = X-Z), [1,2], L).
Z = 5, maplist([X,Y]>>(Y is X+Z), [1,2], L). call([X]>>([Y]>>(Y = X)), 1, R).
call(user:[X]>>(X = 1), Y). call(user:([X]>>(X = 1)), Y).
call(user:{Z}/[X]>>(X = Z), 1).
call([X]>>(lists:append(X, X)), [1], Y).
{X}/(X = 1). {X}/(Y = 1). call({X}/(=(X)), 1). call({X}/(=(Y)), 1). call({}/succ, 1, Y).
call(X/(=(X)), 1). call(a/succ, 1, Y). call({X}/plus, 1, 2, Y). [X]/(X = 1). _/true.
is_lambda([X]>>true). is_lambda({X}/[Y]>>true). is_lambda(foo). is_lambda(_). is_lambda(_>>true).
is_lambda([X]>>_). is_lambda([X]>>1). is_lambda(a/[X]>>true). is_lambda({X}/foo).
is_lambda([X|_]>>true). is_lambda(_/[X]>>true). is_lambda(m:([X]>>true)). is_lambda({}/[]>>a).
lambda_calls([X]>>foo(X), G). lambda_calls('>>'([X], foo(X), 1), G).
lambda_calls('>>'([X], foo(X), 1, 2), G). lambda_calls('>>'([X], m:foo(X), 1, 2), G).
lambda_calls([]>>foo, G). lambda_calls({X}/foo(X), G). lambda_calls('/'({X}, foo(X), 1), G).
lambda_calls(foo, G). lambda_calls(_, G). lambda_calls('>>'({Y}/[X], foo(X,Y), 1, 2), G).
lambda_calls([X]>>foo(X), [1], G). lambda_calls([X]>>foo(X), [1,2], G).
lambda_calls([X]>>foo(X), 2, G). lambda_calls([X]>>foo(X), 0, G). lambda_calls({X}/foo(X), 1, G).
lambda_calls({Y}/[X]>>foo(X,Y), 1, G). lambda_calls(foo, 1, G). lambda_calls([]>>foo, a, G).
lambda_calls([]>>foo, _, G).
