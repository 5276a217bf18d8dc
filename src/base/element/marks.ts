import { setAttribute } from '../../toolkit/nodes/tree.js';

/**
 * Attributes that we set on the author's elements, and the way back.
 *
 * The record of what we changed lives on the element, in a `data-ue-…` attribute (its undo record),
 * so that it survives in history snapshots and clones, and separately bundled elements share it.
 * To keep marks on a changing set of elements, see `mark-set.ts`.
 */
type UndoRecord = Record<string, [authored: string | null, ours: string]>;

// A record can arrive in anyone's markup, so it must not be able to plant a handler or an address.
const RESTORABLE =
  /^(aria-[a-z]+|data-ue-[a-z]+|title|alt|tabindex|role|target|rel|(row|col)?span|hidden)$/;
const TOKEN_LIST = /^(rel|aria-.*by)$/;

export const tokens = (list?: string | null): string[] => list?.match(/\S+/g) ?? [];

function readRecord(element: Element, recordName: string): UndoRecord {
  const text = element.getAttribute(recordName);
  if (!text) return {};
  try {
    return Object.fromEntries(
      Object.entries(JSON.parse(text) as UndoRecord)
        .filter(([name]) => RESTORABLE.test(name))
        .map(([name, [authored, ours]]) => [name, [authored && `${authored}`, `${ours}`]]),
    );
  } catch {
    return {};
  }
}

function authoredValue(
  value: string | null,
  name: string,
  entry?: UndoRecord[string],
): string | null {
  if (!entry) return value;
  const [authored, ours] = entry;
  if (value === ours) return authored;
  if (!TOKEN_LIST.test(name)) return value;
  const kept = (token: string): boolean =>
    tokens(authored).includes(token) || !tokens(ours).includes(token);
  return tokens(value).filter(kept).join(' ') || null;
}

/** The value that an attribute would have without our changes. */
export function authored(element: Element, name: string): string | null {
  let value = element.getAttribute(name);
  // We add and replace attributes, but never remove one.
  if (value === null) return null;
  for (const recordName of element.getAttributeNames()) {
    const isRecord =
      recordName.startsWith('data-ue-') && element.getAttribute(recordName)!.includes(`"${name}":`);
    if (isRecord) value = authoredValue(value, name, readRecord(element, recordName)[name]);
  }
  return value;
}

/**
 * Makes `wanted` the whole of this record's changes to the element: earlier ones that it leaves out
 * are undone, unless the author has overwritten them. With no `wanted`, the record goes too.
 */
export function mark(
  element: Element,
  recordName: string,
  wanted?: Record<string, string | false | null | undefined>,
): void {
  if (!wanted && !element.hasAttribute(recordName)) return;
  const before = readRecord(element, recordName);
  const after: UndoRecord = {};
  for (const name in { ...before, ...wanted }) {
    const original = authoredValue(element.getAttribute(name), name, before[name]);
    const value = wanted?.[name];
    const isWanted = typeof value === 'string';
    if (isWanted) after[name] = [original, value];
    setAttribute(element, name, isWanted ? value : original);
  }
  setAttribute(element, recordName, wanted && JSON.stringify(after));
}
