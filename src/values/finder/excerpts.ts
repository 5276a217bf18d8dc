// The parts of a cell that could be its value.
import { splitBound } from '../vocabulary/bounds.js';
import { withoutDoubt } from '../vocabulary/doubt.js';

export interface Excerpt {
  text: string;
  /** What follows it. */
  remark: string;
  /** -1 for "before", 1 for "after", and otherwise 0. */
  lean: number;
  /** Whether words run on from it with no punctuation between, as they would in a name. */
  runsOn: boolean;
}

const MAX_ENDS = 9;
const LONGEST = 60;

/** Icons and bars. Signs, currencies and brackets may be part of the value. */
const BADGE = /^(?:(?![▲▼△▽°№])[\p{So}\p{Co}|•·→←]|\ufe0f|\u200d|[#=+]{2,}){1,60} ?/u;

/** Before a space, a bracket or a question mark; before a last word that is joined on; after a Chinese or Korean unit. */
const END = / |[(?]|(?<=\d)(?=\p{L}+(?![\p{L}\d-]))|(?<=\d[年月日時分秒円元人년월일])(?=\D)/gu;
const SET_OFF = /^ ?(?:[(?|/·•:;,]|- )/;

function leadingParts(text: string, lean: number): Excerpt[] {
  const ends = [...text.matchAll(END)].slice(0, MAX_ENDS).map(({ index }) => index);
  const parts = new Set(
    [...ends, text.length].map((end) => text.slice(0, end).replace(/(?: [-|/·•]|[ ,;:?])+$/, '')),
  );
  return [...parts].reverse().flatMap((part) => {
    const rest = text.slice(part.length);
    const runsOn = !!rest && !SET_OFF.test(rest);
    // May Smith is no month, "3 M. Smith" has no million, and "(3) Leeds" is not below zero.
    const isName = runsOn && (!/\d/.test(part) || / [A-Z]\.$|^\(\d+\)$/.test(part));
    // Nor is +1 the value of a phone number.
    const isGroup = /^ \d/.test(rest) && /^[+\d -]+$/.test(part) && !/\p{L}/u.test(rest);
    return part && !isGroup && part.length <= LONGEST && !isName
      ? { text: part, remark: rest, lean, runsOn }
      : [];
  });
}

/** Takes "c.", "before" or "up to" off the front. */
function withoutHedge(text: string): { text: string; lean: number } {
  const [bound, rest] = (/^\D+ /.test(text) && splitBound(text)) || [];
  return bound && text.includes(` ${rest}`)
    ? { text: rest!, lean: bound.side }
    : withoutDoubt(text);
}

/** The whole text first, and then ever shorter parts, with no badge or doubt mark in front and no remark behind. */
export function excerptsOf(whole: string): Excerpt[] {
  // "(1490)" is an accountant's negative, but "[1490]" and "(c. 1490)" are doubtful.
  const bare = whole
    .replace(BADGE, '')
    .replace(/^(?:\[|\((?=\p{L}))([^()[\]]*\d[^()[\]]*)[\])]/u, '$1');
  const { text, lean } = /\d/.test(bare) ? withoutHedge(bare) : { text: bare, lean: 0 };
  const parts = leadingParts(text, lean).filter((part) => part.text !== whole);
  return [{ text: whole, remark: '', lean: 0, runsOn: false }, ...parts];
}

/** What follows a word or two that we don't know. A small bare number there is more likely a note's, or part of a name. */
export function excerptsAfterWords(whole: string): Excerpt[] {
  return [/^[\p{L}\p{M}]+[.:!]? /u, /^(?:[\p{L}\p{M}]+[.:!]? ){2}/u]
    .filter((words) => words.test(whole))
    .flatMap((words) => leadingParts(whole.replace(words, ''), 0))
    .filter(({ text, runsOn }) => /\d/.test(text) && !/^\d{1,3}$|^\(/.test(text) && !runsOn);
}
