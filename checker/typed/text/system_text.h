#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "checker/typed/text/words.h"
#include "semantics/systems/system.h"

namespace semrun::typed {

/// Turns judgments in the notation of a system of rules into text that Prolog can read.
class SystemText {
public:
    explicit SystemText(const systems::System& system);

    /// The signs of the connectives are still in it.
    std::string translate(Words judgment) const;

private:
    /// A notation, as the words before each hole and after the last.
    struct Template {
        Functor functor;
        bool is_judgment;
        const systems::DeclaredNotation* notation;
        std::vector<std::vector<Word>> literals;
    };

    std::string translate(Words words, std::size_t level, bool in_term) const;
    std::optional<std::string> fill(const Template& pattern, Words words, std::size_t level) const;
    std::string sign_for(Words words, std::size_t place, bool in_term) const;
    /// Whether the system would take this spelling for a sign, having no use of its own for it.
    bool is_free_spelling(std::string_view spelling) const;
    bool uses(std::string_view name) const;

    const systems::System& system_;
    std::vector<Template> templates_;
};

}  // namespace semrun::typed
