#pragma once

#include <string>
#include <vector>

namespace semrun::prolog {

/// The text that format/2 is making, with its column stops and the places where it may be padded.
class Columns {
public:
    explicit Columns(std::size_t start_column) : column_(start_column) {}

    void append(std::string_view text);
    /// `~t`
    void allow_fill(char32_t character) { fills_.push_back({text_.size(), character}); }
    /// `~|`: pads the text since the last stop so that it ends at that column, if it is not past it.
    void stop_at(std::size_t column);

    std::size_t column() const { return column_; }
    std::size_t last_stop() const { return last_stop_; }
    const std::string& text() const { return text_; }

private:
    struct Fill {
        std::size_t offset;
        char32_t character;
    };

    std::string text_;
    std::vector<Fill> fills_;
    std::size_t column_;
    std::size_t last_stop_ = 0;
};

}  // namespace semrun::prolog
