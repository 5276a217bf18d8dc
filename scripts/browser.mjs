// A real Chromium and a loopback file server, for the system tests, the benchmark and the scripts.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { chromiumArguments, chromiumPath } from './programs.mjs';

export const TYPES = {
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.webm': 'video/webm',
  '.json': 'application/json',
};

export const launch = (options) =>
  puppeteer.launch({ executablePath: chromiumPath(), args: chromiumArguments, ...options });

/** Serves a folder, and any `pages` (path to HTML) that are set on the result. Its `intercept` may answer first, and says if it has. */
export async function serveFolder(folder = '.') {
  const pages = {};
  const server = createServer(async ({ url }, response) => {
    const { pathname } = new URL(url, 'http://localhost');
    if (await served.intercept?.(pathname, response)) return;
    const file = join(folder, decodeURIComponent(pathname).replace(/\/$/, '/index.html'));
    const body = pages[pathname] ?? (await readFile(file).catch(() => undefined));
    response.writeHead(body === undefined ? 404 : 200, {
      'content-type': TYPES[extname(file)] ?? 'text/html; charset=utf-8',
    });
    response.end(body);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const served = {
    pages,
    origin: `http://127.0.0.1:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
  };
  return served;
}
