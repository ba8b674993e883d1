#pragma once

#include "checker/certificate/records.h"
#include "semantics/terms/arena.h"

namespace semrun {

/// The terms that a certificate has defined. Each is made of earlier ones, so none is cyclic, and none
/// takes more room than its line.
class DefinedTerms {
public:
    DefinedTerms(Symbols& symbols, const RecordReader& reader)
        : symbols_(symbols), reader_(reader) {}

    void define(const CertificateRecord& record);
    Term at(std::uint64_t number) const;
    Term compound(Atom name, const std::vector<std::uint64_t>& args);

private:
    Term build(const CertificateRecord& record);
    Term integer(std::string_view text);
    Term real(std::string_view text);

    Symbols& symbols_;
    const RecordReader& reader_;
    Arena arena_;
    std::vector<Term> terms_;
};

}  // namespace semrun
