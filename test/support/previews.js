import '../../src/index.ts';
import { mouseAway } from './input.js';
import { afterTest, mount } from './page.js';

/** The open previews' boxes, the outermost first. */
export const boxes = (root = document) =>
  [...root.querySelectorAll('footnote-preview')].flatMap(
    (host) => host.shadowRoot?.querySelector('[part=preview]') ?? [],
  );

export const copies = () => [...document.querySelectorAll('[data-ue-added=note]')];

export const shownText = () => copies()[0]?.innerText.replace(/\s+/g, ' ').trim();

export async function article(html, attributes = 'show-delay="20" hide-delay="150"') {
  await mouseAway();
  afterTest(() => history.replaceState(null, '', location.pathname + location.search));
  const $ = await mount(
    `<footnote-preview ${attributes}><article style="padding:20px">${html}</article></footnote-preview>`,
  );
  return Object.assign($, { element: $('footnote-preview') });
}
