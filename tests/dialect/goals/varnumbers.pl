% library(varnumbers)
T = f(X,Y,X), numbervars(T).
varnumbers(f('$VAR'(0),'$VAR'(1),'$VAR'(0),X), T). varnumbers(f('$VAR'('A')), T).
varnumbers(f('$VAR'(0),'$VAR'(3),'$VAR'(3)), 2, T). varnumbers(f('$VAR'(-1)), T).
varnumbers(a, T). varnumbers('$VAR'(_), T).
max_var_number(f('$VAR'(3),'$VAR'(1)), 0, M). max_var_number(f(X), -1, M).
max_var_number(f('$VAR'(3),'$VAR'(a)), 5, M).
varnumbers_names(f('$VAR'('Y'),'$VAR'('X'),'$VAR'('Y'),Z), T, Ns).
varnumbers_names(f('$VAR'(1),'$VAR'('_'),'$VAR'('_')), T, Ns).
