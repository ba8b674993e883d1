#include "semantics/text/signs.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cstdint>

#include "semantics/text/utf8.h"

namespace semrun {
namespace {

// clang-format off
constexpr auto signs = std::to_array<Sign>({
    {U'⊤', "T", "\\top"},          {U'⊥', "_|_", "\\bot"},        {U'∧', "/\\", "\\wedge"},
    {U'∨', "\\/", "\\vee"},        {U'¬', "~", "\\neg"},          {U'⊃', "=>", "\\supset"},
    {U'∀', "all ", "\\forall"},    {U'∃', "ex ", "\\exists"},     {U'≐', "=", "\\doteq"},
    {U'≠', "/=", "\\neq"},         {U'→', "-->", "\\rightarrow"}, {U'←', "<-", "\\leftarrow"},
    {U'⊢', "|-", "\\vdash"},       {U'↦', "|->", "\\mapsto"},     {U'⇒', "=>", "\\Rightarrow"},
    {U'⊸', "-o", "\\multimap"},    {U'⊗', "*", "\\otimes"},       {U'⊕', "+", "\\oplus"},
    {U'∈', "in", "\\in"},          {U'∉', "not in", "\\notin"},   {U'∪', "U", "\\cup"},
    {U'⊆', "<=", "\\subseteq"},    {U'∅', "{}", "\\emptyset"},    {U'≤', "=<", "\\leq"},
    {U'≥', ">=", "\\geq"},         {U'×', "x", "\\times"},        {U'÷', "/", "\\div"},
    {U'·', ".", "\\cdot"},         {U'…', "...", "\\ldots"},      {U'⋮', ":", "\\vdots"},
    {U'□', "[]", "\\square"},      {U'✗', "x", "\\times"},        {U'↑', "^", "\\uparrow"},
    {U'↓', "v", "\\downarrow"},    {U'′', "'", "{}'"},            {U'″', "''", "{}''"},
    {U'ₙ', "_n", "{}_n"},          {U'ᵢ', "_i", "{}_i"},          {U'ₖ', "_k", "{}_k"},
    {U'⁺', "+", "{}^+"},           {U'⁻', "-", "{}^-"},           {U'ε', "eps", "\\epsilon"},
    {U'Γ', "Gamma", "\\Gamma"},    {U'Δ', "Delta", "\\Delta"},    {U'Ω', "Omega", "\\Omega"},
    {U'Σ', "Sigma", "\\Sigma"},    {U'Π', "Pi", "\\Pi"},          {U'α', "alpha", "\\alpha"},
    {U'β', "beta", "\\beta"},      {U'γ', "gamma", "\\gamma"},    {U'δ', "delta", "\\delta"},
    {U'θ', "theta", "\\theta"},    {U'λ', "lambda", "\\lambda"},  {U'μ', "mu", "\\mu"},
    {U'π', "pi", "\\pi"},          {U'σ', "sigma", "\\sigma"},    {U'τ', "tau", "\\tau"},
    {U'φ', "phi", "\\varphi"},     {U'ψ', "psi", "\\psi"},        {U'ω', "omega", "\\omega"},
});
// clang-format on

}  // namespace

const Sign* find_sign(char32_t character) {
    const auto found = std::ranges::find(signs, character, &Sign::character);
    return found != signs.end() ? &*found : nullptr;
}

std::string subscript(std::size_t number) {
    std::string text;
    for (const char digit : std::to_string(number))
        append_character(text, U'₀' + static_cast<char32_t>(digit - '0'));
    return text;
}

std::string escape_sequence(char32_t character) {
    return fmt::format("\\x{:X}\\", static_cast<std::uint32_t>(character));
}

}  // namespace semrun
