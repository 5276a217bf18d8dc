export { PopupBlockedEvent, PopupCloseEvent, PopupMessageEvent, PopupOpenEvent } from './events.js';
export { SafePopup } from './safe-popup.js';
