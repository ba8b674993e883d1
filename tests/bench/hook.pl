% What GNU Prolog's example benchmarks include as `hook`. Each then runs once, as the query `q`.

get_count(1).

get_cpu_time(Milliseconds) :- statistics(runtime, [Milliseconds, _]).
