#include "semantics/command/words.h"

#include <algorithm>
#include <cctype>
#include <filesystem>

namespace semrun {
namespace {

enum class Takes : std::uint8_t { no_such_option, nothing, value };

Takes what_it_takes(const std::string& name, std::span<const Flag> flags) {
    if (name == "-h" || name == "--help" || name == "--version") return Takes::nothing;
    for (const Flag& flag : flags) {
        if (name.find(',') == std::string::npos &&
            (',' + flag.names + ',').find(',' + name + ',') != std::string::npos)
            return flag.value.empty() ? Takes::nothing : Takes::value;
    }
    return Takes::no_such_option;
}

bool is_long_name(std::string_view name) {
    const auto in_name = [](unsigned char c) {
        return std::isalnum(c) != 0 || c == '-' || c == '_';
    };
    return name.size() > 2 && name.starts_with("--") &&
           std::isalpha(static_cast<unsigned char>(name[2])) != 0 &&
           std::all_of(name.begin(), name.end(), in_name);
}

bool names_a_file(const std::string& word) {
    std::error_code unusable;
    return std::filesystem::exists(word, unusable);
}

/// `-otree.svg` is one, and `-odd(X) = Y` is not.
bool is_short_option_with_value(const std::string& word, std::span<const Flag> flags) {
    return word.size() > 2 && what_it_takes(word.substr(0, 2), flags) == Takes::value &&
           word.find_first_of(" (=") == std::string::npos && !names_a_file(word) &&
           !names_a_file(word + ".pl");
}

}  // namespace

Words sort_words(std::span<const std::string> words, std::span<const Flag> flags) {
    Words sorted;
    std::size_t place = 0;
    for (; place < words.size() && words[place] != "--"; ++place) {
        const std::string& word = words[place];
        const std::string name = word.starts_with("--") ? word.substr(0, word.find('=')) : word;
        const Takes takes = what_it_takes(name, flags);
        if (takes != Takes::no_such_option || is_short_option_with_value(word, flags)) {
            sorted.options.push_back(word);
            if (takes != Takes::value) continue;
            if (word == name && place + 1 < words.size()) sorted.options.push_back(words[++place]);
            if (word == name + '=' || words[place].empty()) sorted.empty.push_back(name);
        } else if (is_long_name(name) && !names_a_file(word)) {
            sorted.unknown.push_back(name);
        } else {
            sorted.operands.push_back({word, place, false});
        }
    }
    while (++place < words.size()) sorted.operands.push_back({words[place], place, true});
    return sorted;
}

}  // namespace semrun
