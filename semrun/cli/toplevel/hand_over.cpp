#include "semrun/cli/toplevel/hand_over.h"

#include <algorithm>
#include <set>
#include <utility>

#include "machines/shared/environment.h"

namespace semrun {

HandOver::HandOver(World& old) : old_(old) {
    old.database.catch_up();
    for (const Procedure* const procedure : old.database.procedures()) {
        if (old.database.changed(*procedure)) waiting_.push_back(procedure);
    }
}

void HandOver::to(World& world) {
    world.database.catch_up();
    std::erase_if(waiting_, [&](const Procedure* old) { return hand_over(*old, world); });
    if (std::exchange(has_begun_, true)) return;
    const Environment& before = old_.environment();
    Environment& after = world.environment();
    for (const auto& [name, global] : before.globals)
        after.globals[name] = {StoredTerm(global.value.term()), global.time};
    for (const auto& [name, value] : before.own_flags)
        after.own_flags[name] = StoredTerm(value.term());
    after.global_bytes = before.global_bytes;
    after.assignments = before.assignments;
    after.chance = before.chance;
}

bool HandOver::hand_over(const Procedure& old, World& world) {
    std::set<const Source*> texts;
    for (const Clause* const clause : old.clauses) texts.insert(clause->location.source.get());
    const auto is_old = [&](const Clause* clause) {
        return old.owner != Owner::user || texts.contains(clause->location.source.get());
    };
    Database& database = world.database;
    const Procedure* now = database.find(old.functor);
    const bool is_defined = now != nullptr && now->owner == old.owner;
    if (texts.empty() ? is_defined && !now->dynamic
                      : !is_defined || std::ranges::none_of(now->clauses, is_old))
        return false;
    if (!is_defined || !now->dynamic) now = &database.declare_dynamic(old.functor);
    for (Cursor at = database.clauses(*now, Key::any); at; at.advance()) {
        if (!at->asserted && is_old(at->clause)) database.erase(*now, *at);
    }
    std::vector<const Clause*> clauses;
    for (Cursor at = old_.database.clauses(old, Key::any); at; at.advance())
        clauses.push_back(at->clause);
    for (auto clause = clauses.rbegin(); clause != clauses.rend(); ++clause)
        database.add(*now, {(*clause)->head(), (*clause)->body()}, Place::first);
    if (!old_.database.exists(old) && now->clauses.size() == old.clauses.size())
        database.abolish(*now);
    return true;
}

std::vector<Functor> HandOver::left_behind() const {
    std::vector<Functor> predicates;
    for (const Procedure* const old : waiting_) {
        Cursor at = old_.database.clauses(*old, Key::any);
        while (at && !at->asserted) at.advance();
        if (at) predicates.push_back(old->functor);
    }
    return predicates;
}

}  // namespace semrun
