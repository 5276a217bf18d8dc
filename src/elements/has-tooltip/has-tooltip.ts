import type { PropertyDeclarations } from '@lit/reactive-element';
import { DESCRIPTION_ATTRIBUTES } from '../../base/accessibility/description.js';
import { contentName } from '../../base/accessibility/names.js';
import { ADDED, OPENS } from '../../base/element/added.js';
import { amount, keyword } from '../../base/element/attributes.js';
import { Enhancer } from '../../base/element/enhancer.js';
import { authored } from '../../base/element/marks.js';
import { shadowOf } from '../../base/element/shadow.js';
import { Late } from '../../base/input/late.js';
import { Targets } from '../../base/targets/targets.js';
import type { Alignment, Side } from '../../toolkit/geometry/place.js';
import { isElement, windowOf } from '../../toolkit/nodes/tree.js';
import { FirstUses } from './first-uses.js';
import type { Tooltips } from './interaction/index.js';
import type { Source } from './interaction/tooltip.js';
import { ownText, restoreLeftoverTitle } from './own-text.js';
import { canBePressed, isHelpMark } from './press.js';
import { pageStyles } from './styles.js';
import {
  canHaveTip,
  eagerTriggers,
  needsPreparing,
  prepareTriggers,
  TRIGGER_RECORD,
  restoreTrigger,
  UNFIT,
  type TriggerFacts,
} from './trigger.js';

export type TooltipPlacement = Side | `${Side}-${Alignment}` | 'cursor';

