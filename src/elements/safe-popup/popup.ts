import type { Link } from '../../base/links/link.js';
import type { WindowOptions } from './features.js';

/** What is to be opened, and for whom. */
export interface PopupRequest {
  link: Link;
  url: URL;
  options: WindowOptions;
  /** Whether the page is of our own or a trusted origin. */
  isTrusted: boolean;
  /** The link's own policy; empty if it follows the page's. */
  referrerPolicy: string;
  /** Whether the link forbids the page to reach back to ours. */
  cutsOpener: boolean;
  /** The selector of the part of the page to show. Empty for the link's fragment, and absent for the whole page. */
  select?: string;
  /** The click that asks for it, if one does. */
  click?: MouseEvent;
}

/** An open window or dialog. */
export interface Popup {
  /** Where its messages come from. */
  readonly source: Window | null | undefined;
  /** Called once, when it has gone. */
  onclose?: (returnValue?: string) => void;
  /** Shows another page in it, and says whether it could. */
  navigate?(request: PopupRequest): boolean;
  focus(): void;
  close(returnValue?: string): void;
  /** Lets go of it, for good. */
  release(): void;
}
