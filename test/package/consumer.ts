// What a project that has installed the package writes. scripts/check-package.mjs compiles it there.
import 'unobtrusive-elements';
import { HasTooltip } from 'unobtrusive-elements/has-tooltip/class';
import 'unobtrusive-elements/locales/de';
import { registerKind } from 'unobtrusive-elements/sortable-table';
import { listen } from 'unobtrusive-elements/toolkit';
import { sortValues } from 'unobtrusive-elements/values';

registerKind({ name: 'length', detect: false, read: (text) => text.length });

export const files: { size: string }[] = sortValues([{ size: '2 MB' }], { by: 'size' });
// @ts-expect-error The items have no such property.
export const mistaken = () => sortValues(files, { by: 'weight' });

export const tip: HasTooltip | null = document.querySelector('has-tooltip');
export const sort = (): Promise<boolean> => document.querySelector('sortable-table')!.sort(0);

document.addEventListener('popup-message', (event) => event.origin.length);
listen(document, 'table-sorted:once', (event) => event.kind?.length);
listen(document, 'keydown:relay(a:hover):throttle(5)', function (event) {
  return this.tagName + event.key;
});
// @ts-expect-error A click has no key.
listen(document, 'click:once', (event) => event.key);
