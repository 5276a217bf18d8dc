// The shared custom properties, by the manual's own recipes.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  ARTICLE,
  BOOTSTRAP,
  BOXES,
  BRAND,
  ONE_ELEMENT,
  TAILWIND,
} from '../support/themed-page.mjs';
import { serve, visit } from './setup.mjs';

const server = await serve();

async function open(context, html, scheme = 'light') {
  server.pages['/page'] = `<!doctype html><html lang="en"><title>Grants</title>${html}${ARTICLE}`;
  const page = await visit(
    `${server.origin}/page`,
    async (page) => {
      await page.setViewport({ width: 375, height: 900 });
      await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }]);
    },
    { waitUntil: 'networkidle0' },
  );
  context.after(() => page.close());
  await page.waitForSelector('[data-card-part]');
  return page;
}

function lookOf(element, pseudo) {
  const { color, backgroundColor, borderTopColor, borderTopLeftRadius, fontFamily } =
    getComputedStyle(element, pseudo);
  return { color, backgroundColor, borderTopColor, borderTopLeftRadius, fontFamily };
}

async function lookOfBox(page, name) {
  const [selector, show] = BOXES[name];
  await show(page);
  const look = await (await page.waitForSelector(selector, { visible: true })).evaluate(lookOf);
  if (name !== 'field') await page.keyboard.press('Escape');
  return look;
}

/** How an ordinary element in the article looks with the shared properties. */
async function intendedLook(page) {
  const probe = await page.evaluateHandle(() => {
    const probe = document.querySelector('h1').appendChild(document.createElement('i'));
    probe.style.cssText = `color:var(--unobtrusive-text,red);background:var(--unobtrusive-surface,red);border:1px solid var(--unobtrusive-border-color,red);
      border-radius:var(--unobtrusive-radius,99px);font-family:var(--unobtrusive-font,red);outline-color:var(--unobtrusive-accent,red)`;
    return probe;
  });
  const look = await probe.evaluate(lookOf);
  const accent = await probe.evaluate((node) => getComputedStyle(node).outlineColor);
  assert.doesNotMatch(
    JSON.stringify([look, accent]),
    /255, 0, 0|99px|"red"/,
    'A property has no value.',
  );
  return { look, accent };
}

const THEMES = {
  'ten lines': () => `<style>${BRAND}</style>`,
  Bootstrap: (scheme) =>
    `<link rel="stylesheet" href="/node_modules/bootstrap/dist/css/bootstrap.min.css"><style>${BOOTSTRAP}</style><body data-bs-theme="${scheme}" class="p-5">`,
  Tailwind: () =>
    `<script src="/node_modules/@tailwindcss/browser/dist/index.global.js"></script><style type="text/tailwindcss">${TAILWIND}</style><body class="p-12">`,
};

for (const [name, head] of Object.entries(THEMES)) {
  test(`the recipe for ${name} brands all eight elements, in light and in dark`, async (context) => {
    const surfaces = new Set();
    for (const scheme of ['light', 'dark']) {
      const page = await open(context, head(scheme), scheme);
      const { look, accent } = await intendedLook(page);
      surfaces.add(look.backgroundColor);
      for (const box of ['field', 'tip', 'note', 'dialog'])
        assert.deepEqual(await lookOfBox(page, box), look, box);
      assert.equal((await lookOfBox(page, 'viewer')).fontFamily, look.fontFamily);
      for (const [selector, pseudo] of [
        ['th button'],
        ['#away', '::after'],
        ['a.popup', '::after'],
      ])
        assert.equal((await page.$eval(selector, lookOf, pseudo)).color, accent, selector);
      const card = await page.$eval('tbody tr', lookOf);
      assert.deepEqual(
        [card.borderTopColor, card.borderTopLeftRadius],
        [look.borderTopColor, look.borderTopLeftRadius],
      );
      assert.deepEqual(page.problems, []);
    }
    assert.equal(surfaces.size, 2);
  });
}

test('a tooltip can be read with neither, or just one, of the shared colours', async (context) => {
  const colours = [];
  for (const rule of ['', '--unobtrusive-surface:#eee', '--unobtrusive-text:#111']) {
    const { color, backgroundColor } = await lookOfBox(
      await open(context, `<style>:root{${rule}}</style>`),
      'tip',
    );
    colours.push(`${color} on ${backgroundColor}`);
  }
  assert.deepEqual(colours, [
    'rgb(255, 255, 255) on rgb(34, 37, 43)',
    'color(srgb 0 0 0) on rgb(238, 238, 238)',
    'rgb(17, 17, 17) on color(srgb 1 1 1)',
  ]);
});

test('an element’s own property wins, and a control is hidden with its label', async (context) => {
  const page = await open(context, `<style>${BRAND}${ONE_ELEMENT}</style>`);
  assert.equal((await lookOfBox(page, 'tip')).backgroundColor, 'rgb(34, 34, 34)');
  await page.setViewport({ width: 1280, height: 900 });
  await page.waitForSelector('>>> [part~=filter]', { visible: true });
  const isShown = (selector) => page.$eval(selector, (node) => node.checkVisibility());
  assert.equal(await isShown('>>> [part~=page-size-control] [part~=label]'), false);
  assert.equal(await isShown('>>> [part~=ellipsis]'), false);
});
