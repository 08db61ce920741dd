import { byId, cut, element, fill } from "../dom.ts";
import type { Editor } from "../editor/editor.ts";
import type { Engine } from "../engine/engine.ts";
import type { Script, SyntaxNode } from "../engine/protocol.ts";
import { foldingTree } from "./folding.ts";
import type { Panel } from "./panel.ts";

/** A node, and the field of its parent that holds it. */
interface Branch {
  field: string;
  node: SyntaxNode;
}

export class TreePanel implements Panel {
  readonly body = byId("nodes", HTMLDivElement);
  readonly #nodes = new WeakMap<Element, SyntaxNode>();

  constructor(readonly editor: Editor) {
    const point = ({ target }: Event) => {
      const line = target instanceof Element ? target.closest("summary, .leaf") : null;
      const row = line?.querySelector(".row");
      editor.point(row ? this.#nodes.get(row) : undefined);
    };
    this.body.addEventListener("pointerover", point);
    this.body.addEventListener("focusin", point);
    this.body.addEventListener("mouseleave", () => editor.point());
    this.body.addEventListener("focusout", () => editor.point());
  }

  async show(script: Script, engine: Engine): Promise<void> {
    const root = await engine.ask("tree", script);
    this.editor.point();
    fill(
      this.body,
      root.node === undefined
        ? element("pre", "error", root.errors[0]?.rendered)
        : foldingTree([{ field: "", node: root }], childrenOf, (branch) => this.#row(branch)),
    );
  }

  #row({ field, node }: Branch): HTMLElement {
    const scalars = fieldsOf(node)
      .filter(([, content]) => typeof content !== "object")
      .flatMap(([name, content]) => [
        element("span", "faint", ` ${name}=`),
        element("span", "value", cut(JSON.stringify(content), 80)),
      ]);
    const row = element(
      "span",
      "row",
      field !== "" && element("span", "faint", `${field}: `),
      element("span", "role-keyword", node.node),
      ...scalars,
    );
    this.#nodes.set(row, node);
    return row;
  }
}

function fieldsOf({ node, span, ...fields }: SyntaxNode): [string, unknown][] {
  return Object.entries(fields);
}

function childrenOf({ node }: Branch): Branch[] {
  return fieldsOf(node).flatMap(([field, content]) => {
    if (Array.isArray(content)) {
      return content.map((child, i) => ({ field: `${field}[${i}]`, node: child }));
    }
    return typeof content === "object" ? [{ field, node: content as SyntaxNode }] : [];
  });
}
