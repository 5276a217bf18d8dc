export { deleteCookie, getCookie, setCookie, type CookieOptions } from './cookies/cookies.js';
export { emit } from './events/emit.js';
export { listen, type EventFor, type Handler } from './events/listen.js';
export { defineModifier, type Modifier, type Step } from './events/modifiers.js';
export { ready } from './events/ready.js';
export {
  receive,
  send,
  type ReceiveOptions,
  type Recipient,
  type SendOptions,
} from './frames/messages.js';
export {
  cursorPosition,
  pageRect,
  scrollPosition,
  viewportSize,
  type Point,
  type Rect,
  type Size,
} from './geometry/measure.js';
export {
  place,
  type Alignment,
  type Placement,
  type PlaceOptions,
  type Side,
} from './geometry/place.js';
export { adoptStyles } from './nodes/adopt-styles.js';
export { changeTag } from './nodes/change-tag.js';
export { toggle, type ToggleOptions } from './nodes/toggle.js';
