#include "checker/semcheck/semcheck.h"
#include "semantics/command/dialect_flag.h"
#include "semantics/command/parse.h"

namespace semrun {
namespace {

constexpr const char* examples = R"(  semrun --certificate=run.jsonl peano.pl 'plus(M, N, s(z))'
  semcheck peano.pl run.jsonl
  semcheck --strict --query='times(s(z), s(z), Q)' peano.pl homework/*.proof

Exit status:
  0 all accepted, 4 something rejected, 2 something unreadable and nothing rejected,
  1 neither, but something does not pass --strict)";

Command semcheck_command(SemcheckOptions& options) {
    using Text = const std::string&;
    return {"",
            "Checks certificates and proof outlines against a program.",
            {{"PROGRAM", Argument::Count::one, "A Prolog file", store(options.program)},
             {"FILE", Argument::Count::some, "Certificates, proof outlines and typed derivations",
              [&](Text file) { options.files.push_back(file); }}},
            {{"--strict", "", "Pass only a file that establishes something, all without conditions",
              [&](Text) { options.strict = true; }},
             {"--query", "QUERY", "Reject what is not about this query",
              [&](Text query) { options.query = query; }},
             {"--rules", "FILE", "Read each file as a derivation by this system of rules",
              [&](Text file) { options.rules = file; }},
             {"--memory", "SIZE", "The memory budget for a file, as 256M or 4G (by its size)",
              [&](Text size) { options.memory = size; }},
             {"--json", "", "Print a line of JSON a file", [&](Text) { options.json = true; }},
             {"--iso", "", "Read the program and do arithmetic as semrun --iso does",
              [&](Text) { options.iso = true; }},
             dialect_flag(options.dialect)},
            examples,
            [&](StandardStreams& streams) {
                options.dialect = with_environment(options.dialect);
                return semcheck(options, [&](std::string_view lines) {
                    streams.out.write(lines);
                    streams.out.flush();
                    return !streams.broken();
                });
            }};
}

}  // namespace
}  // namespace semrun

int main(int argc, char** argv) {
    return semrun::run_process([&](semrun::StandardStreams& streams) {
        semrun::SemcheckOptions options;
        const semrun::Command command = semrun::semcheck_command(options);
        return semrun::parse_and_run("semcheck", {&command, 1}, {argv + 1, argv + argc}, streams);
    });
}
