#include "machines/systems/log.h"

#include <algorithm>

namespace semrun::systems {

std::vector<ClauseCopy> Entry::copies() const {
    std::vector<ClauseCopy> found;
    for (Term rest = field(Field::extra); rest.is_cons(); rest = rest.arg(1)) {
        const Term copy = rest.arg(0);
        found.push_back(
            {static_cast<ClauseNumber>(copy.arg(0).small_value()), copy.arg(1).args().data()});
    }
    return found;
}

std::vector<Entry> entries_to(Entry last) {
    std::vector<Entry> entries;
    for (std::optional entry = last; entry; entry = entry->previous()) entries.push_back(*entry);
    std::ranges::reverse(entries);
    return entries;
}

}  // namespace semrun::systems
