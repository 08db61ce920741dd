import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { type Diagnostic, lintGutter, lintKeymap, setDiagnostics } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import {
  drawSelection,
  EditorView,
  highlightActiveLine,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
} from "@codemirror/view";
import type { Markings, Remark, SyntaxNode } from "../engine/protocol.ts";
import { colouring, marks, pointing } from "./marks.ts";

/** CodeMirror, which knows nothing of any language but what the engine tells it. */
export class Editor {
  readonly #view: EditorView;
  /** The remarks on the text as it stands. Any change outdates their places. */
  #remarks: Remark[] = [];

  constructor(parent: HTMLElement, code: string, onChange: () => void) {
    this.#view = new EditorView({
      parent,
      doc: code,
      extensions: [
        lineNumbers(),
        lintGutter(),
        history(),
        drawSelection(),
        highlightActiveLine(),
        highlightSpecialChars(),
        placeholder("Write a program, or just an expression."),
        marks,
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": "Program" }),
        // Tab is left to move the focus, and Mod-Enter to run the program.
        keymap.of([
          ...defaultKeymap.filter((binding) => binding.key !== "Mod-Enter"),
          ...historyKeymap,
          ...searchKeymap,
          ...lintKeymap,
        ]),
        EditorView.updateListener.of((update) => {
          if (update.docChanged) {
            this.#remarks = [];
            onChange();
          }
        }),
      ],
    });
  }

  get code(): string {
    return this.#view.state.doc.toString();
  }

  /** Undo brings the old text back. */
  set code(text: string) {
    this.#view.dispatch({
      changes: { from: 0, to: this.#view.state.doc.length, insert: text },
      selection: { anchor: 0 },
      scrollIntoView: true,
      annotations: isolateHistory.of("full"),
    });
  }

  draw(markings: Markings): void {
    this.#remarks = markings.remarks;
    const diagnostics = markings.remarks.map((remark) => this.#diagnostic(remark));
    this.#view.dispatch(setDiagnostics(this.#view.state, diagnostics), {
      effects: colouring(markings),
    });
  }

  #diagnostic(remark: Remark): Diagnostic {
    const [from, to, message] = remark.place;
    return {
      from: this.#within(from),
      to: this.#within(to),
      severity: remark.severity,
      message: remark.help === "" ? message : `${message}\nhelp: ${remark.help}`,
      actions: remark.edits.length > 0 ? [{ name: "Fix", apply: () => this.cure(remark) }] : [],
    };
  }

  cure(remark: Remark): void {
    if (this.#remarks.includes(remark)) {
      this.#view.dispatch({
        changes: remark.edits.map(([from, to, insert]) => ({ from, to: this.#within(to), insert })),
        annotations: isolateHistory.of("full"),
      });
      this.#view.focus();
    }
  }

  select(remark: Remark): void {
    const [from, to] = remark.place;
    this.#view.dispatch({
      selection: { anchor: this.#within(from), head: this.#within(to) },
      scrollIntoView: true,
    });
    this.#view.focus();
  }

  lineOf(remark: Remark): number {
    return this.#view.state.doc.lineAt(this.#within(remark.place[0])).number;
  }

  /** Marks a node's source, or with no node, nothing. */
  point(node?: SyntaxNode): void {
    const from = node ? this.#offset(node.span.line, node.span.column) : 0;
    const to = node ? this.#offset(node.span.endLine, node.span.endColumn) : 0;
    this.#view.dispatch({ effects: pointing(from, to) });
    // Only the editor may scroll. Moving the page would take the node from under the pointer.
    const { top } = this.#view.lineBlockAt(from);
    const { scrollTop, clientHeight } = this.#view.scrollDOM;
    if (node && (top < scrollTop || top > scrollTop + clientHeight - 40)) {
      this.#view.scrollDOM.scrollTop = top - clientHeight / 3;
    }
  }

  /** The engine's columns count code points, and the editor's count UTF-16 units. */
  #offset(lineNumber: number, column: number): number {
    const { doc } = this.#view.state;
    const line = doc.line(Math.min(lineNumber, doc.lines));
    return line.from + [...line.text].slice(0, column - 1).join("").length;
  }

  #within(offset: number): number {
    return Math.min(offset, this.#view.state.doc.length);
  }
}
