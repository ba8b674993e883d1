// Files, pipes and signals: nothing is lost, and nothing is misread.
#include <gmock/gmock.h>
#include <simdjson.h>

#include "tests/support/shell.h"

namespace semrun::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::Not;
using ::testing::StartsWith;

class Files : public ::testing::Test {
protected:
    Files() {
        shell.write("p.pl", ":- include(part).\n:- consult(other).\np(1).\n");
        shell.write("part.pl", "q(1).\n");
        shell.write("other.pl", "% It has no clause.\n");
        shell.write("data", "d(1).\n");
    }

    void expect(const std::string& line, int status, const std::string& shows) const {
        const Ran ran = shell.run(line);
        EXPECT_EQ(ran.status, status) << line << '\n' << ran.all();
        EXPECT_THAT(ran.all(), HasSubstr(shows)) << line;
    }
    void expect_kept(const std::string& file, const std::string& line,
                     const std::string& why = "would be overwritten") const {
        const std::string before = shell.read(file);
        expect(line, 2, why);
        EXPECT_EQ(shell.read(file), before) << line;
    }
    std::string listing() const { return shell.run("ls -A").out; }

    Shell shell;
};

TEST_F(Files, NoOutputReplacesAFileOfTheProgram) {
    expect_kept("p.pl", "semrun --certificate=p.pl p 'p(X)'");
    expect_kept("p.pl", "ln p.pl hard; semrun --certificate=hard p.pl 'p(X)'");
    expect_kept("p.pl", "ln -s p.pl soft; semrun --show=proof -o soft ./p.pl 'p(X)'");
    expect_kept("part.pl", "semrun --show=proof -o part.pl p.pl 'p(X)'");
    expect_kept("other.pl", "semrun --certificate=other.pl p.pl 'p(X)'");
    expect_kept("p.pl", "semrun --certificate=p.pl - 'p(X)' <p.pl");
    expect_kept("p.pl", "semrun --show=proof -o /dev/stdout p.pl 'p(X)' >>p.pl");
    expect_kept("part.pl",
                "echo ':- include(part).' >l.llp; semrun --certificate=part.pl l.llp true");
}

TEST_F(Files, NoOutputReplacesDataThatWasRead) {
    expect_kept("data", "semrun --certificate=data p.pl 'read(X)' <data");
    expect_kept("data", "semrun --certificate=data p.pl 'open(data, read, S), close(S)'");
    expect_kept("data", "ln -s data soft; semrun --show=tree -o data p.pl 'see(soft)'");
    expect("semrun --certificate=new p.pl 'tell(new), write(mine), told'", 2, "overwritten");
    EXPECT_EQ(shell.read("new"), "mine");
}

TEST_F(Files, TheTopLevelRemembersAllThatItHasRead) {
    const auto typing = [](const std::string& lines) {
        return "printf ':show proof\\n" + lines + "\\ntrue.\\n' | semrun p.pl";
    };
    expect_kept("part.pl", typing(":output part.pl"));
    expect_kept("p.pl", typing(":load other.pl\\n:output p.pl"));
    expect_kept("data", typing("see(data), seen.\\n:reload\\n:output data"));
    expect(typing(":output view\\np(X)."), 0, "X = 1");
}

TEST_F(Files, AnEmptyValueDoesNotTakeTheNextWord) {
    expect_kept("data", "semrun --certificate= data p.pl 'p(X)'", "is empty");
    expect_kept("data", "semrun --show=proof --output= data p.pl 'p(X)'", "is empty");
    expect("semrun --certificate '' p.pl 'p(X)'", 2, "is empty");
    expect("semcheck --query= p.pl p.pl data", 2, "is empty");
}

TEST_F(Files, StandardOutputGetsACertificateOrAPictureAlone) {
    shell.run("ln -s /dev/stdout link");
    const std::string picture = shell.run("semrun --show=proof --format=dot p.pl 'p(X)'").out;
    EXPECT_THAT(picture, StartsWith("digraph"));
    for (const std::string name : {"-", "/dev/stdout", "/dev/fd/1", "link"}) {
        expect("semrun --certificate=" + name + " p.pl 'p(X), write(a)' | semcheck p.pl -", 0,
               "complete");
        EXPECT_EQ(shell.run("semrun --show=proof --format=dot -o " + name + " p.pl 'p(X)'").out,
                  picture);
    }
    expect("semrun --certificate=c p.pl 'p(X)' >c && semcheck p.pl c", 0, "X = 1\n");
    EXPECT_THAT(lines_of(listing()), Not(::testing::Contains("-")));
}

