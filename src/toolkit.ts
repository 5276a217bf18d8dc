export {
  deleteCookie,
  getCookie,
  setCookie,
  type CookieOptions,
} from './toolkit/cookies/cookies.js';
export { emit } from './toolkit/events/emit.js';
export { listen, type EventFor, type Handler } from './toolkit/events/listen.js';
export { defineModifier, type Modifier, type Step } from './toolkit/events/modifiers.js';
export { ready } from './toolkit/events/ready.js';
export {
  receive,
  send,
  type ReceiveOptions,
  type Recipient,
  type SendOptions,
} from './toolkit/frames/messages.js';
export {
  cursorPosition,
  pageRect,
  scrollPosition,
  viewportSize,
  type Point,
  type Rect,
  type Size,
} from './toolkit/geometry/measure.js';
export {
  place,
  type Alignment,
  type Placement,
  type PlaceOptions,
  type Side,
} from './toolkit/geometry/place.js';
export { adoptStyles } from './toolkit/nodes/adopt-styles.js';
export { changeTag } from './toolkit/nodes/change-tag.js';
export { toggle, type ToggleOptions } from './toolkit/nodes/toggle.js';
