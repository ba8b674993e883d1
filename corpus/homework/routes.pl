% Graphs: shortest routes by Dijkstra's algorithm, and an order in which to take courses.
:- use_module(library(heaps)).
:- use_module(library(ugraphs)).

road(ash, birch, 7).   road(ash, cedar, 9).   road(ash, fir, 14).
road(birch, cedar, 10). road(birch, date, 15). road(cedar, date, 11).
road(cedar, fir, 2).   road(date, elm, 6).    road(elm, fir, 9).

link(A, B, Km) :- road(A, B, Km) ; road(B, A, Km).

shortest(From, To, Route, Km) :-
    singleton_heap(Heap, 0, [From]),
    search(Heap, [], To, Back, Km),
    reverse(Back, Route).

search(Heap0, Done, To, Route, Km) :-
    get_from_heap(Heap0, D, [Town|Rest], Heap1),
    (   Town == To
    ->  Route = [Town|Rest], Km = D
    ;   memberchk(Town, Done)
    ->  search(Heap1, Done, To, Route, Km)
    ;   findall(D1-[Next, Town|Rest], (link(Town, Next, Step), D1 is D + Step), New),
        foldl([P-K, H0, H]>>add_to_heap(H0, P, K, H), New, Heap1, Heap2),
        search(Heap2, [Town|Done], To, Route, Km)
    ).

courses(Graph) :-
    vertices_edges_to_ugraph([], [sets-logic, logic-prolog, coding-prolog, prolog-ai], Graph).

main :-
    shortest(ash, elm, Route, Km),
    atomic_list_concat(Route, " -> ", Text),
    format("~a: ~d km~n", [Text, Km]),
    forall(aggregate(count-sum(K), B^link(A, B, K), N-Sum),
           format("~w has ~d roads, of ~2f km on average~n", [A, N, Sum / N])),
    courses(Graph),
    top_sort(Graph, Order),
    writeln(Order).

:- begin_tests(routes).
test(detour_is_shorter, Route-Km == [ash, cedar, fir]-11) :- shortest(ash, fir, Route, Km).
test(stay, Km == 0) :- shortest(elm, elm, _, Km).
test(nowhere, fail) :- shortest(ash, oak, _, _).
:- end_tests(routes).

:- begin_tests(courses).
test(builds_on_logic, [setup(courses(G)), true(Cs == [ai, logic, prolog])]) :- reachable(logic, G, Cs).
test(cycle, [setup(courses(G)), fail]) :- add_edges(G, [ai-sets], G1), top_sort(G1, _).
:- end_tests(courses).
