// Serves whole pages that tests write, with their own headers, bytes and pauses.
import { PassThrough } from 'node:stream';
import { setTimeout } from 'node:timers/promises';

const pages = [];

export const pagesPlugin = {
  name: 'pages',
  executeCommand: ({ command, payload }) =>
    command === 'page' ? `/page/${pages.push(payload) - 1}` : undefined,
};

export function pagesMiddleware(context, next) {
  const page = pages[/^\/page\/(\d+)(?:\.\w+)?$/.exec(context.path)?.[1]];
  if (!page) return next();
  if (page.headers?.location) context.status = 302;
  context.set({ 'content-type': 'text/html; charset=utf-8', ...page.headers });
  const body = (context.body = new PassThrough());
  (async () => {
    for (const [i, chunk] of page.chunks.entries()) {
      if (i) await setTimeout(60);
      body.write(Buffer.from(chunk));
    }
    body.end();
  })();
}
