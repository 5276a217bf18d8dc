const definedHere = /* @__PURE__ */ new WeakSet<CustomElementConstructor>();

/** False for a class that another copy of the script has registered. */
export const isDefinedHere = (element: CustomElementConstructor): boolean =>
  definedHere.has(element);

/** Registers an element, unless there is no browser or another copy of the script already has. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (typeof document === 'undefined' || customElements.get(tag)) return;
  definedHere.add(element);
  customElements.define(tag, element);
}
