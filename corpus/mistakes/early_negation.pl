student(ada).
student(ben).
failed(ada).
passed(S) :- \+ failed(S), student(S).
