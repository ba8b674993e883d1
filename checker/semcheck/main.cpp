#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <cstdio>

#include "checker/semcheck/semcheck.h"
#include "semantics/text/diagnostic.h"

namespace {

constexpr const char* examples = R"(Examples:
  semrun --certificate=run.jsonl peano.pl 'plus(M, N, s(z))'
  semcheck peano.pl run.jsonl
  semcheck --query='times(s(z), s(z), Q)' peano.pl homework/*.proof

Exit status:
  0 all accepted, 4 something rejected, 2 something unreadable and nothing rejected)";

int run(int argc, char** argv) {
    semrun::SemcheckOptions options;
    CLI::App app("Checks certificates and proof outlines against a program.", "semcheck");
    app.set_version_flag("--version", "semcheck " SEMRUN_VERSION);
    app.footer(examples);
    app.add_option("PROGRAM", options.program, "A Prolog file")->type_name("")->required();
    app.add_option("FILE", options.files, "Certificates and proof outlines")
        ->type_name("")
        ->required();
    app.add_option("--query", options.query, "Reject what is not about this query")
        ->type_name("QUERY");
    app.add_option("--memory", options.memory,
                   "The memory budget for a file, as 256M or 4G (by its size)")
        ->type_name("SIZE");
    app.add_flag("--json", options.json, "Print a line of JSON a file");
    app.add_flag("--iso", options.iso, "Read the program and do arithmetic as semrun --iso does");
    try {
        app.parse(argc, argv);
    } catch (const CLI::Success& request) {
        return app.exit(request);
    } catch (const CLI::ParseError& error) {
        throw semrun::InputError(std::string(error.what()) + "; see `semcheck --help`");
    }
    return static_cast<int>(semrun::semcheck(options));
}

}  // namespace

int main(int argc, char** argv) {
    try {
        return run(argc, argv);
    } catch (const semrun::InputError& error) {
        std::fputs(error.what(), stderr);
    } catch (const std::exception& error) {
        std::fprintf(stderr, "error: %s\n", error.what());
    }
    return static_cast<int>(semrun::ExitStatus::bad_input);
}
