import type { PropertyDeclarations } from '@lit/reactive-element';
import { removeLeftovers } from '../../base/added.js';
import { amount } from '../../base/element/attributes.js';
import { LocalizedElement } from '../../base/element/localized-element.js';
import { warn } from '../../base/element/warn.js';
import { watchHoverIntent } from '../../base/floating/hover-intent.js';
import { POPUP } from '../../base/links/link.js';
import { isSamePage, targetOf } from '../../base/links/same-page.js';
import { Targets } from '../../base/targets/targets.js';
import { isInView } from '../../toolkit/geometry/visible.js';
import { ENGLISH } from './host.js';
import { originalOf } from './notes/copy.js';
import { choiceOf, noteOf, type Note } from './notes/reference.js';
import { Preview, type Reason } from './preview.js';
import { pageStyles } from './styles.js';
import { watchTaps } from './tap.js';
import { Inputs } from '../../base/floating/inputs.js';

const CANDIDATE = 'a[href*="#"]';

/**
 * Shows a footnote beside its reference, on hover, focus or tap.
 *
 * @tag footnote-preview
 * @fires {PreviewShowEvent} preview-show - Before a preview opens. Cancelable.
 * @fires {PreviewHideEvent} preview-hide - After it has closed.
 * @csspart preview - The box.
 * @csspart content - The part that scrolls.
 * @csspart footer - The bar that a tap adds.
 * @csspart link - Its link to the note.
 * @csspart close - Its close button.
 * @cssprop --footnote-preview-background - Background. By default, what is behind the reference.
 * @cssprop [--footnote-preview-color=inherit] - Text colour.
 * @cssprop [--footnote-preview-border-color=#8888] - Border colour.
 * @cssprop [--footnote-preview-max-width=28em] - Where lines wrap.
 * @cssprop [--footnote-preview-max-height=20em] - The height past which a note scrolls.
 * @cssprop [--footnote-preview-radius=8px] - Corner radius.
 */
export class FootnotePreview extends LocalizedElement<keyof typeof ENGLISH> {
  static override properties: PropertyDeclarations = {
    showDelay: { attribute: 'show-delay' },
    hideDelay: { attribute: 'hide-delay' },
  };

  /**
   * Milliseconds of hovering before it opens. 300 by default.
   * @attr show-delay
   */
  declare showDelay?: number | string | null;

  /**
   * Milliseconds that it stays after the pointer leaves. 300 by default.
   * @attr hide-delay
   */
  declare hideDelay?: number | string | null;

  #inputs?: Inputs;
  #delays = { show: 0, hide: 0 };

  readonly #targets: Targets<HTMLAnchorElement> = new Targets<HTMLAnchorElement>(this, {
    tag: 'footnote-preview',
    styles: pageStyles,
    selector: () => CANDIDATE,
    // A reference needs nothing until input arrives.
    eagerSelector: () => ':not(*)',
    start: (scope, signal) => this.#listen(scope, signal),
  });

  constructor() {
    super(ENGLISH);
  }

  /** Opens a reference's preview, the first one's by default, and says whether it opened. */
  show(reference?: HTMLAnchorElement): boolean {
    if (this.isConnected) this.performUpdate();
    reference ??= this.#targets.findAll().find((link) => this.#noteOf(link));
    return !!reference?.isConnected && isInView(reference) && this.#open(reference, 'script');
  }

  /** Closes this element's preview, if it is open. */
  hide(): void {
    Preview.open.find(({ request }) => request.host === this)?.close();
  }

  /** @internal */
  replay(events: Event[]): void {
    this.#inputs?.replay(events);
  }

  protected override willUpdate(): void {
    this.#delays = {
      show: amount(this, 'show-delay', this.showDelay) ?? 300,
      hide: amount(this, 'hide-delay', this.hideDelay) ?? 300,
    };
  }

  #noteOf(link: HTMLAnchorElement): Note | undefined {
    const original = originalOf(link);
    const isOurs =
      original === link ? this.#targets.owns(link) : Preview.open[0]?.request.host === this;
    if (!isOurs) return;
    const isBroken =
      link.hasAttribute('data-preview') && choiceOf(link) && isSamePage(link) && !targetOf(link);
    if (isBroken)
      warn(this, `Nothing on this page has the id of "${link.hash}". Correct the link.`, link);
    return noteOf(original);
  }

  #referenceOf(event: Event): HTMLAnchorElement | undefined {
    const link = (event.composedPath() as Element[]).find((node) => node.matches?.(CANDIDATE)) as
      HTMLAnchorElement | undefined;
    return link && (Preview.of(link) ?? this.#noteOf(link)) ? link : undefined;
  }

  #open(reference: HTMLAnchorElement, reason: Reason): boolean {
    const note = this.#noteOf(reference);
    return (
      !!note && Preview.show({ host: this, reference, note, hideDelay: this.#delays.hide }, reason)
    );
  }

  #tapped(reference: HTMLAnchorElement): boolean {
    // A link that opens a dialog shows its note already.
    if (reference.hasAttribute(POPUP)) return false;
    const preview = Preview.of(reference);
    preview?.close();
    return !!preview || this.#open(reference, 'touch');
  }

  #listen(scope: ParentNode, signal: AbortSignal): void {
    if (!('popover' in this)) return;
    removeLeftovers(scope, 'stage');
    const { on } = (this.#inputs = new Inputs(scope, signal));
    const referenceOf = (event: Event): HTMLAnchorElement | undefined => this.#referenceOf(event);

    watchHoverIntent({
      on,
      signal,
      triggerOf: referenceOf,
      delay: () => this.#delays.show,
      arrive: () => () => {},
      rest: (reference) => this.#open(reference as HTMLAnchorElement, 'hover'),
    });
    watchTaps(scope, signal, referenceOf, (reference) => this.#tapped(reference));
    on('focusin', (event) => {
      const reference = !Preview.isReturningFocus && referenceOf(event);
      if (reference && reference.matches(':focus-visible')) this.#open(reference, 'focus');
    });
    // A reference with a title shows one box, not two.
    on('tooltip-show', (event) => {
      const inner = (event.target as Element).querySelector<HTMLAnchorElement>(
        `:scope>${CANDIDATE}:only-child`,
      );
      const isWrapper =
        inner?.textContent === (event.target as Element).textContent &&
        !!inner &&
        !!this.#noteOf(inner);
      if (isWrapper || referenceOf(event)) event.preventDefault();
    });
    signal.addEventListener('abort', () => this.hide());
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'footnote-preview': FootnotePreview;
  }
}
