import { type Range, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, WidgetType } from "@codemirror/view";
import { cut, element } from "../dom.ts";
import type { Markings } from "../engine/protocol.ts";

/** Decorations that follow the text as it changes, until new ones are set. */
function layer() {
  const set = StateEffect.define<DecorationSet>();
  const field = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (marks, { effects, changes }) =>
      effects.find((effect) => effect.is(set))?.value ?? marks.map(changes),
    provide: (self) => EditorView.decorations.from(self),
  });
  return { field, of: (marks: Range<Decoration>[]) => set.of(Decoration.set(marks, true)) };
}

const colours = layer();
const pointed = layer();

export const marks = [colours.field, pointed.field];

class PoeticValue extends WidgetType {
  constructor(readonly digits: string) {
    super();
  }

  override eq(other: PoeticValue): boolean {
    return other.digits === this.digits;
  }

  override toDOM(): HTMLElement {
    return element("span", "poetic", `= ${cut(this.digits, 60)}`);
  }
}

export function colouring(markings: Markings): StateEffect<DecorationSet> {
  return colours.of([
    ...markings.colours.map(([from, to, role]) =>
      Decoration.mark({ class: `role-${role}` }).range(from, to),
    ),
    ...markings.poetic.map(([, to, digits]) =>
      Decoration.widget({ widget: new PoeticValue(digits), side: 1 }).range(to),
    ),
  ]);
}

/** Marks a stretch of the source. An empty one takes the mark away. */
export function pointing(from: number, to: number): StateEffect<DecorationSet> {
  return pointed.of(from < to ? [Decoration.mark({ class: "pointed" }).range(from, to)] : []);
}
