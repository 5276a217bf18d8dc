import { CONTROL, createAdded } from '../nodes/added.js';
import { authored, mark, tokens } from '../nodes/marks.js';
import { contentName, uniqueId } from '../nodes/names.js';
import { rootOf, setAttribute } from '../nodes/tree.js';

export const LEDGER = 'data-ue-tip';

/** An iframe's title is its name, and the others have no box of their own to point at. */
export const UNFIT =
  'iframe,frame,html,head,head *,link,style,script,meta,option,optgroup,area,track,title';

const FOCUSABLE = 'a[href],button,input,select,textarea,summary,[contenteditable]';

// Hidden nodes that describe the triggers which already have a description.
const descriptions = /* @__PURE__ */ new WeakMap<Element, HTMLElement>();

const svgTitleOf = (trigger: Element): Element | null =>
  'ownerSVGElement' in trigger ? trigger.querySelector(':scope>title') : null;

/** The text of an SVG `<title>`, which is moved to an attribute so that the browser shows no tip. */
function svgTitleText(trigger: Element): string | null | undefined {
  const title = svgTitleOf(trigger);
  return title && (title.textContent || title.getAttribute(LEDGER));
}

/** The text that the trigger's own markup gives. */
export const ownText = (trigger: Element): string =>
  (
    trigger.getAttribute('data-tooltip')?.trim() ||
    authored(trigger, LEDGER, 'title') ||
    svgTitleText(trigger) ||
    ''
  ).trim();

/**
 * We keep `title` empty, so an author's emptying it shows only in what it was emptied from: when we
 * did it, that was the text on record.
 */
export function noteEmptiedTitles(records: MutationRecord[], served: Set<Node>): void {
  const lastValues = new Map<Element, string | null>();
  for (const { target, attributeName, oldValue } of records) {
    if (attributeName === 'title' && served.has(target))
      lastValues.set(target as Element, oldValue);
  }
  for (const [trigger, oldValue] of lastValues) {
    if (trigger.getAttribute('title') !== '' || oldValue === authored(trigger, LEDGER, 'title'))
      continue;
    mark(trigger, LEDGER);
    trigger.setAttribute('title', '');
  }
}

/** The name that the trigger has without its title; true if it has one that we don't read. */
function nameOf(trigger: Element): string | boolean {
  const field = trigger as HTMLInputElement;
  // A link's notice is not a name.
  if (tokens(trigger.getAttribute('aria-labelledby')).some((id) => !id.startsWith('ue-')))
    return true;
  if (trigger.matches('input,select,textarea,meter,progress') && field.labels?.[0]) return true;
  const own = authored(trigger, LEDGER, 'aria-label') || trigger.getAttribute('alt');
  if (own || trigger.matches('select,textarea,img,svg,svg :not(a,text)')) return own ?? '';
  if (trigger.localName === 'input') return /button|submit|reset/.test(field.type);
  return contentName(trigger)
    .replace(svgTitleOf(trigger)?.textContent ?? '', '')
    .trim();
}

function describeBy(trigger: Element, host: Element, text?: string | false): string | undefined {
  let node = descriptions.get(trigger);
  if (!text) {
    node?.remove();
    return void descriptions.delete(trigger);
  }
  if (!node)
    descriptions.set(
      trigger,
      (node = createAdded(host, 'span', 'description', { id: uniqueId(), hidden: '' })),
    );
  if (node.textContent !== text) node.textContent = text;
  if (rootOf(node) !== rootOf(trigger)) host.append(node);
  return [...tokens(authored(trigger, LEDGER, 'aria-describedby')), node.id].join(' ');
}

/** Silences the browser's own tip, and gives `text` to screen readers and keyboards instead. */
export function prepareTrigger(
  trigger: Element,
  host: Element,
  text: string,
  wantsTabStop: boolean,
): void {
  const own = (attribute: string): string | null => authored(trigger, LEDGER, attribute);
  const name = nameOf(trigger);
  const isNameless = !name;
  const isNew = !isNameless && `${name}`.toLowerCase() !== text.toLowerCase();
  const control = trigger.parentElement?.closest(CONTROL);
  const isDescribed = own('aria-describedby') ?? own('aria-description');
  const isTabStop =
    wantsTabStop &&
    own('tabindex') === null &&
    !control &&
    !trigger.matches(`${CONTROL},audio,video`) &&
    !trigger.querySelector(FOCUSABLE) &&
    !trigger.closest('[aria-hidden=true]');
  // The role img would hide what is inside.
  const holdsTriggers = isNameless && trigger.querySelector(`${FOCUSABLE},[title],:scope * title`);

  const title = svgTitleOf(trigger);
  if (title?.textContent) {
    setAttribute(title, LEDGER, title.textContent);
    // The text node stays, for the framework that may hold it.
    for (const node of title.childNodes) node.textContent = '';
  }
  mark(trigger, LEDGER, {
    // Empty rather than absent: that also stops an ancestor's title from showing.
    title:
      own('title') !== null || trigger.parentElement?.closest('[title]:not([title=""])')
        ? ''
        : null,
    'aria-label': isNameless && text,
    // ARIA allows no name on an element without a role, such as an icon's empty span.
    role:
      isNameless &&
      !own('role') &&
      trigger.matches(`span,i,b,em,div,abbr,a:not([href]),svg,svg :not(a),${host.localName}`) &&
      (holdsTriggers ? 'group' : 'img'),
    'aria-description': isNew && !isDescribed && text,
    'aria-describedby': describeBy(
      trigger,
      host,
      isNew && !!isDescribed && [own('aria-describedby') ? '' : isDescribed, text].join(' ').trim(),
    ),
    tabindex: isTabStop && '0',
  });
}

export function restoreTrigger(trigger: Element): void {
  describeBy(trigger, trigger);
  mark(trigger, LEDGER);
  const title = svgTitleOf(trigger);
  if (!title?.hasAttribute(LEDGER)) return;
  if (!title.textContent) (title.firstChild ?? title).textContent = title.getAttribute(LEDGER);
  title.removeAttribute(LEDGER);
}
