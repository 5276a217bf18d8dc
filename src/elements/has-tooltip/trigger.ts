import { CONTROL, createAdded } from '../../base/added.js';
import { authored, mark, tokens } from '../../base/marks.js';
import { isNamedByTitle, nameOf } from '../../base/names.js';
import { uniqueId } from '../../toolkit/nodes/unique-id.js';
import { rootOf } from '../../toolkit/nodes/tree.js';
import { RECORD, restoreSvgTitle, silenceSvgTitle } from './title.js';

/** An iframe's title is its name, and the others have no box of their own to point at. */
export const UNFIT =
  'iframe,frame,html,head,head *,link,style,script,meta,option,optgroup,area,track,title';

const FOCUSABLE = 'a[href],button,input,select,textarea,summary,[contenteditable]';

// Hidden nodes that describe the triggers which already have a description.
const descriptions = /* @__PURE__ */ new WeakMap<Element, HTMLElement>();

function describeBy(trigger: Element, host: Element, text?: string | false): string | undefined {
  let node = descriptions.get(trigger);
  if (!text) {
    node?.remove();
    descriptions.delete(trigger);
    return;
  }
  if (!node)
    descriptions.set(
      trigger,
      (node = createAdded(host, 'span', 'description', { id: uniqueId(), hidden: '' })),
    );
  if (node.textContent !== text) node.textContent = text;
  if (rootOf(node) !== rootOf(trigger)) host.append(node);
  return [...tokens(authored(trigger, 'aria-describedby')), node.id].join(' ');
}

/** Silences the browser's own tip, and gives `text` to screen readers and keyboards instead. */
export function prepareTrigger(
  trigger: Element,
  host: Element,
  text: string,
  wantsTabStop: boolean,
): void {
  const own = (attribute: string): string | null => authored(trigger, attribute);
  silenceSvgTitle(trigger);
  const name = isNamedByTitle(trigger) ? '' : nameOf(trigger);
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

  mark(trigger, RECORD, {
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
  mark(trigger, RECORD);
  restoreSvgTitle(trigger);
}
