#include "semantics/systems/signs.h"

#include <array>
#include <string_view>
#include <vector>

namespace semrun::systems {
namespace {

struct Sign {
    std::string_view name;
    Functor connective;
    OperatorType type = OperatorType::xfx;
    int priority = 0;
};

constexpr auto signs = std::to_array<Sign>({
    {"≐", known("=", 2), OperatorType::xfx, 300},
    {"∧", known(",", 2), OperatorType::xfy, 330},
    {"∨", known(";", 2), OperatorType::xfy, 360},
    {"⊤", known("true", 0)},
    {"⊥", known("fail", 0)},
});

}  // namespace

void declare_signs(Syntax& syntax) {
    for (const Sign& sign : signs)
        syntax.operators.define({syntax.symbols.intern(sign.name), sign.type, sign.priority});
}

bool replace_signs(Term& term, const Symbols& symbols) {
    bool found = false;
    for (std::vector<Term*> places{&term}; !places.empty();) {
        Term& place = *places.back();
        places.pop_back();
        if (!place.is_callable()) continue;
        for (Term& argument : place.args()) places.push_back(&argument);
        for (const Sign& sign : signs) {
            if (place.arity() != sign.connective.arity() || symbols.name(place.name()) != sign.name)
                continue;
            found = true;
            if (place.is_atom()) {
                place = sign.connective.name();
            } else {
                *place.cell() = Term::header(sign.connective);
            }
        }
    }
    return found;
}

std::optional<Atom> sign_of(Functor connective, Symbols& symbols) {
    for (const Sign& sign : signs) {
        if (sign.connective == connective) return symbols.intern(sign.name);
    }
    return std::nullopt;
}

}  // namespace semrun::systems
