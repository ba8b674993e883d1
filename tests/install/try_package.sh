#!/usr/bin/env bash
# Unpacks a Debian package outside the checkout, and uses each part of it.
set -euo pipefail

package=$(realpath "$1")
example=$(realpath "$(dirname "${BASH_SOURCE[0]}")/example")
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
cd "$folder"
dpkg-deb --extract "$package" .
PATH=$folder/usr/bin:$PATH

# expect TEXT COMMAND...
expect() {
    local output
    output=$("${@:2}")
    [[ $output == *"$1"* ]] || { echo "'${*:2}' does not show '$1', but: $output" >&2; exit 1; }
}

completions() {
    # shellcheck source=/dev/null
    source usr/share/bash-completion/completions/semrun
    COMP_LINE=$1 COMP_POINT=${#1} COMP_CWORD=1
    read -ra COMP_WORDS <<<"$1"
    _semrun
    echo "${COMPREPLY[*]}"
}

peano=usr/share/semrun/corpus/peano.pl
expect libgvc dpkg-deb --field "$package" Depends
expect libedit dpkg-deb --field "$package" Depends
expect 'semrun 0.' semrun --version
expect complete semrun --machine=backtrack --check --certificate=run.jsonl $peano 'plus(M, N, s(s(z)))'
expect proved semcheck $peano run.jsonl
expect '<svg' semrun --show=tree --format=svg $peano 'even(z)'
expect proved semrun --rules=usr/share/semrun/corpus/rules/asf.rules --check $peano 'even(z)'
expect 'even(s(z)) fails' semrun why $peano 'even(s(z))'
expect Redo semrun --show=ports $peano 'even(z)'
expect 'potentially diverges' semrun outcome usr/share/semrun/corpus/endless.pl 'fact(3, F)'
expect true semrun --dialect=swi usr/share/semrun/corpus/homework/caesar.plt run_tests
expect '10 of 10' semrun grade usr/share/semrun/corpus/assignment/{assignment.pl,class/right}
expect 'occurs\-check' cat usr/share/man/man1/semrun.1
expect SEMCHECK cat usr/share/man/man1/semcheck.1
expect 'backchain backtrack' completions 'semrun --machine=back'

cmake -S "$example" -B example -DCMAKE_PREFIX_PATH="$folder/usr" >/dev/null
cmake --build example >/dev/null
expect 'Sum = s(s(z)), proved' example/example
echo "$package works"
