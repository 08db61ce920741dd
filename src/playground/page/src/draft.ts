/** All that the user has set up. It is what a link carries, and what a reload keeps. */
export interface Draft {
  dialect: string;
  code: string;
  input: string;
  add: string[];
  remove: string[];
}

export interface Example {
  dialect: string;
  title: string;
  code: string;
  input: string;
}

const KEY = "patois-draft";

/** The part of a link after its `#`. */
export function fragmentOf({ dialect, code, input, add, remove }: Draft): string {
  const optional = Object.entries({ input, add: add.join(), remove: remove.join() });
  const fields = [["dialect", dialect], ["code", code], ...optional.filter(([, text]) => text)];
  return new URLSearchParams(fields).toString().replaceAll("+", "%20");
}

/** The draft in a link, unless the link is only the page's address. */
export function draftOf(fragment: string): Draft | undefined {
  // A form's encoder writes a space as "+". Where spaces are %20, a "+" can only be a plus.
  const fields = new URLSearchParams(
    fragment.includes("%20") ? fragment.replaceAll("+", "%2B") : fragment,
  );
  if (!fields.has("dialect") && !fields.has("code")) {
    return undefined;
  }
  const text = (key: string) => fields.get(key) ?? "";
  const names = (key: string) => text(key).split(",").filter(Boolean);
  return {
    dialect: text("dialect"),
    code: text("code").replace(/^\uFEFF/, ""),
    input: text("input"),
    add: names("add"),
    remove: names("remove"),
  };
}

/** Keeps a draft for this tab and for new ones, and says whether the browser let it. */
export function save(draft: Draft): boolean {
  try {
    const text = JSON.stringify({ format: 1, ...draft });
    sessionStorage.setItem(KEY, text);
    localStorage.setItem(KEY, text);
    return true;
  } catch {
    return false;
  }
}

/** This tab's draft, or else the last one that any tab saved. */
export function load(): Draft | undefined {
  try {
    const { format, dialect, code, input, add, remove } = JSON.parse(
      sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY) ?? "{}",
    );
    const isWhole =
      format === 1 &&
      [dialect, code, input, ...add, ...remove].every((it) => typeof it === "string");
    return isWhole ? { dialect, code, input, add: [...add], remove: [...remove] } : undefined;
  } catch {
    return undefined;
  }
}
