% The parts of a file's name. None of these looks at the file system.

file_base_name(Path, Base) :- '$path_parts'(Path, _, Base).
file_directory_name(Path, Directory) :- '$path_parts'(Path, Directory, _).
'$path_parts'(Path, Directory, Base) :-
    (   atom_concat(Shorter, /, Path), Shorter \== '' -> '$path_parts'(Shorter, Directory, Base)
    ;   atomic_list_concat(Steps, /, Path), once(append(Front, [Last], Steps)),
        ( Steps = ['',''] -> Base = (/) ; Base = Last ),
        (   Front = [] -> Directory = '.'
        ;   Front = [''] -> Directory = (/)
        ;   atomic_list_concat(Front, /, Directory)
        )
    ).

directory_file_path(Directory, File, Path) :-
    (   ( var(Directory) ; var(File) ) -> '$path_parts'(Path, Directory, File)
    ;   ( sub_atom(File, 0, _, _, /) ; Directory == '.' ) -> Path = File
    ;   sub_atom(Directory, _, _, 0, /) -> atom_concat(Directory, File, Path)
    ;   atomic_list_concat([Directory,File], /, Path)
    ).

file_name_extension(Base, Extension, Name) :-
    (   var(Extension)
    ->  atomic_list_concat(Parts, '.', Name),
        (   append([First|Others], [Last], Parts), \+ sub_atom(Last, _, _, _, /)
        ->  atomic_list_concat([First|Others], '.', Base), Extension = Last
        ;   atom_string(Base, Name), Extension = ''
        )
    ;   (   ( atom_length(Extension, 0) ; sub_atom(Extension, 0, _, _, '.') ) -> Suffix = Extension
        ;   atom_concat('.', Extension, Suffix)
        ),
        (   var(Name), sub_atom(Base, _, _, 0, Suffix) -> atom_string(Name, Base)
        ;   atom_concat(Base, Suffix, Name)
        )
    ).