TEST_F(Files, TwoOutputsDoNotShareAPlace) {
    shell.run("ln -s x dangling");
    for (const std::string options :
         {"-o x --certificate=./x", "-o dangling --certificate=x", "-o - --certificate=/dev/stdout",
          "--format=svg --certificate=-"})
        expect("semrun --show=proof " + options + " p.pl 'p(X)'", 2, "would both go to");
    expect("semrun --show=proof -o /dev/null --certificate=/dev/null p.pl 'p(X)'", 0, "X = 1");
}

TEST_F(Files, LinksAndPermissionsSurvive) {
    const std::string write = "semrun p.pl 'p(X)' >/dev/null --certificate=";
    expect("ln -s new dangling; " + write + "dangling && test -L dangling && semcheck p.pl new", 0,
           "proved");
    expect("seq 999 >a; ln a b; " + write + "a && test a -ef b && semcheck p.pl b", 0, "proved");
    expect("touch m; chmod 640 m; " + write + "m && stat -c %a m", 0, "640");
    expect("echo old >log; " + write + "/dev/fd/3 3>>log && head -2 log", 0, "old\n{\"cert");
    expect("mkfifo f; " + write + "f & semcheck p.pl f; wait; test -p f", 0, "proved");
    expect("ln -s loop loop; " + write + "loop", 2, "symbolic links");
    expect(write + "absent/c", 2, "No such file");
    expect(write + ".", 2, "Is a directory");
    expect_kept("data", "chmod 444 data; " + write + "data", "Permission denied");
}

TEST_F(Files, AFullDiskIsReportedAndLeavesTheOldFile) {
    const std::string before = listing();
    expect_kept("data", "ulimit -f 1; semrun --count --certificate=data p.pl 'between(1, 999, X)'",
                "cannot write data");
    EXPECT_EQ(listing(), before);
    for (const std::string line :
         {"semrun p.pl 'p(X)' >/dev/full", "semrun --help >/dev/full", "semrun faults >&-",
          "semrun --show=proof --format=dot p.pl 'p(X)' >/dev/full", "semcheck -h >/dev/full",
          "echo 'p(1)' | semcheck p.pl - >/dev/full"})
        expect(line, 2, "could not be written");
    expect("semrun --certificate=/dev/full p.pl 'p(X)'", 2, "No space left");
    expect("semrun p.pl \"tell('/dev/full'), write(a)\"", 2, "cannot write /dev/full");
    shell.write("t.pl", ":- tell('/dev/full'), write(a).\np.\n");
    for (const char* const line :
         {"compare t.pl p", "outcome t.pl p", "cuts t.pl p", "model t.pl", "modes t.pl p"})
        expect(std::string("semrun ") + line, 2, "cannot write /dev/full");
    expect("echo \":- tell('/dev/full'), write(a), halt.\" | semrun -", 2, "No space left");
    expect("semrun --certificate=c p.pl 'p(X)' >&-; semcheck p.pl c", 0, "complete");
}

TEST_F(Files, AClosedPipeEndsAnEndlessRun) {
    const std::string endless = "semrun --steps=unlimited --answers=all p.pl ";
    expect(endless + "'between(1, inf, X)' | head -1", 2, "could not be written");
    expect(endless + "'repeat, write(user_error, a), fail' 2>&1 | head -c 1", 2, "a");
    expect(endless + "--certificate=- 'repeat, fail' | head -1", 2, "Broken pipe");
    expect("yes 'p(X).' | semrun p.pl | head -1; exit ${PIPESTATUS[1]}", 2, "Broken pipe");
    expect("echo 'p(1)' >o; semcheck p.pl $(printf 'o %.0s' {1..9999}) | head -1", 2,
           "Broken pipe");
}

TEST_F(Files, AKilledRunLeavesNoFile) {
    shell.run("mkfifo pipe");
    const std::string before = listing();
    expect(
        "semrun --steps=unlimited --answers=all --certificate=c p.pl repeat >pipe & "
        "{ read -r; kill -KILL $!; wait $!; } <pipe",
        137, "");
    EXPECT_EQ(listing(), before);
}

