#include "semantics/text/decoding.h"
#include "semrun/analysis/mode_account.h"
#include "semrun/cli/commands/commands.h"
#include "semrun/cli/terminal/terminal_session.h"

namespace semrun {
namespace {

constexpr const char* modes_examples = R"(  semrun modes peano.pl 'plus(+,+,-)' 'times(+,+,-)'
  semrun modes --explain peano.pl 'plus(-,+,+)'
  semrun modes peano.pl plus/3

Exit status:
  0 every mode holds, 1 one does not, 2 bad usage or input)";

struct ModesOptions : Options {
    std::vector<std::string> modes;
    bool explain = false;
};

ExitStatus check_modes(const ModesOptions& options, StandardStreams& streams) {
    Terminal terminal(streams, options.style);
    TerminalSession session(options, terminal);
    const Account account = account_of_modes(session, options.modes, options.explain);
    terminal.print(account);
    return worst(account.status, session.settle_files());
}

}  // namespace

Command modes_command() {
    const auto options = std::make_shared<ModesOptions>();
    std::vector<Flag> flags =
        flags_for(*options, {Option::json, Option::unknown, Option::sandbox, Option::iso});
    flags.push_back({"--explain", "", "Print the argument, case by case",
                     [options](const std::string&) { options->explain = true; }});
    return {"modes",
            "Checks that calls with ground inputs have ground outputs",
            {program_argument(*options),
             {"MODE", Argument::Count::any,
              "As 'plus(+,+,-)', or plus/3 for a list of its modes; with none, those declared",
              [options](const std::string& text) {
                  options->modes.push_back(decode_text(text).value_or(text));
              }}},
            flags,
            modes_examples,
            [options](StandardStreams& streams) { return check_modes(*options, streams); }};
}

}  // namespace semrun
