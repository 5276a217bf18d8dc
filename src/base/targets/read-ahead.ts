import { runInSlices } from './slices.js';

const BATCH_SIZE = 250;

/** Works through a long list in short tasks, for as long as that `isWanted`. `done` is called at the end. */
export function forEachInSlices<Item>(
  items: Item[],
  work: (item: Item) => unknown,
  isWanted: () => boolean,
  done?: () => void,
): void {
  let next = 0;
  runInSlices(() => {
    if (!isWanted()) return false;
    items.slice(next, (next += BATCH_SIZE)).forEach((item) => work(item));
    if (next >= items.length) done?.();
    return next < items.length;
  });
}
