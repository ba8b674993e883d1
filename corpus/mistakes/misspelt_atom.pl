likes(ada, pizza).
likes(ben, sushi).
likes(cleo, pizza).
share(A, B, Food) :- likes(A, Food), likes(B, Food), A \== B.
