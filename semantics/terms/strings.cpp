// A string is a box of its bytes. The last byte of the box says how many before it are padding.
#include <algorithm>

#include "semantics/terms/arena.h"

namespace semrun {

Term Arena::string(std::string_view text) {
    const std::size_t words = text.size() / sizeof(Term) + 1;
    Term* const cells = allocate(words + 1);
    cells[0] = Term::box_header(Term::Box::string, words);
    cells[words] = {};
    char* const bytes = reinterpret_cast<char*>(cells + 1);
    std::ranges::copy(text, bytes);
    const std::size_t last = words * sizeof(Term) - 1;
    bytes[last] = static_cast<char>(last - text.size());
    return Term::pointer(cells, Term::Tag::boxed);
}

std::string_view Term::text() const {
    const char* const bytes = reinterpret_cast<const char*>(cell() + 1);
    const std::size_t last = cell()->box_words() * sizeof(Term) - 1;
    return {bytes, last - static_cast<unsigned char>(bytes[last])};
}

}  // namespace semrun
