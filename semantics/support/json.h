#pragma once

#include <concepts>
#include <string>
#include <string_view>
#include <vector>

namespace semrun {

/// A JSON value, held as its text. Only quoting can put a user's text into one, and that makes
/// U+FFFD of a byte that is not UTF-8.
class Json {
public:
    Json(std::string_view text);
    Json(const char* text) : Json(std::string_view(text)) {}
    Json(const std::string& text) : Json(std::string_view(text)) {}
    template <std::integral Number>
    Json(Number number) : text_(std::to_string(number)) {}
    /// Of a finite number. A whole one has no point.
    Json(double number);
    Json(bool truth) : text_(truth ? "true" : "false") {}
    template <class Item>
    Json(const std::vector<Item>& items) : text_("[]") {
        for (const Item& item : items) append(Json(item).text_);
    }

    static Json object();
    /// Adds a member to an object.
    Json& add(std::string_view key, const Json& value);

    const std::string& text() const { return text_; }
    std::string line() const { return text_ + '\n'; }

private:
    Json() = default;
    void append(std::string_view member);

    std::string text_;
};

}  // namespace semrun
