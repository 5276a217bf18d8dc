// What a trigger needs ahead of any input: a tab stop, and a description for a tip of ours.
// Most titles need neither, and are not touched.
import { describe, MUTED } from '../../base/accessibility/description.js';
import {
  contentName,
  isPlainText,
  isSameText,
  nameOf,
  titleOf,
} from '../../base/accessibility/names.js';
import { CONTROL, EDITABLE, FOCUSABLE } from '../../base/element/added.js';
import { authored, mark } from '../../base/element/marks.js';
import { ownText } from './own-text.js';
import { controlAround, isHelpMark } from './press.js';

export const TRIGGER_RECORD = 'data-ue-tip';

/** An iframe's title is its name, and the others have no box of their own to point at. */
export const UNFIT = `iframe,frame,html,head,head *,link,style,script,meta,option,optgroup,area,track,title,${EDITABLE},${EDITABLE} *`;

/** Words in running text whose title may say more than they do. */
export const TITLED_TEXT =
  ':is(abbr,acronym,dfn,time,data,span,b,i,u,em,strong,mark,code,kbd,var,cite,q,small,sup,del,ins)[title]';

/** Matches the titles that may need preparing. Titled links and controls need nothing until input arrives. */
export const eagerTriggers = (opensOnClick: boolean): string =>
  `${TITLED_TEXT},${opensOnClick ? '[title]' : ':is(div,label,a:not([href]))[title]'},[data-tooltip],[${TRIGGER_RECORD}],[${MUTED}]`;

/** Without popovers, the browser's own tip is the better one. */
export const canHaveTip = (trigger: Element): boolean =>
  'popover' in HTMLElement.prototype && !trigger.matches(UNFIT);

/** Widgets that move the focus among their own items. */
const COMPOSITE =
  '[role=listbox],[role=option],[role=menu],[role=menubar],[role^=menuitem],[role=tree],[role=treeitem],[role=grid],[role=treegrid],[role=tablist],[role=tab],[role=radiogroup],[role=radio],[role=switch]';

/** What an element has to say about one of its triggers. */
export interface TriggerFacts {
  text: string;
  /** Whether the author asked for this one: wrapped it singly, or picked it with a selector. */
  isSingledOut: boolean;
  allowsTabStop: boolean;
  /** Whether it is a button for its tip, under `trigger="click"`. */
  isDisclosure: boolean;
  isOpen: boolean;
  isRich: boolean;
  /** Whether no earlier trigger has the same words and text. */
  isFirstUse(): boolean;
}

// The controls that are described on behalf of the triggers around them.
const describedControls = /* @__PURE__ */ new WeakMap<Element, Element>();

const isFocusable = (element: Element): boolean =>
  element.matches(FOCUSABLE) &&
  !(
    element.hasAttribute(TRIGGER_RECORD) &&
    element.matches('[tabindex]') &&
    authored(element, 'tabindex') === null
  );

const focusablesIn = (element: Element): Element[] =>
  [...element.querySelectorAll(FOCUSABLE)].filter(isFocusable);

/** The one control that a trigger merely wraps, unless that has a tip of its own. */
function wrappedControl(trigger: Element): Element | undefined {
  const [control, another] = isFocusable(trigger) ? [] : focusablesIn(trigger);
  if (!control || another || ownText(control)) return;
  const hasOtherText = trigger.textContent!.trim() !== control.textContent!.trim();
  return !hasOtherText || trigger.localName === 'label' ? control : undefined;
}

/** Whether the text comes from us or from `data-tooltip`, so that the browser knows nothing of it. */
const isOurs = (trigger: Element, { text }: TriggerFacts): boolean => text !== titleOf(trigger);

function hidesSomethingToRead(trigger: Element, text: string): boolean {
  if (!trigger.matches(TITLED_TEXT) || !trigger.textContent!.trim()) return false;
  const shown = contentName(trigger, {
    isMarkupOnly: true,
    skips: (part) => part.matches('img,svg'),
  });
  return /[\p{L}\p{N}*†‡]/u.test(shown) && !isSameText(shown, text);
}

/** A component may keep a control in its shadow root, or draw one there later. */
const holdsComponent = (trigger: Element, host: Element): boolean =>
  [trigger, ...trigger.querySelectorAll('*')].some(
    (element) => element !== host && element.localName.includes('-'),
  );

