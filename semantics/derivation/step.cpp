#include "semantics/derivation/step.h"

#include <algorithm>
#include <array>

namespace semrun {
namespace {

constexpr auto end_names = std::to_array<std::string_view>(
    {"exhausted", "answer-limit", "step-limit", "memory-limit", "error", "halt", "interrupted"});

}  // namespace

std::string_view end_name(End end) { return end_names.at(static_cast<std::size_t>(end)); }

std::optional<End> end_named(std::string_view name) {
    const auto found = std::find(end_names.begin(), end_names.end(), name);
    if (found == end_names.end()) return std::nullopt;
    return static_cast<End>(found - end_names.begin());
}

Observer* Broadcast::target() {
    if (observers_.empty()) return nullptr;
    return observers_.size() == 1 ? observers_.front() : this;
}

void Broadcast::start(const Start& start) {
    for (Observer* observer : observers_) observer->start(start);
}

void Broadcast::step(const Step& step) {
    for (Observer* observer : observers_) observer->step(step);
}

void Broadcast::answer(Term answer) {
    for (Observer* observer : observers_) observer->answer(answer);
}

void Broadcast::end(End end) {
    for (Observer* observer : observers_) observer->end(end);
}

}  // namespace semrun
