import '../../src/elements/has-tooltip/define.ts';
import { hover, mouseAway } from './input.js';
import { mount, pause, until } from './page.js';

/** The open tips in a document. */
export const tips = (root = document) =>
  [...root.querySelectorAll('has-tooltip')].flatMap((host) => [
    ...(host.shadowRoot?.querySelectorAll('[part=tip]:popover-open') ?? []),
  ]);

export const tip = (root) => tips(root)[0];
export const tipText = () => tip()?.textContent;
export const boxOf = (element) => element.getBoundingClientRect();

export const ABBR = '<abbr title="Naval Construction Contract">NCC</abbr>';

export async function tooltips(html = ABBR, attributes = '') {
  await mouseAway();
  const delays = /delay/.test(attributes) ? '' : 'show-delay="0" hide-delay="60"';
  const $ = await mount(
    `<div style="margin:150px 250px"><button id="start">Start</button><br><br><has-tooltip ${delays} ${attributes}>${html}</has-tooltip></div>`,
  );
  return Object.assign($, { element: $('has-tooltip') });
}

export async function hoverOpen(target) {
  await hover(target);
  await until(() => tip());
}

/** Long enough for a tooltip to have opened or closed, if it was going to. */
export const settle = () => pause(200);
