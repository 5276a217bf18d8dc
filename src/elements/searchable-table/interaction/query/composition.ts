// An input method holds the end of a query until the visitor has chosen what it stands for.
import { spreadOf } from '../../../../values/spread.js';
import type { SearchIndex } from '../rows/search-index.js';
import { compile } from './matcher.js';

const SPACELESS_SCRIPT = /[\u1100-\u11ff\u3040-\u318f\u3400-\u9fff\uac00-\ud7af\uff00-\uffef]/;

/** Whether unfinished text may still turn into other characters, as pinyin, kana and a Korean syllable do. */
export const mayBeConverted = (typed: string, index: SearchIndex): boolean =>
  SPACELESS_SCRIPT.test(typed) ||
  /^(?:zh|ja|ko)\b/.test(index.language) ||
  spreadOf(index.structure.records, 50).some((record) =>
    SPACELESS_SCRIPT.test(index.textOf(record)),
  );

/** What to search for while `typed` is unfinished: itself if it finds something, and otherwise what was `finished` before it. */
export function queryWhileComposing(typed: string, finished: string, index: SearchIndex): string {
  if (!mayBeConverted(typed, index)) return typed;
  const { test } = compile(typed, index);
  return !test || index.structure.records.some(test) ? typed : finished;
}
