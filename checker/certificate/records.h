#pragma once

#include <iosfwd>
#include <memory>
#include <optional>
#include <string_view>
#include <vector>

namespace semrun {

/// One line of a certificate. Its text is good until the next is read.
struct CertificateRecord {
    using Number = std::optional<std::uint64_t>;
    using Text = std::optional<std::string_view>;
    using Numbers = std::optional<std::vector<std::uint64_t>>;

    Text certificate, query, machine, select, rule, end, atom, functor, integer, real, string, by,
        dialect;
    Number version, edition, constraints, clause, kept, with, term, infer, conclusion, proved;
    Numbers args, answer, premises;
    bool iso = false, more = false, variable = false, whole = false;
};

/// Reads JSON Lines, and knows the type of each key. Throws Complaint at anything else.
class RecordReader {
public:
    explicit RecordReader(std::istream& input);
    ~RecordReader();

    /// Null at the end of the input.
    const CertificateRecord* next();
    std::size_t line() const { return line_; }
    [[noreturn]] void unreadable(std::string reason) const;

private:
    struct Parser;

    std::istream& input_;
    std::unique_ptr<Parser> parser_;
    std::size_t line_ = 0;
    CertificateRecord record_;
};

}  // namespace semrun
