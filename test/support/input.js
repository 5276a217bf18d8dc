import { executeServerCommand } from '@web/test-runner-commands';

const input = (...steps) => executeServerCommand('input', steps);

/** A point in the top window: the middle of an element, or `[x, y]` as it is. */
export function pointOf(target) {
  if (Array.isArray(target)) return target.map(Math.round);
  const box = target.getClientRects()[0];
  const frame = target.ownerDocument.defaultView;
  const offset = frame === window ? { x: 0, y: 0 } : frame.frameElement.getBoundingClientRect();
  return pointOf([offset.x + box.x + box.width / 2, offset.y + box.y + box.height / 2]);
}

const holding = (key, steps) => (key ? [['keyDown', key], ...steps, ['keyUp', key]] : steps);

export const hover = (target) => input(['move', ...pointOf(target)]);
export const mouseAway = () => hover([2, 2]);
export const mouseDown = () => input(['down', 0]);
export const mouseUp = () => input(['up', 0]);

export const click = (target, { key, button = 0 } = {}) =>
  input(
    ...holding(key, [
      ['move', ...pointOf(target)],
      ['down', button],
      ['up', button],
    ]),
  );

export const doubleClick = (target) => input(['double', ...pointOf(target)]);

export const press = (key, held) =>
  input(
    ...holding(held, [
      ['keyDown', key],
      ['keyUp', key],
    ]),
  );

export const bringToFront = () => executeServerCommand('front');

export const type = (text) =>
  input(
    ...[...text].flatMap((key) => [
      ['keyDown', key],
      ['keyUp', key],
    ]),
  );
