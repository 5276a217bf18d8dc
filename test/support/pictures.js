import '../../src/index.ts';
import { click } from './input.js';
import { frame, mount, until } from './page.js';

export const file = (size, query = '') => `/pictures/${size}.png${query}`;

/** A picture that is drawn at an eighth of its size. */
export const photo = (name = 'Oak', attributes = '') =>
  `<img id="${name}" alt="${name}" src="${file(`${name}-1600x1200`)}" width="200" height="150" ${attributes}>`;

export const viewer = () =>
  [...document.querySelectorAll('picture-viewer,safe-popup')]
    .map((host) => host.shadowRoot?.querySelector('dialog'))
    .find(Boolean);

export const part = (name) => viewer()?.querySelector(`[part=${name}]`);

export const boxOf = (name) => part(name).getBoundingClientRect();

export async function article(html, attributes = '') {
  const $ = await mount(
    `<picture-viewer ${attributes}><article>${html}</article></picture-viewer>`,
  );
  await until(() => $.all('img:not([loading])').every(({ complete }) => complete));
  await frame();
  await frame();
  return Object.assign($, { element: $('picture-viewer') });
}

/** Waits until the viewer has its file and stands still. */
export const settled = () =>
  until(() => viewer() && !part('loading') && !viewer().getAnimations({ subtree: true })[0]);

export async function opened(html, selector = 'img', attributes = '') {
  const $ = await article(html, attributes);
  await click($(selector));
  await settled();
  return $;
}
