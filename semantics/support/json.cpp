#include "semantics/support/json.h"

#include <fmt/core.h>

namespace semrun {

Json::Json(std::string_view text) : text_("\"") {
    for (const char byte : text) {
        if (byte == '"' || byte == '\\') {
            text_ += {'\\', byte};
        } else if (byte == '\n') {
            text_ += "\\n";
        } else if (static_cast<unsigned char>(byte) < ' ') {
            text_ += fmt::format("\\u{:04x}", static_cast<int>(byte));
        } else {
            text_ += byte;
        }
    }
    text_ += '"';
}

Json Json::object() {
    Json json;
    json.text_ = "{}";
    return json;
}

Json& Json::add(std::string_view key, const Json& value) {
    append(Json(key).text_ + ": " + value.text_);
    return *this;
}

void Json::append(std::string_view member) {
    const char bracket = text_.back();
    text_.pop_back();
    if (text_.size() > 1) text_ += ", ";
    text_ += member;
    text_ += bracket;
}

}  // namespace semrun
