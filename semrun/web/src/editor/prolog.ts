// Colours for Prolog text. It only guesses at tokens: what is right or wrong is for the module to say.
import { HighlightStyle, StreamLanguage, type StringStream, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";

interface State {
  inComment: boolean;
  atHead: boolean;
}

const tokens: [RegExp, string | null][] = [
  [/^%\s*rule:.*/, "labelName"],
  [/^%.*/, "comment"],
  [/^0'(\\.|''|.)|^0[xob][\da-fA-F]+|^\d[\d_]*(\.\d+)?([eE][+-]?\d+)?/, "number"],
  [/^"(\\.|[^"\\])*"?|^'(\\.|[^'\\])*'?|^`(\\.|[^`\\])*`?/, "string"],
  [/^[\p{Lu}_][\p{L}\p{N}_]*/u, "variableName"],
  [/^(:-|\?-|-->|!|\\\+|o-(?=\s|$)|-o\b)/, "keyword"],
  [/^\p{L}[\p{L}\p{N}_]*/u, "name"],
  [/^[-+*/\\^<>=~:.?@#&$]+/, null],
];

function clauseToken(stream: StringStream, state: State): string | null {
  if (stream.eatSpace()) return null;
  if (state.inComment || stream.match("/*")) {
    state.inComment = !stream.match(/^.*?\*\//);
    if (state.inComment) stream.skipToEnd();
    return "comment";
  }
  if (stream.match(/^\.(?=\s|%|$)/)) {
    state.atHead = true;
    return null;
  }
  const found = tokens.find(([pattern]) => stream.match(pattern));
  if (!found) stream.next();
  const kind = found?.[1] ?? null;
  if (kind === "comment" || kind === "labelName") return kind;
  const isHead = state.atHead && kind === "name";
  state.atHead = false;
  return isHead ? "heading" : kind;
}

/** A line of a typed derivation, in which a prime is no quote. */
function typedToken(stream: StringStream, state: State): string | null {
  state.atHead = false;
  if (stream.match(/^_{4,}/)) return "invalid";
  if (stream.match(/^(by|with|success|failure|pruned|origin|cuts to)\b/)) return "keyword";
  if (/\S/.test(stream.string.charAt(stream.pos - 1)) && stream.match(/^'(?![\p{L}\p{N}])/u)) return null;
  return clauseToken(stream, state);
}

const colours = HighlightStyle.define([
  { tag: tags.comment, color: "var(--faint)" },
  { tag: tags.labelName, color: "var(--accent)" },
  { tag: tags.heading, fontWeight: "bold" },
  { tag: tags.variableName, color: "var(--violet)" },
  { tag: [tags.number, tags.string], color: "var(--good)" },
  { tag: tags.keyword, color: "var(--wary)" },
  { tag: tags.invalid, color: "var(--accent)", backgroundColor: "var(--accent-wash)" },
]);

export type Language = "clauses" | "typed";

export function highlighting(language: Language): Extension {
  const parser = StreamLanguage.define<State>({
    startState: () => ({ inComment: false, atHead: true }),
    token: language === "clauses" ? clauseToken : typedToken,
    languageData: { commentTokens: { line: "%" } },
  });
  return [parser, syntaxHighlighting(colours)];
}
