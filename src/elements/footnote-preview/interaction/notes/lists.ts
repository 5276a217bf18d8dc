// Judges the list that a link leads into. One entry is weak evidence, so its neighbours, heading and incoming links are weighed.
import { ADDED } from '../../../../base/element/added.js';
import { inDocumentOrder, rootOf } from '../../../../toolkit/nodes/tree.js';
import { CANDIDATE } from '../../host.js';
import { BLOCK, HEADING, wordsOf } from './extent.js';
import type { Anchor } from './links.js';
import { appearanceOf, isInRowOfLinks } from './marks.js';

// Model-translated.
const TITLE = new RegExp(
  `^[\\dA-Z.\\s]*?(?:(?:normative|informative|selected|other)\\s+)?(?:${`references|bibliography|(?:foot|end)?notes|works cited|literature(?: cited)?|citations|sources
    literatur(?:verzeichnis)?|quellen|anmerkungen|fußnoten|einzelnachweise|références|bibliographie|referencias|bibliograf[ií]a|notas
    referências|note|riferimenti(?: bibliografici)?|literatuur|referenties|noten|referenser|przypisy|kaynakça|kaynaklar
    (?:список )?литератур[аы]|примечания|参考文献|參考文獻|脚注|注釈|注释|참고\\s?문헌|각주|المراجع`.replace(
    /\n\s*/g,
    '|',
  )})(?:\\s+(?:and|&)\\s+\\w+)?[\\s:¶§#]*$`,
  'iu',
);
const NAME = /footnotes?|endnotes?|bibliograph|biblist|references|ref-?list|citations/i;
const LEVELS = 4;

/** The block of one entry: the outermost that holds the target and is one of several like it. */
function entryOf(target: Element): Element {
  const first = target.closest(BLOCK) ?? target;
  // An anchor may stand between the entries, before its own.
  const start =
    first.querySelector(BLOCK) && first !== target && !wordsOf(target)
      ? (target.nextElementSibling ?? first)
      : first;
  let entry = start;
  for (let level = 0; level < LEVELS && entry.parentElement; level++, entry = entry.parentElement) {
    if (entry.matches('li,dt,tr') || siblingsLike(entry).length > 1) return entry;
  }
  return start;
}

/** An entry, and the like blocks around it up to a heading. */
function siblingsLike(entry: Element): Element[] {
  const like = [entry];
  for (const side of ['previousElementSibling', 'nextElementSibling'] as const) {
    for (let other = entry[side]; other && !other.matches(`hr,${HEADING}`); other = other[side]) {
      const isAnchor = other.matches('a') && !wordsOf(other);
      if (
        isAnchor ||
        (other.localName === entry.localName && other.classList[0] === entry.classList[0])
      )
        like.push(other);
    }
  }
  return like;
}

/** Whether the page calls the list around an entry its notes or references: by a heading, a class or a role. */
function isNamedList(entry: Element, own: Anchor): boolean {
  let box: Element | null = entry;
  for (
    let level = 0;
    box && level < LEVELS && !box.matches('body,main,article');
    level++, box = box.parentElement
  ) {
    if (NAME.test(`${box.className} ${box.getAttribute('role')} ${box === entry ? '' : box.id}`))
      return true;
    for (let before = box.previousElementSibling; before; before = before.previousElementSibling) {
      // A heading over the text that has the link is that text's, as in a post called "Notes".
      if (box !== entry && before.contains(own)) break;
      const heading = before.matches(HEADING)
        ? before
        : before.querySelector(
            `:scope>:is(${HEADING}):first-child:last-child,.titlepage :is(${HEADING})`,
          );
      if (TITLE.test((heading ?? before).textContent!.trim().slice(0, 80))) return true;
      // References may be divided under headings of their own, inside one that names them all.
      if (heading && !box.parentElement?.matches('section')) return false;
      if (heading) break;
    }
  }
  return false;
}

/** Whether an id stands for its entry, and not for something inside, such as a table's own note. */
function namesEntry(entry: Element, named: Element): boolean {
  const range = entry.ownerDocument.createRange();
  range.setStart(entry, 0);
  range.setEndBefore(named);
  return !/\p{L}{2}/u.test(`${range}`);
}

/** The links from outside some entries to them. */
function linksInto(entries: Element[]): Anchor[] {
  const named = entries.flatMap((entry) => [
    entry,
    ...[...entry.querySelectorAll('[id],a[name]')].filter(
      (inner) => entry.matches('li') || namesEntry(entry, inner),
    ),
  ]);
  const hashes = new Set(
    named
      .map((each) => each.id || each.getAttribute('name'))
      .flatMap((id) => (id ? [`#${id}`, `#${encodeURIComponent(id)}`] : [])),
  );
  const list = entries[0].parentElement!;
  return [...rootOf(list).querySelectorAll<Anchor>(CANDIDATE)].filter(
    (link) =>
      hashes.has(link.hash) && inDocumentOrder(link, entries[0]) < 0 && !link.closest(ADDED),
  );
}

/** Whether a link's target is an entry in a list of notes or references. */
export function isInListOfNotes(target: Element, own: Anchor): boolean {
  const entry = entryOf(target);
  if (isNamedList(entry, own)) return true;
  // Adjacent blocks prove little, so outside a real list the link must also look like a reference.
  const looksThePart = appearanceOf(own) || wordsOf(own).length <= 3;
  if (!looksThePart && !entry.matches('li,dt')) return false;
  const entries = siblingsLike(entry);
  const links = linksInto(entries).filter((link) => !isInRowOfLinks(link));
  const appearances = links.map(appearanceOf);
  const cited = new Set(links.filter((_, i) => appearances[i]).map(({ hash }) => hash));
  const isList = entry.matches('li,dt') || entries.length > 1;
  // The entries count as notes only if at least half of the links to them look like references.
  const agrees = appearances.filter(Boolean).length * 2 >= links.length;
  return (
    isList &&
    agrees &&
    (appearances.includes('mark') || cited.size > 1 || (cited.size === 1 && endsPage(entries)))
  );
}

/** Whether next to nothing follows a list in its article. Steps and clauses have the rest of the text after them. */
function endsPage([entry]: Element[]): boolean {
  const list = entry.closest('ol,ul,dl');
  const range = entry.ownerDocument.createRange();
  if (!list) return false;
  range.selectNodeContents(list.closest('article,main,body') ?? list.parentNode!);
  range.setStartAfter(list);
  return !/\p{L}/u.test(`${range}`);
}
