import { setAttribute } from '../toolkit/nodes/tree.js';

/**
 * Attributes that we set on the author's elements, and the way back.
 *
 * The record of what we changed lives on the element, in a `data-ue-…` attribute (its "ledger"),
 * so that it survives in history snapshots and clones, and separately bundled elements share it.
 */
type Ledger = Record<string, [authored: string | null, ours: string]>;

// A ledger can arrive in anyone's markup, so it must not be able to plant a handler or an address.
const RESTORABLE = /^(aria-[a-z]+|data-ue-[a-z]+|title|tabindex|role|target|rel|rowspan|hidden)$/;
const TOKEN_LIST = /^(rel|aria-.*by)$/;

export const tokens = (list?: string | null): string[] => list?.match(/\S+/g) ?? [];

function readLedger(element: Element, ledgerName: string): Ledger {
  try {
    return Object.fromEntries(
      Object.entries(JSON.parse(element.getAttribute(ledgerName) ?? '{}') as Ledger)
        .filter(([name]) => RESTORABLE.test(name))
        .map(([name, [authored, ours]]) => [name, [authored && `${authored}`, `${ours}`]]),
    );
  } catch {
    return {};
  }
}

// A link's notice may have been appended to a label that a tooltip supplied.
const isOurs = (name: string, value: string | null, ours: string): boolean =>
  value === ours || (name === 'aria-label' && !!value?.startsWith(`${ours} (`));

function authoredValue(element: Element, name: string, entry?: Ledger[string]): string | null {
  const value = element.getAttribute(name);
  if (!entry) return value;
  const [authored, ours] = entry;
  if (isOurs(name, value, ours)) return authored;
  if (!TOKEN_LIST.test(name)) return value;
  const kept = (token: string): boolean =>
    tokens(authored).includes(token) || !tokens(ours).includes(token);
  return tokens(value).filter(kept).join(' ') || null;
}

/** The value that an attribute would have without this ledger's changes. */
export const authored = (element: Element, ledgerName: string, name: string): string | null =>
  authoredValue(element, name, readLedger(element, ledgerName)[name]);

/**
 * Makes `wanted` the whole of this ledger's changes to the element: earlier ones that it leaves out
 * are undone, unless the author has overwritten them. With no `wanted`, the ledger goes too.
 */
export function mark(
  element: Element,
  ledgerName: string,
  wanted?: Record<string, string | false | null | undefined>,
): void {
  const before = readLedger(element, ledgerName);
  const after: Ledger = {};
  for (const name in { ...before, ...wanted }) {
    const original = authoredValue(element, name, before[name]);
    const value = wanted?.[name];
    const isWanted = typeof value === 'string';
    if (isWanted) after[name] = [original, value];
    if (!isWanted) setAttribute(element, name, original);
    else if (before[name]?.[1] !== value || !isOurs(name, element.getAttribute(name), value)) {
      setAttribute(element, name, value);
    }
  }
  setAttribute(element, ledgerName, wanted && JSON.stringify(after));
}
