#pragma once

#include <string>
#include <string_view>

namespace semrun {

/// Input that has come from a device and is not yet consumed.
class Lookahead {
public:
    /// Good until the next `append`.
    std::string_view unread() const { return std::string_view(text_).substr(consumed_); }
    void consume(std::size_t bytes) { consumed_ += bytes; }
    void clear() { consumed_ = text_.size(); }
    void append(std::string_view more) {
        text_.erase(0, consumed_);
        consumed_ = 0;
        text_ += more;
    }

private:
    std::string text_;
    std::size_t consumed_ = 0;
};

}  // namespace semrun
