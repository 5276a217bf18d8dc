import type { PropertyDeclarations } from '@lit/reactive-element';
import { removeLeftovers } from '../../base/element/added.js';
import { amount } from '../../base/element/attributes.js';
import { LocalizedElement } from '../../base/element/localized-element.js';
import { Late } from '../../base/input/late.js';
import { Targets } from '../../base/targets/targets.js';
import { windowOf } from '../../toolkit/nodes/tree.js';
import { CANDIDATE, ENGLISH, linkOf } from './host.js';
import type { PreviewContext, Previews } from './interaction/index.js';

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
 * @cssprop --footnote-preview-background - Background. By default, what is behind the note.
 * @cssprop --footnote-preview-color - Text colour. By default, the note's.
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

  #delays = { show: 0, hide: 0 };

  readonly #late: Late<PreviewContext, Previews> = new Late(this, {
    context: () => ({ host: this, targets: this.#targets, delays: () => this.#delays }),
    isNear: (event) => linkOf(event),
    upcoming: () => this.#targets.findAll(),
  });

  readonly #targets: Targets<HTMLAnchorElement> = new Targets<HTMLAnchorElement>(this, {
    tag: 'footnote-preview',
    styles: '',
    selector: () => CANDIDATE,
    // A reference needs nothing until input arrives.
    eagerSelector: () => ':not(*)',
    observe: () => this.#late.lookAhead(),
    start: (scope, signal) => {
      if (!('popover' in HTMLElement.prototype)) return;
      removeLeftovers(scope, 'portal');
      this.#late.begin(scope, signal);
      // No hover comes before a tap, so the code is fetched now. Otherwise the first tap would jump to the note.
      if (windowOf(this).matchMedia('(any-pointer: coarse)').matches) void this.#late.load();
    },
  });

  constructor() {
    super(ENGLISH);
  }

  /** Opens a reference's preview, the first one's by default, and says whether it opened. */
  show(reference?: HTMLAnchorElement): boolean {
    if (this.isConnected) this.performUpdate();
    return !!this.#late.call((previews) => previews.show(reference));
  }

  /** Closes this element's preview, if it is open. */
  hide(): void {
    this.#late.current?.hide();
  }

  /** @internal */
  replay(events: Event[]): void {
    this.#late.replay(events);
  }

  protected override willUpdate(): void {
    this.#delays = {
      show: amount(this, 'show-delay', this.showDelay) ?? 300,
      hide: amount(this, 'hide-delay', this.hideDelay) ?? 300,
    };
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'footnote-preview': FootnotePreview;
  }
}