const PLACEMENTS = /* @__PURE__ */ ['top', 'right', 'bottom', 'left']
  .flatMap((side) => ['', '-start', '-center', '-end'].map((alignment) => side + alignment))
  .concat('cursor');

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
    trigger: {},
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
   * `hover` (default), or `click` for help that opens on a press and stays.
   * @attr
   */
  declare trigger?: 'hover' | 'click' | null;

  /**
   * `top` (default), `right`, `bottom` or `left`, with `-start` or `-end` if you like; or `cursor`.
   * @type {'top'|'top-start'|'top-end'|'right'|'right-start'|'right-end'|'bottom'|'bottom-start'|'bottom-end'|'left'|'left-start'|'left-end'|'cursor'}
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
  #opensOnClick = false;

  readonly #firstUses = new FirstUses(() => queueMicrotask(() => this.requestUpdate()));

  readonly #source: Source = {
    host: this,
    isRich: (trigger) => !!this.#markup && trigger === this.#subject,
    isSubject: (trigger) => trigger === this.#subject,
    isDisclosure: (trigger) =>
      this.#opensOnClick && canBePressed(trigger, trigger === this.#subject),
    toggled: (trigger) => this.#targets.enhanced.has(trigger) && this.#prepare([trigger]),
    textOf: (trigger) => (this.#targets.owns(trigger) ? this.#textOf(trigger) : ''),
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
    triggerOf: (event) => this.#triggerOf(event),
    showDelay: () => amount(this, 'show-delay', this.showDelay) ?? 300,
    hideDelay: () => amount(this, 'hide-delay', this.hideDelay) ?? 200,
  };

  readonly #late: Late<Source, Tooltips> = new Late(this, {
    context: () => this.#source,
    // A link around a titled image shows the image's tooltip.
    isNear: (event) =>
      this.#triggerOf(event) ||
      (event.type === 'focusin' &&
        (event.target as Element).querySelector('[title],[data-tooltip],title')),
    upcoming: () => (this.#subject ? [this.#subject] : this.#targets.findAll().filter(ownText)),
  });

  readonly #targets: Targets<Element> = new Targets(this, {
    tag: 'has-tooltip',
    styles: pageStyles,
    watch: ['title', 'data-tooltip', 'slot', 'tabindex'],
    watchWhenServing: [TRIGGER_RECORD, OPENS, ...DESCRIPTION_ATTRIBUTES],
    selector: () => (this.#subject || this.text ? '*' : '[title],[data-tooltip],svg,svg *'),
    eagerSelector: () => this.#eagerSelector,
    fits: (trigger) => {
      restoreLeftoverTitle(trigger);
      const facts = this.#factsOf(trigger);
      return !!facts.text && needsPreparing(trigger, this, facts);
    },
    start: (scope, signal) => {
      // Slotted markup is hidden from here on, until a tip offers a slot for it.
      if ('popover' in this) shadowOf(this);
      this.#late.begin(scope, signal);
    },
    observe: (records) => {
      this.#late.lookAhead();
      const subject = this.#subject;
      this.#findSubject();
      const isMarkupEdited = records.some(({ target }) => this.#markup?.contains(target));
      if (subject !== this.#subject || isMarkupEdited) this.requestUpdate();
      // Deferred, so that the observer of a muted title has handled the same change first.
      queueMicrotask(() => this.#late.current?.refresh());
    },
    serve: (triggers) => {
      this.#prepare(triggers);
      // No hover comes before a tap, so the code is fetched now. Otherwise a label or link would get the first tap.
      const isTouchScreen = windowOf(this).matchMedia('(any-pointer: coarse)').matches;
      if (isTouchScreen && (this.#opensOnClick || triggers.some(isHelpMark)))
        this.#late.call(() => {});
    },
    release: (trigger) => {
      restoreTrigger(trigger);
      this.#firstUses.release(trigger);
    },
  });

  /** Opens a trigger's tooltip, the first one's by default, and says whether it opened. */
  show(trigger?: Element): boolean {
    if (this.isConnected) this.performUpdate();
    this.#targets.flush();
    trigger ??= this.#subject ?? this.#targets.findAll().find(this.#source.textOf);
    return !!trigger && !!this.#late.call((tooltips) => tooltips.show(trigger));
  }

  /** Closes this element's tooltip, if it is open. */
  hide(): void {
    this.#late.current?.hide();
  }

  /** @internal */
  replay(events: Event[]): void {
    this.#late.replay(events);
  }

  get #eagerSelector(): string {
    const always = eagerTriggers(this.#opensOnClick);
    const tag = CSS.escape(this.localName);
    const { scope } = this.#targets;
    if (!scope?.selector) return `${always},${tag},${tag}>*`;
    return this.text || scope.isNarrow ? `${always},${scope.selector}` : always;
  }

  #textOf(trigger: Element): string {
    if (!canHaveTip(trigger)) return '';
    const isSubject =
      trigger === this.#subject || (!!this.text && !!this.#targets.scope?.matches(trigger));
    const given = this.#markup
      ? contentName(this.#markup, { includesHidden: true, isMarkupOnly: true })
      : this.text;
    return (isSubject && given?.trim()) || ownText(trigger);
  }

  #prepare(triggers: Element[]): void {
    prepareTriggers(triggers, this, (trigger) => this.#factsOf(trigger));
  }

  #factsOf(trigger: Element): TriggerFacts {
    return {
      isDisclosure: this.#source.isDisclosure(trigger),
      isOpen: !!this.#late.current?.isOpen(trigger),
      isRich: this.#source.isRich(trigger),
      text: this.#textOf(trigger),
      isSingledOut: !!this.#targets.scope?.singlesOut(trigger),
      allowsTabStop: !this.noTabStop,
      isFirstUse: () => this.#firstUses.isFirst(trigger, this.#textOf(trigger)),
    };
  }

  /** As for the browser, the innermost title counts, even an empty one or another element's. */
  #triggerOf(event: Event): Element | undefined {
    const elements = (event.composedPath() as Node[]).filter(isElement);
    const innermost = elements.find(
      (element) =>
        element.hasAttribute(TRIGGER_RECORD) ||
        !!ownText(element) ||
        authored(element, 'title') === '',
    );
    if (innermost && this.#source.textOf(innermost)) return innermost;
  }

  protected override updated(): void {
    this.#late.current?.refresh();
  }

  protected override willUpdate(): void {
    this.#opensOnClick = keyword(this, 'trigger', this.trigger, ['hover', 'click']) === 'click';
    this.#findSubject();
    // Mistakes are reported now, and not only once somebody hovers.
    this.#source.position();
    this.#source.hideDelay();
    this.#source.showDelay();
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
