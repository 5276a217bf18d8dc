import type { PropertyDeclarations } from '@lit/reactive-element';
import { amount, keyword } from '../../base/element/attributes.js';
import { Enhancer } from '../../base/element/enhancer.js';
import { shadowOf } from '../../base/element/stage.js';
import { Targets } from '../../base/targets/targets.js';
import { listen } from '../../toolkit/events/listen.js';
import type { Alignment, Side } from '../../toolkit/geometry/place.js';
import { ADDED, EDITABLE, removeLeftovers } from '../../base/added.js';
import { contentName } from '../../base/names.js';
import { watchFocus } from './input/focus.js';
import { watchHover } from './input/hover.js';
import { watchTouch } from './input/touch.js';
import type { InputContext } from './input/context.js';
import { pageStyles } from './styles.js';
import { Tooltip, type Source } from './tooltip.js';
import { RECORD, noteEmptiedTitles, ownText } from './title.js';
import { prepareTrigger, restoreTrigger, UNFIT } from './trigger.js';

export type TooltipPlacement = Side | `${Side}-${Alignment}` | 'cursor';

const PLACEMENTS = /* @__PURE__ */ ['top', 'right', 'bottom', 'left']
  .flatMap((side) => ['', '-start', '-center', '-end'].map((alignment) => side + alignment))
  .concat('cursor');

const isTruncated = (element: Element): boolean =>
  element.scrollWidth > element.clientWidth ||
  (element.scrollHeight > element.clientHeight &&
    getComputedStyle(element).overflowY !== 'visible');

/**
 * Turns every `title` and `data-tooltip` inside it into an accessible tooltip.
 *
 * @tag has-tooltip
 * @slot tip - Markup for the tooltip of the wrapped element.
 * @fires {TooltipShowEvent} tooltip-show - Before a tooltip opens. Cancelable.
 * @fires {TooltipHideEvent} tooltip-hide - After it has closed.
 * @csspart tip - The box. Its `data-side` is the side in use.
 * @csspart content - The text inside it.
 * @csspart arrow - The arrow.
 * @cssprop [--has-tooltip-background=#22252b] - Background.
 * @cssprop [--has-tooltip-color=#fff] - Text colour.
 * @cssprop [--has-tooltip-border-color=#fff4] - Border colour.
 * @cssprop [--has-tooltip-font=0.875rem/1.4 system-ui] - The `font` shorthand.
 * @cssprop [--has-tooltip-max-width=20rem] - Where lines wrap.
 * @cssprop [--has-tooltip-padding=0.35em 0.65em] - Padding.
 * @cssprop [--has-tooltip-radius=6px] - Corner radius.
 */
export class HasTooltip extends Enhancer {
  static override properties: PropertyDeclarations = {
    text: {},
    placement: {},
    showDelay: { attribute: 'show-delay' },
    hideDelay: { attribute: 'hide-delay' },
    followCursor: { attribute: 'follow-cursor', type: Boolean },
    whenTruncated: { attribute: 'when-truncated', type: Boolean },
    noTabStop: { attribute: 'no-tab-stop', type: Boolean },
  };

  /**
   * The tooltip for the wrapped element or text, or for each match of `targets`.
   * @attr
   */
  declare text?: string | null;

  /**
   * `top` (default), `right`, `bottom` or `left`, with `-start` or `-end` if you like; or `cursor`.
   * @attr
   */
  declare placement?: TooltipPlacement | null;

  /**
   * Milliseconds of hovering before it opens. 300 by default.
   * @attr show-delay
   */
  declare showDelay?: number | string | null;

  /**
   * Milliseconds that it stays after the pointer leaves. 200 by default.
   * @attr hide-delay
   */
  declare hideDelay?: number | string | null;

  /**
   * Tracks the pointer.
   * @attr follow-cursor
   */
  declare followCursor?: boolean;

  /**
   * Opens only while the trigger's text is cut off.
   * @attr when-truncated
   */
  declare whenTruncated?: boolean;

  /**
   * Leaves plain text out of the tab order.
   * @attr no-tab-stop
   */
  declare noTabStop?: boolean;

  /** The trigger that `text` or the slotted markup belongs to, and that markup. */
  #subject?: Element;
  #markup?: Element;

