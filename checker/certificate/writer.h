#pragma once

#include <functional>
#include <unordered_map>

#include "semantics/derivation/step.h"
#include "semantics/support/json.h"
#include "semantics/syntax/syntax.h"

namespace semrun {

inline constexpr std::uint64_t certificate_version = 1;

/// Writes the runs that it hears as a certificate, which docs/certificates.md describes.
class CertificateWriter final : public Observer {
public:
    using Sink = std::function<void(std::string_view)>;

    CertificateWriter(const Syntax& syntax, Sink sink);

    void start(const Start& start) override;
    void step(const Step& step) override;
    void answer(Term answer) override;
    void end(End end) override;
    /// Marks the certificate whole.
    void finish();

private:
    std::vector<std::uint64_t> share(const std::vector<Term>& terms);
    std::uint64_t share_leaf(Term term);
    std::uint64_t number_of(const Json& definition, std::string_view distinction = {});
    void flush();

    const Syntax& syntax_;
    Sink sink_;
    std::uint32_t variables_ = 0;  ///< of the query
    std::string buffer_;
    std::vector<std::string> rule_starts_;  ///< by Rule
    /// By definition, so that a term is written once however often it is built.
    std::unordered_map<std::string, std::uint64_t> numbers_;
};

}  // namespace semrun