/// Starts a command on a pipe that nobody reads, sends it Ctrl-C once it waits, and then reads.
std::string interrupted_while_blocked(const std::string& command) {
    return "set -m; mkfifo pipe; " + command +
           " >pipe & { read -r first; "
           "while [[ $(cut -d' ' -f3 /proc/$!/stat) == [RD] ]]; do sleep 0.01; done; "
           "kill -INT $!; echo \"$first\"; cat; } <pipe; rm pipe";
}

TEST_F(Files, CtrlCDuringABlockedWriteLosesNoLine) {
    const Ran ran = shell.run(interrupted_while_blocked(
        "semrun --json --steps=unlimited --answers=all p.pl 'between(1, inf, X)'"));
    const std::vector<std::string> lines = lines_of(ran.out);
    ASSERT_GT(lines.size(), 2U);
    EXPECT_THAT(lines.back(), StartsWith(R"({"end": "interrupted", "answers": )" +
                                         std::to_string(lines.size() - 1) + ','));
    EXPECT_THAT(ran.err, Not(HasSubstr("error")));

    shell.write("o", "p(1)\n");
    const Ran checked =
        shell.run(interrupted_while_blocked("semcheck p.pl $(printf 'o %.0s' {1..9999})"));
    EXPECT_THAT(checked.out, ::testing::EndsWith("\no: p(1)   proved\n"));
}

TEST_F(Files, CtrlCDuringAReadIsNoEndOfFile) {
    expect("mkfifo in; " + interrupted_while_blocked("semrun --json p.pl 'nl, read(X)' <>in"), 0,
           R"({"end": "interrupted", "answers": 0)");
}

TEST_F(Files, AHaltBeforeAnyQuerySaysThatNothingIsWritten) {
    expect("echo ':- halt.' | semrun --certificate=c - true", 0, "no certificate");
}

TEST_F(Files, DataIsDecodedAsAProgramIs) {
    shell.write("text", "café('€').\r\n" + std::string(9000, ' ') + "\rb.\r\nline\r\n");
    const std::string reads =
        "read(_S, A), read(_S, B), get_code(_S, C), read_line_to_string(_S, D), read(_S, E)'";
    const std::string answer = "A = café(€), B = b, C = 10, D = line, E = end_of_file";
    for (const std::string encoding :
         {"UTF-8", "WINDOWS-1252", "UTF-16", "UTF-16LE", "UTF-16BE", "UTF-32"}) {
        shell.run("iconv -f UTF-8 -t " + encoding + " text >data");
        expect("semrun p.pl 'open(data, read, _S), " + reads, 0, answer);
        expect("cat data | semrun p.pl '_S = user_input, " + reads, 0, answer);
    }
    shell.write("data", "\xEF\xBB\xBF\xE9\r\n");
    expect("semrun p.pl 'see(data), get_char(C)'", 0, "C = é");
    expect("semrun p.pl 'open(data, read, _S, [type(binary)]), get_byte(_S, B)'", 0, "B = 239");
}

TEST_F(Files, APositionInDecodedDataIsFoundAgain) {
    shell.run("seq -f 'é(%g).' 3000 | sed 's/$/\\r/' | iconv -f UTF-8 -t UTF-16 >data");
    expect(
        "semrun p.pl 'open(data, read, _S, [reposition(true)]), "
        "findall(_P, (between(1, 3000, _), stream_property(_S, position(_P)), read(_S, _)), _Ps), "
        "findall(_T, (member(_N, [2000, 1, 3000, 700]), nth1(_N, _Ps, _Q), "
        "set_stream_position(_S, _Q), read(_S, _T)), Ts)'",
        0, "Ts = [é(2000),é(1),é(3000),é(700)]");
}

TEST_F(Files, JsonIsValidWhateverTheBytes) {
    shell.write("caf\xE9.pl", "loop :- loop.\n");
    shell.write("caf\xE9\x01\"", "p(1)\n");
    shell.write("data", "caf\xE9.\n");
    simdjson::dom::parser parser;
    for (const std::string line :
         {"semcheck --json p.pl caf* $'\\xff'", "semrun outcome --json caf*.pl loop",
          "semrun --json p.pl 'see(data), read(X), write(X), put_code(0), put_code(9)'",
          "semrun --certificate=- p.pl 'see(data), read(X)'",
          "semrun unify --json X $'caf\\xe9'"}) {
        const std::vector<std::string> records = lines_of(shell.run(line).out);
        EXPECT_FALSE(records.empty()) << line;
        for (const std::string& record : records)
            EXPECT_EQ(parser.parse(record).error(), simdjson::SUCCESS) << record;
    }
    expect("semrun unify X $'caf\\xe9'", 0, "X = café");
}

