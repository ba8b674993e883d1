#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

/// semrun as a library. This is the one header that is installed, and later releases keep to it.
namespace semrun::api {

/// A program or query cannot be read, or the machine cannot take the query. `what()` says where and why.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

enum class Machine : std::uint8_t {
    backchain,
    goalstack,
    backtrack,
    prolog,
    breadth,
    fixpoint,
    linear
};
enum class Verdict : std::uint8_t { proved, complete, pruned, conditional, rejected };
enum class End : std::uint8_t {
    exhausted,
    answer_limit,
    step_limit,
    memory_limit,
    error,
    halt,
    interrupted
};

struct Judgement {
    Verdict verdict = Verdict::rejected;
    std::vector<std::string> assumptions;
    std::string reason;  ///< of a rejection
};

struct Answer {
    /// Each variable that does not begin with `_`, with its value as `writeq` writes it.
    std::vector<std::pair<std::string, std::string>> bindings;
    /// If the run was checked.
    std::optional<Judgement> judgement;
    /// The dif/2 goals that are still open. The answer holds where they do.
    std::vector<std::string> constraints = {};

    /// An answer unpacks as `[bindings, judgement]`.
    template <std::size_t Index>
    auto& get() {
        return std::get<Index>(std::tie(bindings, judgement));
    }
    template <std::size_t Index>
    const auto& get() const {
        return std::get<Index>(std::tie(bindings, judgement));
    }
};

struct Result {
    std::vector<Answer> answers;
    End end = End::answer_limit;
    /// If the run was checked, and its search exhausted or rejected.
    std::optional<Judgement> judgement;
    std::string error;   ///< of End::error: the first argument of error/2, or else the ball
    std::string output;  ///< what the program wrote
    std::uint64_t steps = 0;
};

struct Settings {
    Machine machine = Machine::prolog;
    bool check = false;
    std::uint64_t answers = 20;
    std::uint64_t steps = 100'000'000;
    std::size_t memory = std::size_t{1} << 30U;
};

/// A program with the library, and the database that its queries share. It is for one thread at a time.
class Program {
public:
    /// Reads UTF-8 text and runs its directives. The name is for messages, and one that ends in `.llp`
    /// makes it a linear program. Throws Error, also where a directive fails or raises an error.
    explicit Program(std::string text, std::string name = "program.pl");
    Program(Program&& other) noexcept;
    Program& operator=(Program&& other) noexcept;
    ~Program();

    /// Throws Error.
    Result run(std::string_view query, const Settings& settings = {});

private:
    struct State;
    std::unique_ptr<State> state_;
};

}  // namespace semrun::api

template <>
struct std::tuple_size<semrun::api::Answer> : std::integral_constant<std::size_t, 2> {};
template <std::size_t Index>
struct std::tuple_element<Index, semrun::api::Answer>
    : std::tuple_element<Index, std::pair<decltype(semrun::api::Answer::bindings),
                                          decltype(semrun::api::Answer::judgement)>> {};
