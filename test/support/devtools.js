// What only Chromium's DevTools protocol offers: the accessibility tree, touch, media and memory.
import { executeServerCommand } from '@web/test-runner-commands';
import { pointOf } from './input.js';
import { pause } from './page.js';

export const engine = /Firefox/.test(navigator.userAgent)
  ? 'firefox'
  : /Chrome/.test(navigator.userAgent)
    ? 'chromium'
    : 'webkit';

/** A test that needs the DevTools protocol, which Firefox and WebKit don't have. */
export const itWithDevtools = engine === 'chromium' ? it : it.skip;

export const devtools = (method, parameters) =>
  executeServerCommand('devtools', { method, parameters });

/** What a screen reader is told of an element. */
export async function spoken(element) {
  window.inspected = element;
  const { result } = await devtools('Runtime.evaluate', { expression: 'inspected' });
  delete window.inspected;
  const { nodes } = await devtools('Accessibility.getPartialAXTree', {
    objectId: result.objectId,
    fetchRelatives: false,
  });
  const [{ role, name, description }] = nodes;
  return {
    role: role.value,
    name: name?.value.replace(/\s+/g, ' ').trim() ?? '',
    description: description?.value ?? '',
  };
}

export async function touch(target, milliseconds = 0) {
  const [x, y] = pointOf(target);
  await devtools('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }] });
  await pause(milliseconds);
  await devtools('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await pause(80);
}

export async function whilePrinting(check) {
  await devtools('Emulation.setEmulatedMedia', { media: 'print' });
  try {
    await check();
  } finally {
    await devtools('Emulation.setEmulatedMedia', { media: '' });
  }
}
