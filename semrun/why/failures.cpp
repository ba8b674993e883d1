#include "semrun/why/failures.h"

#include <algorithm>
#include <cctype>
#include <map>

#include "semantics/text/signs.h"
#include "semantics/text/utf8.h"
#include "semrun/core/run.h"

namespace semrun::why {
namespace {

constexpr std::uint64_t longest_noted = 100'000;
constexpr std::uint64_t longest_checked = 2'000'000;

bool is_small(Term term) {
    std::size_t room = 400;
    for (std::vector pending{term}; !pending.empty();) {
        const Term part = pending.back().deref();
        pending.pop_back();
        if (part.args().size() > room) return false;
        room -= part.args().size();
        pending.insert(pending.end(), part.args().begin(), part.args().end());
    }
    return true;
}

/// With `_` for each `_₁` that occurs once.
std::string with_plain_blanks(std::string text) {
    const auto length_at = [&](std::size_t start) {
        std::string_view rest = std::string_view(text).substr(start + 1);
        std::size_t length = 1;
        while (!rest.empty() && is_subscript_digit(take_character(rest)))
            length = text.size() - start - rest.size();
        return length;
    };
    std::map<std::string, std::vector<std::size_t>> places;
    for (std::size_t at = text.find('_'); at != std::string::npos; at = text.find('_', at + 1)) {
        if (at == 0 || std::ispunct(static_cast<unsigned char>(text[at - 1])) != 0 ||
            text[at - 1] == ' ')
            places[text.substr(at, length_at(at))].push_back(at);
    }
    std::map<std::size_t, std::size_t, std::greater<>> lone;
    for (const auto& [name, starts] : places) {
        if (starts.size() == 1) lone.emplace(starts.front() + 1, name.size() - 1);
    }
    for (const auto& [start, length] : lone) text.erase(start, length);
    return text;
}

}  // namespace

void FailureLog::start(const Start& start) {
    checker_ = checker_for(world_, memory_);
    checker_->start(start);
    if (checker_->replay() == nullptr) return;
    narrator_.emplace(Subject{world_.program, start, *checker_->replay(), {}});
    boxes_.emplace(*narrator_, static_cast<BoxListener&>(*this));
}

void FailureLog::step(const Step& step) {
    if (!checker_) return;
    checker_->step(step);
    if (++steps_ > longest_noted || checker_->replay() == nullptr) stop_notes();
    if (boxes_) boxes_->hear(step.rule);
    if (steps_ > longest_checked) checker_.reset();
}

void FailureLog::answer(Term answer) {
    if (!checker_) return;
    stop_notes();
    checker_->answer(answer);
    verdict_ = checker_->judgement();
    checker_.reset();
}

void FailureLog::end(End end) {
    if (!checker_) return;
    is_whole_ = boxes_ && end == End::exhausted;
    if (is_whole_) boxes_->end(end);
    stop_notes();
    checker_->end(end);
    verdict_ = checker_->judgement();
}

void FailureLog::stop_notes() {
    boxes_.reset();
    narrator_.reset();
}

Attempt& FailureLog::attempt(BoxId id) {
    std::vector<Attempt>& attempts = call(id).attempts;
    return attempts.empty() ? attempts.emplace_back(Attempt{nullptr}) : attempts.back();
}

void FailureLog::pass(Port port, const Box& box, const std::string& goal) {
    constexpr std::size_t few = 3;
    if (port == Port::call) {
        calls_.push_back({with_plain_blanks(goal),
                          is_small(box.goal) ? StoredTerm(box.goal) : StoredTerm(),
                          world_.program.find(box.goal.functor()), attempt(box.parent).clause});
        calls_.back().place = call(box.parent).solved;
        return;
    }
    FailedCall& own = call(box.id);
    call(box.parent).solved = own.place + (port == Port::exit ? 1 : 0);
    if (port == Port::exit) {
        own.has_solution = true;
        call(box.parent).solution = goal;
    }
    Attempt& outer = attempt(box.parent);
    if (port != Port::fail || own.has_solution || own.place < outer.reach) return;
    if (own.place > outer.reach) outer = {outer.clause, own.place, {}, 0, {}, outer.is_cut};
    if (std::ranges::any_of(outer.stops, [&](BoxId stop) { return call(stop).text == own.text; }))
        return;
    if (++outer.count <= few) outer.stops.push_back(box.id);
}

void FailureLog::use(const Box& box) {
    if (box.is_cut) {
        attempt(box.id).is_cut = true;
    } else {
        call(box.id).attempts.push_back({box.clause});
        call(box.id).solved = 0;
    }
}

void FailureLog::violate(const Box& box, const std::string& difference) {
    attempt(box.id).violated = difference;
}

}  // namespace semrun::why
