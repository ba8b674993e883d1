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

constexpr Encoding narrow{nullptr, "\n"};
constexpr Encoding utf16_little{"UTF-16LE", "\n\0"sv};
constexpr Encoding utf16_big{"UTF-16BE", "\0\n"sv};
constexpr Encoding utf32_little{"UTF-32LE", "\n\0\0\0"sv};
constexpr Encoding utf32_big{"UTF-32BE", "\0\0\0\n"sv};

std::string_view without_marks(std::string_view text, Piece piece) {
    constexpr std::string_view byte_order_mark = "\uFEFF";
    while (piece == Piece::first && text.starts_with(byte_order_mark))
        text.remove_prefix(byte_order_mark.size());
    if (text.ends_with('\x1A')) text.remove_suffix(1);  // the end-of-file mark of DOS
    return text;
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

Encoding encoding_of(std::string_view first_bytes) {
    if (first_bytes.starts_with("\xFF\xFE\0\0"sv)) return utf32_little;
    if (first_bytes.starts_with("\0\0\xFE\xFF"sv)) return utf32_big;
    if (first_bytes.starts_with("\xFF\xFE")) return utf16_little;
    if (first_bytes.starts_with("\xFE\xFF")) return utf16_big;
    // Without a mark: much of any program is ASCII, whose other byte in UTF-16 is zero.
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < first_bytes.size(); ++i)
        zeros[i % 2] += first_bytes[i] == '\0' ? 1 : 0;
    if (zeros[1] > zeros[0] * 8 + first_bytes.size() / 16) return utf16_little;
    if (zeros[0] > zeros[1] * 8 + first_bytes.size() / 16) return utf16_big;
    return narrow;
}

std::optional<std::string> decode_text(std::string bytes) {
    if (const char* const wide = encoding_of(bytes).name) {
        std::optional<std::string> converted = to_utf8(std::move(bytes), wide);
        if (!converted) return std::nullopt;
        bytes = std::move(*converted);
    }
    const std::string_view text = without_marks(bytes, Piece::first);
    if (is_binary(text)) return std::nullopt;
    return mend(text);
}

std::string decode_lines(const std::string& bytes, const Encoding& encoding, Piece piece) {
    const auto converted = encoding.name != nullptr ? to_utf8(bytes, encoding.name) : std::nullopt;
    return mend(without_marks(converted ? *converted : bytes, piece));
}

}  // namespace semrun
