#include "semantics/support/json.h"

#include <fmt/core.h>
#include <algorithm>

#include <nlohmann/json.hpp>

namespace semrun {
namespace {

bool stands_for_itself(char byte) {
    return byte >= ' ' && byte <= '~' && byte != '"' && byte != '\\';
}

}  // namespace

Json::Json(std::string_view text) {
    // Most of a certificate is such text, and the library takes longer to start than this to finish.
    if (std::all_of(text.begin(), text.end(), stands_for_itself)) {
        text_.append(1, '"').append(text).append(1, '"');
    } else {
        text_ = nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
    }
}

Json::Json(double number) : text_(fmt::format("{}", number)) {}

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
