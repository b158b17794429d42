// Keeps users' names as text in markup.

/** What XML forbids, and what would hide or reorder the text around it, is spelled out. */
export function visible(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}\p{Noncharacter_Code_Point}]/gu,
    (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`,
  );
}

/** For HTML and SVG, in text and in quoted attributes. */
export function escapeMarkup(text: string): string {
  return visible(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function pairs(characters: string, commands: string, write: (command: string) => string): [string, string][] {
  return commands.split(/\s+/).map((command, i) => [[...characters][i], write(command)]);
}

const TEX = new Map([
  ...pairs("#$%&_{}", "# $ % & _ { }", (command) => `\\${command}`),
  ...pairs("ßæÆœŒøØłŁ…", "ss ae AE oe OE o O l L dots", (command) => `{\\${command}}`),
  ...pairs("^~", "textasciicircum textasciitilde", (command) => `{\\${command}}`),
  ...pairs('"`', "34 18", (code) => `{\\ttfamily\\char${code}}`),
  ...pairs("\\<>|'′×·≤≥−±→↦", "\\backslash < > | ' ' \\times \\cdot \\leq \\geq - \\pm \\to \\mapsto", (s) => `$${s}$`),
  ...pairs("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0 1 2 3 4 5 6 7 8 9 -", (digit) => `$^${digit}$`),
  ...pairs("₀₁₂₃₄₅₆₇₈₉", "0 1 2 3 4 5 6 7 8 9", (digit) => `$_${digit}$`),
  ...pairs(
    "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ",
    `alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon varphi chi
     psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega`,
    (command) => `$\\${command}$`,
  ),
]);

const ACCENTS = new Map(
  pairs("\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327", "` ' ^ ~ = u . \" r H v c", String),
);

function texCharacter(character: string): string {
  const known = TEX.get(character);
  if (known) return known;
  if (/[A-Za-z0-9 ]/.test(character)) return character;
  // Braces stop ligatures such as -- and the shorthands of babel.
  if (/[!-~]/.test(character)) return /[-!?:;,]/.test(character) ? `{\\string${character}}` : character;
  const [base, accent, ...more] = character.normalize("NFD");
  if (/[A-Za-z]/.test(base) && ACCENTS.has(accent) && more.length === 0) return `\\${ACCENTS.get(accent)}{${base}}`;
  return `[U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}]`;
}

/** ASCII that any LaTeX engine sets with no package. A character that LaTeX lacks is given by its code point. */
export function escapeTex(text: string): string {
  return Array.from(text, texCharacter).join("");
}
