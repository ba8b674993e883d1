#include "machines/builtins/io/columns.h"

#include "machines/streams/stream.h"
#include "semantics/text/utf8.h"

namespace semrun::prolog {

void Columns::append(std::string_view text) {
    text_ += text;
    column_ = column_after(text, column_);
    if (text.find('\n') == std::string_view::npos) return;
    fills_.clear();
    last_stop_ = 0;
}

void Columns::stop_at(std::size_t column) {
    if (column > column_) {
        if (fills_.empty()) allow_fill(' ');
        const std::size_t share = (column - column_) / fills_.size();
        // What does not divide evenly goes to the last places.
        std::size_t left_over = (column - column_) % fills_.size();
        for (auto fill = fills_.rbegin(); fill != fills_.rend(); ++fill) {
            std::string padding;
            for (std::size_t count = share + (left_over > 0 ? 1 : 0); count > 0; --count)
                append_character(padding, fill->character);
            text_.insert(fill->offset, padding);
            if (left_over > 0) --left_over;
        }
        column_ = column;
    }
    fills_.clear();
    last_stop_ = column_;
}

}  // namespace semrun::prolog
