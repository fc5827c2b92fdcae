/* The characters that LaTeX has a command for. */
#include "export/table/latex.h"

static const struct {
    uint32_t character;
    const char *command;
} SIGNS[] = {
    // clang-format off
    {'\\', "\\textbackslash{}"}, {'{', "\\{"}, {'}', "\\}"},
    {'$', "\\$"}, {'&', "\\&"}, {'#', "\\#"},
    {'%', "\\%"}, {'_', "\\_"}, {'^', "\\textasciicircum{}"},
    {'~', "\\textasciitilde{}"}, {'<', "\\textless{}"}, {'>', "\\textgreater{}"},
    {'|', "\\textbar{}"}, {'"', "\\textquotedbl{}"}, {'\'', "\\textquotesingle{}"},
    {'`', "\\textasciigrave{}"}, {'[', "{[}"}, {']', "{]}"},
    {'*', "{*}"}, {0xA0, "~"}, {U'–', "\\textendash{}"},
    {U'—', "\\textemdash{}"}, {U'‘', "\\textquoteleft{}"}, {U'’', "\\textquoteright{}"},
    {U'“', "\\textquotedblleft{}"}, {U'”', "\\textquotedblright{}"}, {U'„', "\\quotedblbase{}"},
    {U'…', "\\dots{}"}, {U'€', "\\texteuro{}"}, {U'•', "\\textbullet{}"},
    {U'≠', "$\\neq$"}, {U'≤', "$\\leq$"}, {U'≥', "$\\geq$"},
    {U'⩽', "$\\leqslant$"}, {U'⩾', "$\\geqslant$"}, {U'−', "$-$"},
    {U'×', "$\\times$"}, {U'÷', "$\\div$"}, {U'·', "$\\cdot$"},
    {U'⋅', "$\\cdot$"}, {U'±', "$\\pm$"}, {U'¬', "$\\neg$"},
    {U'∧', "$\\wedge$"}, {U'∨', "$\\vee$"}, {U'∈', "$\\in$"},
    {U'∉', "$\\notin$"}, {U'∅', "$\\emptyset$"}, {U'→', "$\\to$"},
    {U'←', "$\\leftarrow$"}, {U'↔', "$\\leftrightarrow$"}, {U'⇒', "$\\Rightarrow$"},
    {U'⇔', "$\\Leftrightarrow$"}, {U'↑', "$\\uparrow$"}, {U'↓', "$\\downarrow$"},
    {U'≈', "$\\approx$"}, {U'≡', "$\\equiv$"}, {U'∀', "$\\forall$"},
    {U'∃', "$\\exists$"}, {U'∞', "$\\infty$"}, {U'∪', "$\\cup$"},
    {U'∩', "$\\cap$"}, {U'⊂', "$\\subset$"}, {U'⊆', "$\\subseteq$"},
    {U'√', "$\\surd$"}, {U'✓', "$\\checkmark$"}, {U'♠', "$\\spadesuit$"},
    {U'♣', "$\\clubsuit$"}, {U'♡', "$\\heartsuit$"}, {U'♢', "$\\diamondsuit$"},
    {U'α', "$\\alpha$"}, {U'β', "$\\beta$"}, {U'γ', "$\\gamma$"},
    {U'δ', "$\\delta$"}, {U'ε', "$\\varepsilon$"}, {U'ζ', "$\\zeta$"},
    {U'η', "$\\eta$"}, {U'θ', "$\\theta$"}, {U'ι', "$\\iota$"},
    {U'κ', "$\\kappa$"}, {U'λ', "$\\lambda$"}, {U'μ', "$\\mu$"},
    {U'ν', "$\\nu$"}, {U'ξ', "$\\xi$"}, {U'π', "$\\pi$"},
    {U'ρ', "$\\rho$"}, {U'ς', "$\\varsigma$"}, {U'σ', "$\\sigma$"},
    {U'τ', "$\\tau$"}, {U'υ', "$\\upsilon$"}, {U'φ', "$\\varphi$"},
    {U'χ', "$\\chi$"}, {U'ψ', "$\\psi$"}, {U'ω', "$\\omega$"},
    {U'Γ', "$\\Gamma$"}, {U'Δ', "$\\Delta$"}, {U'Θ', "$\\Theta$"},
    {U'Λ', "$\\Lambda$"}, {U'Ξ', "$\\Xi$"}, {U'Π', "$\\Pi$"},
    {U'Σ', "$\\Sigma$"}, {U'Υ', "$\\Upsilon$"}, {U'Φ', "$\\Phi$"},
    {U'Ψ', "$\\Psi$"}, {U'Ω', "$\\Omega$"}, {U'′', "$'$"},
    {U'ο', "$o$"}, {U'Α', "A"}, {U'Β', "B"},
    {U'Ε', "E"}, {U'Ζ', "Z"}, {U'Η', "H"},
    {U'Ι', "I"}, {U'Κ', "K"}, {U'Μ', "M"},
    {U'Ν', "N"}, {U'Ο', "O"}, {U'Ρ', "P"},
    {U'Τ', "T"}, {U'Χ', "X"}, {U'₀', "$_0$"},
    {U'₁', "$_1$"}, {U'₂', "$_2$"}, {U'₃', "$_3$"},
    {U'₄', "$_4$"}, {U'₅', "$_5$"}, {U'₆', "$_6$"},
    {U'₇', "$_7$"}, {U'₈', "$_8$"}, {U'₉', "$_9$"},
    {U'⁰', "$^0$"}, {U'¹', "$^1$"}, {U'²', "$^2$"},
    {U'³', "$^3$"}, {U'⁴', "$^4$"}, {U'⁵', "$^5$"},
    {U'⁶', "$^6$"}, {U'⁷', "$^7$"}, {U'⁸', "$^8$"},
    {U'⁹', "$^9$"},
    // clang-format on
};

const char *latex_sign(int32_t character) {
    for (int i = 0; i < COUNT_OF(SIGNS); i++) {
        if (SIGNS[i].character == (uint32_t)character) {
            return SIGNS[i].command;
        }
    }
    return NULL;
}
