import { button, count, element } from "../dom.ts";

const OPEN_AT_FIRST = 150;
const SIBLINGS_AT_ONCE = 200;

/** A tree that folds. Rows are made only as they come into view, so it may be of any size. */
export function foldingTree<Item>(
  roots: Item[],
  childrenOf: (item: Item) => Item[],
  rowOf: (item: Item) => HTMLElement,
): HTMLElement {
  let rowsLeft = OPEN_AT_FIRST;

  function branch(item: Item): HTMLElement {
    rowsLeft--;
    const row = rowOf(item);
    const children = childrenOf(item);
    if (children.length === 0) {
      row.tabIndex = 0;
      return element("li", "leaf", row);
    }
    const details = element("details", "", element("summary", "", row));
    const unfold = () => details.children.length === 1 && details.append(list(children));
    details.addEventListener("toggle", unfold);
    if (rowsLeft > 0) {
      details.open = true;
      unfold();
    }
    return element("li", "", details);
  }

  function list(items: Item[], into = element("ul", "")): HTMLElement {
    into.append(...items.slice(0, SIBLINGS_AT_ONCE).map(branch));
    const rest = items.slice(SIBLINGS_AT_ONCE);
    if (rest.length > 0) {
      const more = element("li", "leaf");
      more.append(
        button(count(rest.length, "more row"), () => {
          const first = into.children.length - 1;
          more.remove();
          list(rest, into).children[first]?.querySelector<HTMLElement>("summary, .row")?.focus();
        }),
      );
      into.append(more);
    }
    return into;
  }

  return element("div", "tree", list(roots));
}
