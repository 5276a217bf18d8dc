// The source file behind each classic script. The list of elements is read from dist/esm, so that is written first.
import { ELEMENTS } from '../dist/esm/include/elements.js';

export const entriesNamed = (name) =>
  Object.fromEntries(ELEMENTS.map(({ tag }) => [tag, `src/elements/${tag}/${name}.ts`]));

export const ENTRIES = {
  unobtrusive: 'src/index.ts',
  auto: 'src/auto.ts',
  locales: 'src/locales.ts',
  ...entriesNamed('define'),
};
