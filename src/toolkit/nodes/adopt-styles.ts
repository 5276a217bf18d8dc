interface Adoption {
  sheet: CSSStyleSheet;
  users: number;
}

const adoptions = /* @__PURE__ */ new WeakMap<Node, Map<string, Adoption>>();

/** A script that assigns the list, rather than adding to it, would drop these sheets. No event tells of that. */
function guard(root: Document | ShadowRoot, sheets: Map<string, Adoption>): void {
  const name = 'adoptedStyleSheets';
  // Another copy of this code may have been here first.
  let holder: object = root;
  while (!Object.hasOwn(holder, name)) holder = Object.getPrototypeOf(holder) as object;
  const { get, set } = Object.getOwnPropertyDescriptor(holder, name)!;
  Object.defineProperty(root, name, {
    configurable: true,
    get,
    set(list: Iterable<CSSStyleSheet>) {
      const ours = [...sheets.values()]
        .map(({ sheet }) => sheet)
        .filter((sheet) => root[name].includes(sheet));
      const theirs = [...list];
      set!.call(root, [...theirs, ...ours.filter((sheet) => !theirs.includes(sheet))]);
    },
  });
}

/**
 * Adds CSS to a document or shadow root, once however often it is asked for. A constructed sheet
 * needs no `unsafe-inline` in a content policy. Returns a function that withdraws this request;
 * the sheet goes with the last one.
 */
export function adoptStyles(root: Document | ShadowRoot, css: string): () => void {
  const isFirst = !adoptions.has(root);
  const sheets = adoptions.get(root) ?? new Map<string, Adoption>();
  adoptions.set(root, sheets);

  let adoption = sheets.get(css);
  // A shadow root loses its sheets when it moves to another document, and scripts overwrite the list.
  if (!adoption || !root.adoptedStyleSheets.includes(adoption.sheet)) {
    // A sheet can be adopted only in the window that constructed it.
    const sheet = new (root.ownerDocument ?? root).defaultView!.CSSStyleSheet();
    sheet.replaceSync(css);
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
    adoption = Object.assign(adoption ?? { users: 0 }, { sheet });
    sheets.set(css, adoption);
  }
  adoption.users++;
  if (isFirst) guard(root, sheets);

  let withdrawn = false;
  return () => {
    if (withdrawn) return;
    withdrawn = true;
    if (--adoption.users) return;
    sheets.delete(css);
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((sheet) => sheet !== adoption.sheet);
  };
}
