#pragma once

#include <fmt/core.h>

#include <chrono>

#include "machines/shared/machine.h"
#include "semantics/languages/languages.h"
#include "semrun/views/figure/options.h"

namespace semrun::web {

using File = std::shared_ptr<const Source>;

/// The members of every kind of request. A file that was not given is null.
struct Request {
    std::string command;

    File program, rules, typed;
    std::vector<File> files;
    Flags flags;
    DialectChoice dialect;

    std::optional<std::string> query;
    std::optional<MachineKind> machine;
    Selection selection = Selection::left;
    bool check = true;
    std::string input;

    std::uint64_t answers = 20;
    std::optional<std::uint64_t> steps;
    std::chrono::duration<double> time = std::chrono::seconds(5);
    std::size_t memory = std::size_t{256} << 20U;

    /// The format `html` stands for the stepper's data.
    ViewOptions view;

    std::vector<std::string> modes;
    bool explain = false;

    int cases = 1000;
    std::uint64_t seed = 1;

    /// Of the program and `files`.
    SourceReader reader() const;
};

/// Throws InputError.
Request read_request(std::string_view json);

/// A member that the command cannot do without.
template <class Optional>
Optional required(Optional member, std::string_view key) {
    if (!member) throw InputError(fmt::format("the request has no {}", key));
    return member;
}

/// What a word stands for among pairs of a name and a value.
template <class Choices>
auto chosen(std::string_view key, std::string_view word, const Choices& choices) {
    for (const auto& [name, value] : choices) {
        if (name == word) return value;
    }
    throw InputError(fmt::format("there is no {} '{}'", key, word));
}

}  // namespace semrun::web
