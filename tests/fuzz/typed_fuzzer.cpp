// Traces, trees and derivations. Each input is also read as a linear proof, and by a system of rules.
#include "semantics/systems/system.h"
#include "tests/fuzz/semcheck_target.h"

namespace semrun::testing {
namespace {

void check_against(const std::string& bytes, const Source& text, const char* rules) {
    Program program;
    load_source(program, std::make_shared<const Source>(text));
    Standard standard{program, nullptr, {std::size_t{1} << 20U, DatabaseState::as_written}};
    std::optional<systems::System> system;
    if (rules != nullptr) {
        system.emplace(std::make_shared<const Source>(Source{"fuzz.rules", rules}), &program);
        standard.rules = &*system;
    }
    std::istringstream input(bytes);
    if (check_file("f", input, standard).text().starts_with("f: absurd   proved")) std::abort();
}

}  // namespace
}  // namespace semrun::testing

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace semrun::testing;
    const std::string bytes(data, data + size);
    check_bytes(bytes);
    check_against(bytes, {"fuzz.llp", R"(
        :- positive(coin/0).
        tea o- coin, coin.
        absurd o- (coin -o tea).
    )"},
                  nullptr);
    check_against(bytes, {"fuzz.pl", "col(red). col(blue). absurd :- col(green)."}, R"(
        :- start(G, right(G)).
        :- notation(right(G), "Γ ⊢ [G]").
        :- notation(X^G, "∃X. G").
        right(A ∧ B) :- right(A), right(B).
        right(⊤).
        right(A ∨ B) :- right(A) ; right(B).
        right(_X^G) :- right(G).
        right(P) :- program_clause(P, B), right(B).
        right(P) :- definition(P, ⊥).
    )");
    return 0;
}
