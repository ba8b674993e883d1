// Parses a program, runs a machine on it, and has the checker judge the answer.
#include <semrun/semrun.h>

#include <iostream>

int main() {
    using namespace semrun::api;
    try {
        Program program("plus(z, N, N).  plus(s(M), N, s(P)) :- plus(M, N, P).");
        const Result result =
            program.run("plus(s(z), s(z), Sum)", {.machine = Machine::backtrack, .check = true});
        for (const Answer& answer : result.answers) {
            for (const auto& [name, value] : answer.bindings) std::cout << name << " = " << value;
            std::cout << (answer.judgement->verdict == Verdict::proved ? ", proved\n"
                                                                       : ", not proved\n");
        }
        return result.judgement && result.judgement->verdict == Verdict::complete ? 0 : 1;
    } catch (const std::exception& error) {
        std::cerr << error.what();
        return 2;
    }
}
