:- module(word_count, [count_words/2, most_common/3, main/0]).
:- use_module(library(assoc)).
:- use_module(library(apply)).

words(Text, Words) :-
    string_lower(Text, Lower),
    split_string(Lower, " \n", ".,;:!?\"", Parts),
    exclude(==(""), Parts, Words).

count_words(Text, Counts) :-
    words(Text, Words),
    empty_assoc(Empty),
    foldl(bump, Words, Empty, Assoc),
    assoc_to_list(Assoc, Counts).

bump(Word, A0, A) :-
    (   get_assoc(Word, A0, N0)
    ->  succ(N0, N)
    ;   N = 1
    ),
    put_assoc(Word, A0, N, A).

most_common(N, Counts, Top) :-
    sort(2, @>=, Counts, Sorted),
    findall(Pair, limit(N, member(Pair, Sorted)), Top).

main :-
    count_words("The cat saw the dog.\nThe dog, \"a big dog\", saw nothing!", Counts),
    print(Counts), nl,
    most_common(3, Counts, Top),
    forall(member(Word-N, Top), format("~s~t~8|~*c (~d)~n", [Word, N, 0'#, N])).
