#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace semrun {

/// The bytes of a file as UTF-8 with `\n` for every line end, or nothing if they are not text.
/// UTF-16 and UTF-32 are recognised, and a byte that is not UTF-8 is taken for Windows-1252.
std::optional<std::string> decode_text(std::string bytes);

// The same, for a file that is read piece by piece.

struct Encoding {
    /// As iconv knows it. Null for UTF-8 and the encodings of single bytes.
    const char* name;
    std::string_view line_end;
};

Encoding encoding_of(std::string_view first_bytes);

enum class Piece : std::uint8_t { first, later };

/// The piece ends with a line or with the file. Control characters are kept, as data may have any.
std::string decode_lines(const std::string& bytes, const Encoding& encoding, Piece piece);

}  // namespace semrun
