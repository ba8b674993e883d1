#include "machines/streams/text_input.h"

#include <algorithm>
#include <iterator>

#include "semantics/terms/arena.h"

namespace semrun {

std::string TextInput::read(std::size_t at_least, std::size_t room) {
    std::string bytes;
    const auto read_to = [&](std::string_view line_end) {
        while (bytes.size() < at_least || !bytes.ends_with(line_end) ||
               bytes.size() % line_end.size() != 0) {
            const int byte = std::getc(file_);
            if (byte == EOF) return;
            bytes += static_cast<char>(byte);
            if (bytes.size() > std::max(room, at_least)) throw OutOfMemory();
        }
    };
    std::clearerr(file_);
    if (!encoding_) {
        read_to("\n");
        if (bytes.empty()) return bytes;
        encoding_ = encoding_of(bytes);
    }
    read_to(encoding_->line_end);

    constexpr long between_marks = 4096;
    if (next_.text >= marks_.back().text + between_marks) marks_.push_back(next_);
    std::string text =
        decode_lines(bytes, *encoding_, next_.bytes == 0 ? Piece::first : Piece::later);
    next_.text += static_cast<long>(text.size());
    next_.bytes += static_cast<long>(bytes.size());
    return text;
}

bool TextInput::seek_before(long offset) {
    const auto later = std::upper_bound(marks_.begin() + 1, marks_.end(), offset,
                                        [](long text, Mark mark) { return text < mark.text; });
    next_ = *std::prev(later);
    return std::fseek(file_, next_.bytes, SEEK_SET) == 0;
}

}  // namespace semrun
