import { ReactiveElement, type PropertyDeclarations } from '@lit/reactive-element';

/** What all the elements have in common. */
export class Enhancer extends ReactiveElement {
  static override properties: PropertyDeclarations = { targets: {} };

  /**
   * A selector. The element then serves its matches anywhere in the document or shadow root,
   * instead of its own descendants.
   * @attr
   */
  declare targets?: string | null;

  // Attaching a shadow root makes the browser lay out the author's content again, so elements
  // attach one only if they have something to show in it.
  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}
