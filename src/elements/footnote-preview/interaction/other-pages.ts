import { EDITABLE } from '../../../base/element/added.js';
import { warn } from '../../../base/element/warn.js';
import { modulesOf } from '../../../base/input/late-module.js';
import { withoutHash } from '../../../base/links/link.js';
import { windowOf } from '../../../toolkit/nodes/tree.js';
import type { Host } from '../host.js';
import { previewNodes } from './notes/extent.js';
import type * as fetched from './notes/fetched.js';
import type { Note } from './notes/reference.js';

/** Other scripts keep the address of a thumbnail in an attribute of this name. */
const ASKS = '[data-preview=""],[data-preview=true i]';

/** The notes that `data-preview` asks for from other pages. */
export class OtherPages {
  readonly #host: Host;
  /** By address. One that can't be had is `undefined`, and its link is then a plain one. */
  readonly #notes = new Map<string, Note | undefined>();

  constructor(host: Host) {
    this.#host = host;
  }

  /** Whether a link asks for a note from another page, and may get one. */
  serves(link: HTMLAnchorElement): boolean {
    const isAsked = link.closest('[data-preview]')?.matches(ASKS) && !link.closest(EDITABLE);
    if (!isAsked || typeof link.href !== 'string' || link.hasAttribute('download')) return false;
    if (withoutHash(link.href) === withoutHash(link.ownerDocument.URL)) return false;
    const isOwnOrigin = link.origin === windowOf(link).origin;
    if (!isOwnOrigin && link.matches(ASKS))
      warn(this.#host, 'data-preview can show only pages of this origin. Remove it.', link);
    const hasFailed = this.#notes.has(link.href) && !this.#notes.get(link.href);
    return isOwnOrigin && !hasFailed;
  }

  /** Gets the code, but no page. */
  prepare(): Promise<typeof fetched | undefined> {
    return modulesOf<{ pages: typeof fetched }>(this.#host).pages.load(this.#host);
  }

  /** A link's note, if it has come. */
  noteOf(link: HTMLAnchorElement): Note | undefined {
    return this.#notes.get(link.href);
  }

  /** Resolves to nothing if the note can't be had. */
  async fetch(link: HTMLAnchorElement): Promise<Note | undefined> {
    const { href } = link;
    try {
      const found = await (await this.prepare())?.fetchNote(link, previewNodes);
      if (found) this.#notes.set(href, { ...found, isFootnote: false, isFetched: true });
    } catch (error) {
      this.#notes.set(href, undefined);
      const cause = (error as Error).message;
      warn(this.#host, `${href} has no preview, since ${cause}. Correct the link.`, link);
    }
    return this.#notes.get(href);
  }
}
