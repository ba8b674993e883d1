// The benchmarks that come with GNU Prolog (Debian's gprolog-doc), run in place by both systems.
#include <gmock/gmock.h>

#include "tests/support/shell.h"

namespace semrun::testing {
namespace {

class GnuExample : public ::testing::TestWithParam<const char*> {};

TEST_P(GnuExample, PrintsWhatGnuPrologPrints) {
    const Shell shell;
    // They include `hook` from their own folder, so they are linked into one that has ours.
    const Ran linked =
        shell.run("ln -s /usr/share/doc/gprolog-doc/examples/ExamplesPl/*.pl . && ln -sf " +
                  shell_word(SEMRUN_SOURCE_DIR "/tests/bench/hook.pl") + " . && test -e common.pl");
    ASSERT_EQ(linked.status, 0) << "this test needs the packages gprolog and gprolog-doc";

    // Both must reach `done`. The lines with timings differ, and GNU Prolog has a banner.
    const std::string program = std::string(GetParam()) + ".pl";
    const std::string goal = " 'write(start), nl, q, write(done), nl, halt'";
    const std::string results = " | sed -n '/^start$/,/^done$/p' | grep -v msec";
    const Ran theirs =
        shell.run("gprolog --consult-file " + program + " --query-goal" + goal + results);
    const Ran ours = shell.run("semrun --steps=unlimited " + program + goal + results);
    EXPECT_THAT(theirs.out, ::testing::EndsWith("done\n")) << theirs.err;
    EXPECT_EQ(ours.out, theirs.out) << ours.err;
}

INSTANTIATE_TEST_SUITE_P(Listed, GnuExample,
                         ::testing::Values("boyer", "browse", "cal", "chat_parser", "crypt", "ham",
                                           "meta_qsort", "nand", "nrev", "poly_10", "queens",
                                           "queensn", "reducer", "sendmore", "tak", "zebra"),
                         [](const auto& info) { return std::string(info.param); });

}  // namespace
}  // namespace semrun::testing
