import { openFrame, serve } from './page.js';

export const dialogs = (doc) =>
  [...doc.querySelectorAll('safe-popup')].flatMap((host) => [
    ...(host.shadowRoot?.querySelectorAll('dialog') ?? []),
  ]);

/** A whole page in a frame, and a `querySelector` for it. `part` finds a part of its latest dialog. */
export async function load(
  html,
  { script = 'unobtrusive.js', include = '', headers, ...frame } = {},
) {
  const page = `<!doctype html><html lang="en"><script src="/dist/browser/${script}" ${include}></script>${html}`;
  const iframe = await openFrame(await serve(page, headers), frame);
  const { contentDocument: doc, contentWindow: view } = iframe;
  const events = (type) => {
    const heard = [];
    doc.addEventListener(type, (event) => heard.push(event));
    return heard;
  };
  return Object.assign((selector) => doc.querySelector(selector), {
    doc,
    view,
    events,
    dialog: () => dialogs(doc).at(-1),
    part: (name) => dialogs(doc).at(-1).querySelector(`[part=${name}]`),
  });
}
