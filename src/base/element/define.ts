/** Registers an element, unless there is no browser or another copy of the script already has. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (typeof document !== 'undefined' && !customElements.get(tag)) {
    customElements.define(tag, element);
  }
}
