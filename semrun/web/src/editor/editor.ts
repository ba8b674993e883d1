import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { type Diagnostic as Mark, lintGutter, lintKeymap, setDiagnostics } from "@codemirror/lint";
import { EditorState, type Extension, StateEffect, StateField, type Text } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  keymap,
  lineNumbers,
  placeholder,
} from "@codemirror/view";
import { element } from "../common/dom";
import type { Diagnostic, Place } from "../protocol";
import type { Lines } from "../stepper/frames";
import { highlighting, type Language } from "./prolog";

export interface EditorOptions {
  name: string;
  language: Language;
  placeholder?: string;
  /** Not called for `text = …`. */
  onEdit: (text: string) => void;
}

const setShading = StateEffect.define<DecorationSet>();
const shading = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (shaded, { effects, docChanged }) =>
    effects.find((effect) => effect.is(setShading))?.value ?? (docChanged ? Decoration.none : shaded),
  provide: (field) => EditorView.decorations.from(field),
});

/** The word at a place, whose column counts code points. */
function rangeAt(text: Text, place: Place): { from: number; to: number } {
  const line = text.line(Math.max(1, Math.min(text.lines, place.line)));
  const before = Array.from(line.text)
    .slice(0, Math.max(0, place.column - 1))
    .join("");
  const word = /^([\p{L}\p{N}_]+|.)/u.exec(line.text.slice(before.length))?.[0] ?? "";
  const from = line.from + before.length;
  return { from, to: from + word.length };
}

/** Tab is not taken, so that the keyboard can leave it. */
export class Editor {
  readonly element = element("div", "editor");
  private readonly view: EditorView;
  private readonly extensions: Extension;

  constructor(options: EditorOptions, root: Document | ShadowRoot = document) {
    this.extensions = [
      lintGutter(),
      lineNumbers(),
      history(),
      bracketMatching(),
      highlighting(options.language),
      shading,
      placeholder(options.placeholder ?? ""),
      // Ctrl-Enter runs the query, and is left for the page to hear.
      keymap.of([...defaultKeymap.filter(({ key }) => key !== "Mod-Enter"), ...historyKeymap, ...lintKeymap]),
      EditorView.contentAttributes.of({ "aria-label": options.name }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) options.onEdit(state.doc.toString());
      }),
    ];
    this.view = new EditorView({ parent: this.element, root, extensions: this.extensions });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Another text, with a history of its own. */
  set text(doc: string) {
    if (doc === this.text) return;
    this.view.setState(EditorState.create({ doc, extensions: this.extensions }));
    this.view.scrollDOM.scrollTo(0, 0);
  }

  /** Replaces the text as the user might have, so that it can be undone. */
  type(insert: string): void {
    this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert } });
  }

  mark(diagnostics: Diagnostic[]): void {
    const { state } = this.view;
    const marks = diagnostics.flatMap(({ severity, message, at }): Mark[] =>
      at ? [{ ...rangeAt(state.doc, at), severity, message }] : [],
    );
    this.view.dispatch(setDiagnostics(state, marks));
  }

  /** Until the next edit. */
  shade([first, last]: Lines, kind: "used" | "wrong"): void {
    const { doc } = this.view.state;
    const lines = [];
    for (let line = Math.max(first, 1); line <= Math.min(last, doc.lines); ++line)
      lines.push(Decoration.line({ class: `cm-${kind}` }).range(doc.line(line).from));
    this.view.dispatch({ effects: setShading.of(Decoration.set(lines)) });
  }

  /** Scrolls the editor alone, and never the page. */
  reveal(line: number): void {
    this.view.requestMeasure({
      key: this,
      read: ({ state, scrollDOM: { scrollTop, clientHeight }, defaultLineHeight }) => {
        if (line < 1 || line > state.doc.lines) return scrollTop;
        const top = (line - 1) * defaultLineHeight;
        const isInSight = scrollTop <= top && top + 2 * defaultLineHeight <= scrollTop + clientHeight;
        return isInSight ? scrollTop : top - clientHeight / 4;
      },
      write: (scrollTop, { scrollDOM }) => scrollDOM.scrollTo({ top: scrollTop }),
    });
  }

  goTo(place: Place): void {
    this.view.dispatch({
      selection: { anchor: rangeAt(this.view.state.doc, place).from },
      scrollIntoView: true,
    });
    this.view.focus();
  }
}
