#!/usr/bin/env bash
# Has another project take the library by FetchContent, from a git repository of the source as it is.
# That project's own file is compiled. With --build, so is the library, and the program is run.
set -euo pipefail

root=$(realpath "$(dirname "${BASH_SOURCE[0]}")/../..")
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
cd "$folder"
unset CXXFLAGS CMAKE_BUILD_TYPE CMAKE_EXPORT_COMPILE_COMMANDS GIT_DIR GIT_INDEX_FILE GIT_WORK_TREE

fail() { echo "$1" >&2; exit 1; }

mkdir source
tar -c -C "$root" --exclude=node_modules CMakeLists.txt semantics machines checker semrun tests | tar -x -C source
git -C source init --quiet --initial-branch=main
git -C source add .
git -C source -c user.name=test -c user.email=test -c commit.gpgsign=false commit --quiet --message=source

cmake -S source/tests/install/fetching -B build -G 'Unix Makefiles' -DURL="file://$folder/source"
make -C build -f CMakeFiles/user.dir/build.make "$(grep -om1 'CMakeFiles/[^ ]*main.cpp.o' build/CMakeFiles/user.dir/link.txt)"

if grep -E '^(BUILD_TESTING|SEMRUN_[A-Z]*:BOOL|CMAKE_INSTALL_BINDIR|CPACK_|CLI11|rapidcheck|GTest|GRAPHVIZ|EDIT_)' build/CMakeCache.txt; then
    fail 'these are in the cache of a project that wants only the library'
fi
if grep -E -- ' -W| -O|/generated|semrun-src( |$)' build/CMakeFiles/user.dir/flags.make; then
    fail "semrun's own flags have reached the project"
fi
for library in libsemrun_core libsemrun_semantics libgmpxx libfmt libsimdjson; do
    grep -q $library build/CMakeFiles/user.dir/link.txt || fail "the project would not link $library"
done
cmake --install build --prefix installed
[[ ! -e installed ]] || fail 'semrun installs files of its own with the project'

if [[ ${1-} == --build ]]; then
    cmake --build build --parallel "$(nproc)"
    [[ $(build/user) == 'Sum = s(s(z)), proved' ]] || fail 'the program gives another answer'
fi
echo 'FetchContent works'