function needsTabStop(trigger: Element, host: Element, facts: TriggerFacts): boolean {
  if (isFocusable(trigger)) return false;
  // A press is the only way to its tip.
  if (facts.isDisclosure) return !holdsComponent(trigger, host);
  const isHelp = isHelpMark(trigger);
  const isAskedFor = facts.isSingledOut || isHelp || isOurs(trigger, facts);
  if (!facts.allowsTabStop || !(isAskedFor || hidesSomethingToRead(trigger, facts.text)))
    return false;
  return (
    !(isHelp ? controlAround(trigger) : trigger.closest(CONTROL)) &&
    !trigger.closest(`${COMPOSITE},[aria-hidden=true]`) &&
    focusablesIn(trigger).length === 0 &&
    !holdsComponent(trigger, host) &&
    (facts.isSingledOut || facts.isFirstUse())
  );
}

export const needsPreparing = (trigger: Element, host: Element, facts: TriggerFacts): boolean =>
  facts.isDisclosure ||
  isOurs(trigger, facts) ||
  needsTabStop(trigger, host, facts) ||
  !!wrappedControl(trigger);

function describeControl(trigger: Element, control?: Element, text?: string): void {
  const before = describedControls.get(trigger);
  if (before && before !== control) describe(before, 'tip');
  describedControls.delete(trigger);
  if (!control) return;
  describedControls.set(trigger, control);
  describe(control, 'tip', text);
}

interface Plan {
  trigger: Element;
  marks: Parameters<typeof mark>[2];
  description?: string;
  /** The control that the trigger wraps, which gets the whole text. */
  control?: Element;
  text: string;
}

function planFor(trigger: Element, host: Element, facts: TriggerFacts): Plan {
  const control = wrappedControl(trigger);
  const text = isOurs(trigger, facts) && !control ? facts.text : undefined;
  const isGraphic = trigger.matches('svg,svg :not(a)');
  const takesName = isGraphic || isPlainText(trigger) || trigger.matches(`${CONTROL},img`);
  const isNameless = !!text && takesName && !nameOf(trigger);
  // ARIA allows no name on an element without a role, such as an icon's empty span.
  const needsRole = isNameless && !authored(trigger, 'role') && (isGraphic || isPlainText(trigger));
  // The role img would hide what is inside.
  const role = trigger.querySelector(`${FOCUSABLE},[title],[data-tooltip],title`) ? 'group' : 'img';

  const isTabStop = needsTabStop(trigger, host, facts);
  // Browsers name a focusable word by its title, and screen readers then say that in the word's place.
  const keepsWords =
    isTabStop && !!titleOf(trigger) && isPlainText(trigger) && !authored(trigger, 'aria-label');
  const isButton = facts.isDisclosure && (isTabStop || trigger.matches(FOCUSABLE));
  const becomesButton = isButton && !trigger.matches('button,input');
  const marks = {
    'aria-label': isNameless ? text : keepsWords && (contentName(trigger) || null),
    role: becomesButton ? 'button' : needsRole && role,
    'aria-expanded': isButton && `${facts.isOpen}`,
    tabindex: isTabStop && '0',
  };
  // The title would otherwise give way to the author's own description.
  const isOutranked = keepsWords && !!authored(trigger, 'aria-describedby');
  // Help with links in it is read when it is opened.
  const isSaidOtherwise = isNameless || (facts.isDisclosure && facts.isRich);
  const description = isSaidOtherwise ? undefined : isOutranked ? facts.text : text;
  return { trigger, marks, description, control, text: facts.text };
}

/** Gives each trigger's text to the keyboards and screen readers that would not get it from the browser. */
export function prepareTriggers(
  triggers: Element[],
  host: Element,
  factsOf: (trigger: Element) => TriggerFacts,
): void {
  // Writing `tabindex` invalidates styles, which plans and descriptions read. Separate loops avoid a recalculation for each trigger.
  const plans = triggers.map((trigger) => planFor(trigger, host, factsOf(trigger)));
  for (const { trigger, marks } of plans) mark(trigger, TRIGGER_RECORD, marks);
  for (const { trigger, description, control, text } of plans) {
    describe(trigger, 'tip', description);
    describeControl(trigger, control, text);
  }
}

export function restoreTrigger(trigger: Element): void {
  mark(trigger, TRIGGER_RECORD);
  describe(trigger, 'tip');
  describeControl(trigger);
}
