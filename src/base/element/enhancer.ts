import { ReactiveElement, type PropertyDeclarations } from '@lit/reactive-element';

const hasAccessor = (holder: object | null, name: string): boolean =>
  !!holder &&
  (!!Object.getOwnPropertyDescriptor(holder, name)?.get ||
    hasAccessor(Object.getPrototypeOf(holder) as object, name));

/** What all the elements have in common. */
export class Enhancer extends ReactiveElement {
  static override properties: PropertyDeclarations = { targets: {} };

  /**
   * A selector. The element then serves its matches anywhere in the document or shadow root,
   * instead of its own descendants.
   * @attr
   */
  declare targets?: string | null;

  override connectedCallback(): void {
    super.connectedCallback();
    // A property that was set before the class arrived would hide its accessor. Lit sees only to the reactive ones.
    for (const [name, value] of Object.entries(this)) {
      if (!hasAccessor(Object.getPrototypeOf(this) as object, name)) continue;
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
  }

  // Attaching a shadow root makes the browser lay out the author's content again, so elements
  // attach one only if they have something to show in it.
  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}