  readonly #source: Source = {
    host: this,
    isRich: (trigger) => !!this.#markup && trigger === this.#subject,
    textOf: (trigger) => {
      const isSubject = trigger === this.#subject || (this.text && this.#targets.matches(trigger));
      const given =
        isSubject &&
        (this.#markup ? contentName(this.#markup, { includesHidden: true }) : this.text);
      return (given || '').trim() || ownText(trigger);
    },
    position: () => {
      const [side, align] =
        keyword(this, 'placement', this.placement, PLACEMENTS)?.split('-') ?? [];
      const atCursor = side === 'cursor' || this.followCursor;
      return {
        side: (side === 'cursor' ? undefined : side) as Side,
        align: align as Alignment,
        atCursor,
        follows: this.followCursor,
      };
    },
    hideDelay: () => amount(this, 'hide-delay', this.hideDelay) ?? 200,
  };

  readonly #targets: Targets<Element> = new Targets(this, {
    tag: 'has-tooltip',
    styles: pageStyles,
    watch: ['title', 'data-tooltip', 'slot', 'alt', RECORD],
    selector: () =>
      this.#subject || this.text ? '*' : `[title],[data-tooltip],[${RECORD}],svg,svg *`,
    fits: (candidate) => {
      // Without popovers, the browser's own tip is the better one.
      return (
        'popover' in this &&
        !candidate.matches(`${UNFIT},${EDITABLE} *`) &&
        !!this.#source.textOf(candidate)
      );
    },
    start: (scope, signal) => {
      // Slotted markup is hidden from here on, until a tip offers a slot for it.
      if ('popover' in this) shadowOf(this);
      removeLeftovers(this, 'description');
      const context: InputContext = {
        signal,
        on: (name, handler) => listen(scope, name, handler, { capture: true, signal }),
        triggerOf: (event) => {
          // The innermost trigger wins, even when it belongs to another element.
          const trigger = (event.composedPath() as Element[]).find((node) =>
            node.hasAttribute?.(RECORD),
          );
          if (this.#targets.served.has(trigger!) && !Tooltip.current?.holds(event)) return trigger;
        },
        open: (trigger, reason, at) =>
          this.#targets.served.has(trigger) &&
          (!this.whenTruncated || [trigger, ...trigger.querySelectorAll('*')].some(isTruncated)) &&
          Tooltip.open(this.#source, trigger, reason, at),
      };
      watchHover(context, () => this.#showDelay());
      watchTouch(context);
      watchFocus(context);
    },
    observe: (records) => {
      noteEmptiedTitles(records, this.#targets.served);
      const subject = this.#subject;
      this.#findSubject();
      if (subject !== this.#subject || records.some(({ target }) => this.#markup?.contains(target)))
        this.requestUpdate();
    },
    serve: (trigger) => {
      prepareTrigger(trigger, this, this.#source.textOf(trigger), !this.noTabStop);
      if (Tooltip.current?.trigger === trigger) Tooltip.current.refresh();
    },
    release: (trigger) => {
      restoreTrigger(trigger);
      if (Tooltip.current?.trigger === trigger) Tooltip.current.close();
    },
  });

  /** Opens a trigger's tooltip, the first one's by default, and says whether it opened. */
  show(trigger?: Element): boolean {
    if (this.isConnected) this.performUpdate();
    this.#targets.flush();
    const { served } = this.#targets;
    trigger ??= this.#subject ?? [...served][0];
    return served.has(trigger) && Tooltip.open(this.#source, trigger, 'script');
  }

  /** Closes this element's tooltip, if it is open. */
  hide(): void {
    if (Tooltip.current?.source === this.#source) Tooltip.current.dismiss();
  }

  #showDelay(): number {
    return amount(this, 'show-delay', this.showDelay) ?? 300;
  }

  protected override willUpdate(): void {
    this.#findSubject();
    // Mistakes are reported now, and not only once somebody hovers.
    this.#source.position();
    this.#source.hideDelay();
    this.#showDelay();
  }

  #findSubject(): void {
    this.#markup = this.#subject = undefined;
    if (this.targets != null || !('popover' in this)) return;
    this.#markup = this.querySelector(':scope>[slot=tip]') ?? undefined;

    if (this.#markup || this.text)
      this.#subject = this.querySelector(`:scope>:not([slot=tip],${ADDED},${UNFIT})`) ?? this;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'has-tooltip': HasTooltip;
  }
}
