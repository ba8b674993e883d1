#pragma once

#include "checker/certificate/writer.h"
#include "semrun/cli/files/output_file.h"

namespace semrun {

/// A certificate on its way to a file.
class CertificateFile {
public:
    CertificateFile(const std::string& path, const Inputs& inputs, const Syntax& syntax)
        : file_(path, inputs),
          writer_(syntax, [this](std::string_view text) { file_.write(text); }) {}

    Observer& observer() { return writer_; }
    void finish() {
        writer_.finish();
        file_.commit();
    }

private:
    OutputFile file_;
    CertificateWriter writer_;
};

}  // namespace semrun
