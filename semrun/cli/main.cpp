#include "semantics/command/parse.h"
#include "semrun/cli/commands/commands.h"

int main(int argc, char** argv) {
    return semrun::run_process([&](semrun::StandardStreams& streams) {
        return semrun::parse_and_run("semrun", semrun::all_commands(), {argv + 1, argv + argc},
                                     streams);
    });
}
