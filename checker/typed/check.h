#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "checker/verdict/findings.h"

namespace semrun::typed {

/// Checks a trace, a tree or a derivation, and throws Complaint at its first wrong step or if another
/// form was asked for. Nothing, for a text that is to be read as a proof outline.
std::optional<std::vector<Finding>> check_typed(std::string_view text, const Standard& standard);

/// Throws Complaint if the standard asks for a form, since a certificate is none.
void admit_certificate(const Standard& standard);

}  // namespace semrun::typed