TEST_F(Files, WordsAreTakenAsTheyAre) {
    for (const std::string name : {"[a,b]", "[12] hw [v2]", "-x", "--hw", "++", "{}", "a=b"}) {
        shell.write(name, "p(1)\n");
        expect("semcheck p.pl " + shell_word(name) + " --json", 0, R"({"file": ")" + name + '"');
    }
    expect("cp data ./--json; semcheck p.pl -- --json", 4, "--json:1: rejected");
    expect("cp p.pl ./-old.pl; semrun -old.pl 'p(X)'", 0, "X = 1");
    expect("cp p.pl test; semrun -- test 'p(X)'", 0, "X = 1");
    expect("semrun --certificate rules p.pl 'p(X)' && semcheck p.pl rules", 0, "proved");
    expect("semrun p.pl --check '-a = X' --answers 1", 0, "X = -a");
    expect("semrun p.pl '-odd(1) = X'", 0, "X = -odd(1)");
    expect("semrun p.pl '--(1) = X'", 0, "X = --(1)");
    expect("semrun unify --json '-(1)' X", 0, R"("unifiable": true)");
    expect("semrun unify '[a,B]' '[A,b]'", 0, "B = b, A = a");
    expect("semrun modes p.pl '[p/1,q/1]'", 2, "'[p/1,q/1]' is neither");
    expect("semrun --show=proof -oview.dot p.pl 'p(X)' && cat view.dot", 0, "digraph");
    expect("semrun p.pl 'p(X)' more", 2, "'more' is an argument too many");
}

TEST_F(Files, TheTopLevelAndTheProgramShareTheirInput) {
    const auto answers = [&](const std::string& input) {
        shell.write("input", input);
        return lines_of(shell.run("cat input | semrun p.pl | grep '^[A-Z] = '").out);
    };
    EXPECT_THAT(answers("read(T).\na. p(X).\n"), ElementsAre("T = a", "X = 1"));
    EXPECT_THAT(answers("read(T). a. read(U).\nb. true.\nread(V).\nc.\n"),
                ElementsAre("T = a", "U = b", "V = c"));
    EXPECT_THAT(answers("read_line_to_string(user_input, L). % next\nline\np(X).\n"),
                ElementsAre("L = line", "X = 1"));
    EXPECT_THAT(answers("peek_char(C).\np(X).\n"), ElementsAre("C = p", "X = 1"));
    EXPECT_THAT(answers("read(T).\na. :reload\nread(U).\nb.\n"), ElementsAre("T = a", "U = b"));
    shell.write("p.pl", ":- read(_).\n");
    EXPECT_THAT(answers("a. X = 1."), ElementsAre("X = 1"));
}

TEST_F(Files, ColumnsCountFromTheStartOfTheLineThatIsShown) {
    shell.write("input", "write(abcdef).\nformat('a~t~4|b~n').\n");
    expect("semrun p.pl <input", 0, "\na   b\n");
    expect("semrun p.pl 'member(X, [a,b]), format(\"~w~t~4|.\", [X])'", 0, "\nb   .\n");
    expect("echo ':- write(ab).' | semrun - 'format(\"~t~4|.\")'", 0, "ab  .\n");
}

TEST_F(Files, ALinearFileIsKnownAndItsSignsExplained) {
    expect("echo 'b o- a.' >L.LLP; semrun --certificate=c L.LLP 'a -o b' && semcheck L.LLP c", 0,
           "proved");
    expect("echo 'c o- a • b.' >l.llp; semrun l.llp", 2, "type ⊗ or a comma instead");
    expect("echo 'b ◦− a.' >l.llp; semrun l.llp", 2, "type o- for ◦−");
    expect("echo 'a -◦ b.' >l.llp; semrun l.llp", 2, "-o for −◦");
    expect("echo 'b ◦− a.' | semrun -", 2, "ends in .llp");
    expect("printf 'a.\\n• b.\\n' >l.llp; semrun l.llp", 2, "a bullet from a slide");
}

}  // namespace
}  // namespace semrun::testing
