#include "semantics/text/decoding.h"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <string_view>

#include "semantics/text/utf8.h"

namespace semrun {
namespace {

using namespace std::string_view_literals;

std::optional<std::string> to_utf8(std::string bytes, const char* encoding) {
    std::string text(bytes.size() * 3, '\0');
    auto* const converter = iconv_open("UTF-8", encoding);
    if (converter == reinterpret_cast<iconv_t>(-1)) return std::nullopt;
    char* in = bytes.data();
    char* out = text.data();
    std::size_t in_left = bytes.size();
    std::size_t out_left = text.size();
    iconv(converter, &in, &in_left, &out, &out_left);
    iconv_close(converter);
    // One byte is left where a tool has added a line end of its own to UTF-16.
    if (in_left > 1 || out == text.data()) return std::nullopt;
    text.resize(text.size() - out_left);
    return text;
}

/// Null for UTF-8 and the encodings of single bytes.
const char* wide_encoding(std::string_view bytes) {
    if (bytes.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
    if (bytes.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
    if (bytes.starts_with("\xFF\xFE")) return "UTF-16LE";
    if (bytes.starts_with("\xFE\xFF")) return "UTF-16BE";
    // Without a mark: much of any program is ASCII, whose other byte in UTF-16 is zero.
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < bytes.size(); ++i) zeros[i % 2] += bytes[i] == '\0' ? 1 : 0;
    if (zeros[1] > zeros[0] * 8 + bytes.size() / 16) return "UTF-16LE";
    if (zeros[0] > zeros[1] * 8 + bytes.size() / 16) return "UTF-16BE";
    return nullptr;
}

bool is_binary(std::string_view text) {
    const auto is_control = [](char c) { return (c >= 0 && c < '\a') || (c > '\r' && c < '\033'); };
    const auto controls = static_cast<std::size_t>(std::ranges::count_if(text, is_control));
    return text.find('\0') != std::string_view::npos || controls > 4 + text.size() / 50 ||
           text.starts_with("%PDF-") || text.starts_with("{\\rtf");
}

/// Going byte by byte also serves a file that was edited in two encodings.
std::string mend(std::string_view rest) {
    std::string text;
    text.reserve(rest.size());
    std::array<std::string, 32> windows;  // where Windows-1252 differs from Latin-1
    const auto is_plain = [](char c) { return static_cast<unsigned char>(c) < 0x80 && c != '\r'; };
    while (true) {
        const std::string_view plain(rest.begin(), std::ranges::find_if_not(rest, is_plain));
        text += plain;
        rest.remove_prefix(plain.size());
        if (rest.empty()) return text;
        const std::size_t before = rest.size();
        const char32_t character = take_character(rest);
        if (character == '\r') {
            if (!rest.starts_with('\n') && !rest.starts_with("\r\n")) text += '\n';
        } else if (character >= 0x80 && character < 0xA0 && before - rest.size() == 1) {
            std::string& meant = windows[character - 0x80];
            if (meant.empty()) {
                meant = to_utf8({static_cast<char>(character)}, "WINDOWS-1252").value_or("\uFFFD");
            }
            text += meant;
        } else {
            append_character(text, character);
        }
    }
}

}  // namespace

std::optional<std::string> decode_text(std::string bytes) {
    if (const char* const encoding = wide_encoding(bytes)) {
        std::optional<std::string> narrow = to_utf8(std::move(bytes), encoding);
        if (!narrow) return std::nullopt;
        bytes = std::move(*narrow);
    }
    std::string_view text = bytes;
    constexpr std::string_view byte_order_mark = "\uFEFF";
    while (text.starts_with(byte_order_mark)) text.remove_prefix(byte_order_mark.size());
    if (text.ends_with('\x1A')) text.remove_suffix(1);  // the end-of-file mark of DOS
    if (is_binary(text)) return std::nullopt;
    return mend(text);
}

}  // namespace semrun
