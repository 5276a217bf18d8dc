import { BEFORE_SNAPSHOT } from '../../../base/element/added.js';
import { mark } from '../../../base/element/marks.js';
import { onEscape, onPressInOtherFrame } from '../../../base/floating/dismissal.js';
import { Reasons, trackTrigger } from '../../../base/floating/presence.js';
import { isTab, leadTab } from '../../../base/floating/tab-order.js';
import { isSamePage } from '../../../base/links/same-page.js';
import type { EventFor } from '../../../toolkit/events/listen.js';
import { windowOf } from '../../../toolkit/nodes/tree.js';
import { PreviewHideEvent, PreviewShowEvent } from '../events.js';
import type { Host } from '../host.js';
import { Box } from './box.js';
import type { Note } from './notes/reference.js';
import { isThemePopupShowing } from './rivals.js';
import { ignoreTap } from './sheet.js';

/** Why a preview is wanted. It stays until no reason is left. */
export type Reason = 'hover' | 'focus' | 'touch' | 'click' | 'script';

export interface PreviewRequest {
  host: Host;
  reference: HTMLAnchorElement;
  note: Note;
  hideDelay: number;
}

const MUTED_TITLE_RECORD = 'data-ue-preview';

/** An open preview. */
export class Preview {
  /** Each but the first was opened from a reference inside the one before. */
  static readonly open: Preview[] = [];
  /** Set while the focus goes back to a reference, which must not open it again. */
  static isReturningFocus = false;

  readonly request: PreviewRequest;
  readonly #box: Box;
  readonly #abortController = new AbortController();
  readonly #reasons = new Reasons<Reason>(() => this.close(), this.#abortController.signal);
  /** The reference and what is inside it. */
  readonly #titled: Element[];
  #isPointedAt = false;

  static of(reference: Element): Preview | undefined {
    return Preview.open.find(({ request }) => request.reference === reference);
  }

  /** Opens a reference's preview, or adds a reason to it, and says whether it is open. */
  static show(request: PreviewRequest, reason: Reason): boolean {
    const { reference, note } = request;
    let preview = Preview.of(reference);
    if (!preview) {
      if (!reference.dispatchEvent(new PreviewShowEvent(reference, note.target))) return false;
      Preview.open.find((other) => !other.#box.holds(reference))?.close();
      // A handler of either event may have changed the page.
      if (!reference.isConnected) return false;
      preview = Preview.of(reference) ?? new Preview(request);
    }
    if (Preview.open.includes(preview)) preview.#add(reason);
    return Preview.open.includes(preview);
  }

  private constructor(request: PreviewRequest) {
    const { host, reference, note } = (this.request = request);
    this.#titled = [reference, ...reference.querySelectorAll('[title]')];
    this.#box = new Box(host, reference, note, () => this.close());
    Preview.open.push(this);
    this.#watchInput();
    trackTrigger(
      reference,
      this.#abortController.signal,
      () => this.#follow(),
      () => this.close(),
    );
  }

  /** Whether a click has made it stay. */
  get isPinned(): boolean {
    return this.#reasons.has('click');
  }

  close(): void {
    const index = Preview.open.indexOf(this);
    if (index < 0) return;
    Preview.open[index + 1]?.close();
    Preview.open.splice(index, 1);
    const { host, reference, note } = this.request;
    this.#abortController.abort();
    if (this.#box.hasFocus) this.#focusReference();
    this.#box.remove();
    for (const element of this.#titled) mark(element, MUTED_TITLE_RECORD);
    (reference.isConnected ? reference : host).dispatchEvent(
      new PreviewHideEvent(reference, note.target),
    );
  }

  #add(reason: Reason): void {
    this.#reasons.add(reason);
    this.#isPointedAt ||= reason === 'hover';
    if (reason === 'touch') this.#box.fitForTouch(() => this.close());
    else if (reason !== 'click') return;
    // A screen reader follows the focus to the note.
    this.#box.element.focus({ preventScroll: true });
  }

  #focusReference(): void {
    Preview.isReturningFocus = true;
    this.request.reference.focus({ preventScroll: true });
    Preview.isReturningFocus = false;
  }

  #follow(): void {
    const isDoubled = isThemePopupShowing(this.request.reference);
    if (!this.#box.element.isConnected || isDoubled) return this.close();
    this.#box.follow();
    // Under the pointer, the browser would show a title beside our box. A tooltip may put it back at any time.
    for (const element of this.#isPointedAt ? this.#titled : []) {
      const title = element.closest('[title]')?.getAttribute('title');
      const description = element.getAttribute('aria-description') ?? element.getAttribute('title');
      if (title) mark(element, MUTED_TITLE_RECORD, { title: '', 'aria-description': description });
    }
  }

  #watchInput(): void {
    const { reference, hideDelay } = this.request;
    const view = windowOf(reference);
    const { signal } = this.#abortController;
    const on = <Name extends string>(
      name: Name,
      handler: (event: EventFor<Name>) => unknown,
    ): unknown => view.addEventListener(name, handler as EventListener, { capture: true, signal });
    const isOurs = (event: Event): boolean =>
      event.composedPath().some((node) => node === reference || node === this.#box.element);

    if (Preview.open.length === 1) onEscape(view, () => Preview.open.at(-1)?.close(), signal);
    onPressInOtherFrame(this.#box.element, () => this.close(), signal);
    for (const type of ['pagehide', ...BEFORE_SNAPSHOT]) on(type, () => this.close());
    on('pointerdown', (event) => {
      if (isOurs(event)) return;
      const isInOuterBox = Preview.open.some((other) =>
        event.composedPath().includes(other.#box.element),
      );
      if (this.#box.isSheet && !isInOuterBox) ignoreTap(view);
      this.close();
    });
    on('click', (event) => this.#clicked(event));
    on('keydown', (event) => isTab(event) && this.#tab(event));
    on('focusin', (event) => {
      if (!isOurs(event)) this.close();
      else if ((event.composedPath()[0] as Element).matches(':focus-visible'))
        this.#reasons.add('focus');
    });
    on('focusout', () => this.#reasons.remove('focus'));
    for (const type of ['pointerover', 'pointermove', 'pointerout'] as const) {
      on(type, (event) => {
        // A selection may be dragged past the edge of the box.
        if (event.pointerType === 'touch' || event.buttons) return;
        if (type !== 'pointerout' && isOurs(event)) this.#add('hover');
        else this.#reasons.remove('hover', hideDelay);
      });
    }
  }

  /** A jump within the page makes the preview needless. The link has to stay until the browser has followed it. */
  #clicked(event: MouseEvent): void {
    const link = (event.composedPath() as Element[]).find((node) => node.localName === 'a') as
      HTMLAnchorElement | undefined;
    if (!link || !isSamePage(link)) return;
    const latest = Preview.open.at(-1);
    setTimeout(() => {
      const hasOpenedAnother = Preview.open.at(-1) !== latest && !!Preview.of(link);
      if (!hasOpenedAnother && !Preview.of(link)?.isPinned) this.close();
    });
  }

  /** Tab leads from the reference through the box's links, and then on from the reference. */
  #tab(event: KeyboardEvent): void {
    if (this !== Preview.open.at(-1)) return;
    const { reference } = this.request;
    leadTab(event, {
      trigger: reference,
      box: this.#box.element,
      stops: this.#box.tabStops,
      back: () => this.#focusReference(),
      leave: () => {
        this.close();
        // The reference may be the last stop in an outer box.
        const outer = Preview.open.at(-1);
        if (outer && outer.#box.tabStops.at(-1) === reference) outer.close();
      },
    });
  }
}
