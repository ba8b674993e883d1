#include "semrun/views/view.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "checker/outline/writer.h"
#include "semantics/text/characters.h"
#include "semrun/core/messages.h"
#include "semrun/views/builders/walkthrough.h"
#include "semrun/views/catalogue.h"
#include "semrun/views/figure/characters.h"
#include "semrun/views/figure/worksheet.h"
#include "semrun/views/formats/outline/outline.h"
#include "semrun/views/typed_form.h"

namespace semrun {
namespace {

using Interest = ViewBuilder::Interest;

/// How many steps a run may take with nothing to add to its picture.
constexpr std::uint64_t patience = 1'000'000;

std::unique_ptr<ViewBuilder> make_builder(const ViewOptions& options, const Subject& subject) {
    const ViewKind view = format_of(options) == Format::outline
                              ? *typed_view(*options.view, subject.start.machine)
                              : *options.view;
    const MakeBuilder make = builder_for(view, subject.start.machine);
    const bool steps_through = format_of(options) == Format::html && view <= ViewKind::tree &&
                               subject.start.machine <= MachineKind::prolog;
    if (!steps_through) return make(subject);
    Subject run = subject;
    run.limits.nodes = options.nodes.value_or(options.limits.nodes);
    const bool is_part_of_it = view == ViewKind::tree || view == ViewKind::trace;
    return with_walkthrough(is_part_of_it ? nullptr : make(subject), run);
}

void keep_frame(Drawing& drawing, std::size_t frame) {
    auto* const panels = std::get_if<Panels>(&drawing.content);
    if (panels == nullptr || panels->empty()) return;
    if (frame > panels->size())
        throw InputError(fmt::format("--frame={}, but the last is {}", frame, panels->size()));
    drawing = {Panels{panels->at(frame - 1)}, {}, drawing.title};
}

}  // namespace

ViewLimits limits_of(const ViewOptions& options) {
    constexpr std::size_t frames = 50;
    constexpr std::size_t rows_of_text = 2000;
    ViewLimits limits = options.limits;
    if (options.view == ViewKind::partial) limits.nodes = frames;
    const bool is_table = options.view == ViewKind::trace || options.view == ViewKind::ports;
    if (is_table && format_of(options) == Format::text) limits.nodes = rows_of_text;
    if (format_of(options) == Format::outline) {
        constexpr std::size_t whole_term = 100'000;
        limits = {rows_of_text, limits.depth, whole_term, rows_of_text, true};
    }
    if (options.nodes) limits.nodes = *options.nodes;
    return limits;
}

void present(Drawing& drawing, const std::string& title, const ViewOptions& options) {
    drawing.title = title;
    if (options.frame) keep_frame(drawing, *options.frame);
    leave_blank(drawing, options.blanks);
}

bool is_empty(const Drawing& drawing) {
    const auto* const panels = std::get_if<Panels>(&drawing.content);
    return panels != nullptr && panels->empty() && !drawing.walkthrough;
}

std::string title_of(const Clause& query, const World& world) {
    return "?- " + shorten(query_text(query, world.program, world.syntax()), 200) + '.';
}

Format format_of(const ViewOptions& options) {
    using enum Format;
    constexpr auto endings =
        std::to_array<std::pair<std::string_view, Format>>({{".proof", outline},
                                                            {".outline", outline},
                                                            {".dot", dot},
                                                            {".gv", dot},
                                                            {".svg", svg},
                                                            {".pdf", pdf},
                                                            {".png", png},
                                                            {".tex", tex},
                                                            {".html", html},
                                                            {".htm", html}});
    if (options.format) return *options.format;
    const std::string name = in_small_letters(options.file);
    for (const auto& [ending, format] : endings) {
        if (name.ends_with(ending)) return format;
    }
    return text;
}

View::View(const World& world, const ViewOptions& options, std::size_t memory, bool impatient)
    : world_(world), options_(options), memory_(memory), impatient_(impatient) {}

void View::start(const Start& start) {
    title_ = title_of(*start.query, world_);
    checker_ = checker_for(world_, memory_);
    checker_->start(start);
    machine_ = start.machine;
    const bool is_proof = options_.view == ViewKind::proof && machine_ != MachineKind::linear;
    if (!is_accepted() || (is_proof && format_of(options_) == Format::outline)) return;
    builder_ =
        make_builder(options_, {world_.program, start, *checker_->replay(), limits_of(options_)});
}

void View::step(const Step& step) {
    if (is_listening()) {
        checker_->step(step);
        if (is_accepted() && builder_) builder_->step(step);
    }
    const bool idle = !checker_ || (builder_ && builder_->interest() == Interest::waiting);
    idle_steps_ = idle ? idle_steps_ + 1 : 0;
    if (impatient_ && idle_steps_ > patience) throw Stop{End::step_limit};
}

void View::answer(Term answer) {
    if (!is_listening()) return;
    checker_->answer(answer);
    if (!is_accepted()) return;
    // A proof is made, and checked, only when a view asks for it.
    try {
        if (builder_) {
            builder_->answer(answer);
        } else if (const Proof* const proof = checker_->replay()->proof()) {
            outlines_ += (outlines_.empty() ? "" : "\n") + write_outline(*proof, world_.program);
        }
    } catch (const Rejection& rejection) {
        rejection_ = {Verdict::rejected, {}, "the proof of an answer: " + rejection.reason};
        checker_.reset();
    }
}

void View::end(End end) {
    if (!checker_) return;
    checker_->end(end);
    if (!is_accepted()) return;
    end_ = end;
    if (builder_) builder_->end(end, checker_->judgement());
}

bool View::is_listening() {
    if (checker_ && builder_ && builder_->interest() >= Interest::full) {
        overflowed_ = builder_->interest() == Interest::full;
        checker_.reset();
    }
    return checker_ != nullptr;
}

bool View::is_accepted() {
    if (checker_->replay() != nullptr) return true;
    rejection_ = checker_->rejection();
    checker_.reset();
    return false;
}

std::string View::outlines() {
    if (!builder_) return with_gaps(outlines_, options_.blanks);
    if (rejection_) return {};
    Drawing drawing = finish();
    drawing.title = fmt::format("trace of {}", machine_name(machine_));
    return typed_form(drawing, options_, world_.program, memory_);
}

Drawing View::finish() {
    if (!builder_) return {};
    Drawing drawing = builder_->finish(end_);
    if (overflowed_) drawing.notes.emplace_back(run_goes_on);
    if (rejection_)
        drawing.notes.push_back("It ends where the checker rejects " + rejection_->reason);
    present(drawing, title_, options_);
    return drawing;
}

}  // namespace semrun
