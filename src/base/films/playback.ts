import { on } from '../../toolkit/events/on.js';
import { adoptStyles } from '../../toolkit/nodes/adopt-styles.js';
import { create, rootOf } from '../../toolkit/nodes/tree.js';
import { swipeOf, type Swipe } from '../modal/swipe.js';
import type { Film } from './film.js';
import { filmStyles } from './styles.js';

export interface PlaybackOptions {
  /** A positioned element in a dialog of ours, which the film fills. */
  parent: HTMLElement;
  name: string;
  /** What a file shows until it plays. */
  poster?: string;
  /** A link to the film's own page. */
  link?: { address: string; text: string };
  failure: string;
  /** Called with the film's width over its height, and again when a file turns out to have another. */
  shaped?(ratio: number): void;
  /** Hears of a swipe on a file's player. A host's frame keeps its touches. */
  swiped?(direction: Swipe): void;
  /** Stops the film and removes it. */
  signal: AbortSignal;
}

const ALLOW = 'autoplay; encrypted-media; fullscreen; picture-in-picture; clipboard-write';
/** All that a player needs, which leaves out steering our page. */
const SANDBOX =
  'allow-scripts allow-same-origin allow-forms allow-presentation allow-popups allow-popups-to-escape-sandbox';
/** A stroke this near the player's foot is for its seek bar. */
const CONTROLS_PIXELS = 72;
const TIMEOUT_MS = 15_000;

/** A film on show. It plays at once. */
export class Playback {
  readonly #film: Film;
  readonly #options: PlaybackOptions;
  readonly #box: HTMLElement;

  constructor(film: Film, options: PlaybackOptions) {
    const { parent, signal } = options;
    this.#film = film;
    this.#options = options;
    this.#box = parent.appendChild(create(parent, 'div', { class: 'film' }));
    signal.addEventListener('abort', adoptStyles(rootOf(parent), filmStyles));
    signal.addEventListener('abort', () => this.#box.remove());
    this.#shape(film.ratio);
    if (film.isWithheld) this.#fail();
    else if (film.isFile) this.#playFile();
    else this.#playHosted();
  }

  /** Plays or pauses a file. */
  toggle(): void {
    const video = this.#box.querySelector('video');
    if (video?.paused) play(video);
    else video?.pause();
  }

  #shape(ratio: number): void {
    this.#box.style.setProperty('--ue-ratio', `${ratio}`);
    this.#options.shaped?.(ratio);
  }

  #playFile(): void {
    const { name, poster, signal } = this.#options;
    const attributes = { part: 'video', controls: '', playsinline: '', 'aria-label': name };
    const video = this.#box.appendChild(create(this.#box, 'video', attributes));
    const shape = (): unknown =>
      video.videoWidth && this.#shape(video.videoWidth / video.videoHeight);
    on(video, 'resize', shape, { signal });
    on(video, 'error', () => this.#fail(), { signal });
    this.#watchSwipes(video);
    if (poster) video.poster = poster;
    video.src = this.#film.src;
    play(video);
    // Otherwise the download goes on.
    signal.addEventListener('abort', () => {
      video.removeAttribute('src');
      video.load();
    });
  }

  #watchSwipes(video: HTMLVideoElement): void {
    const { swiped, signal } = this.#options;
    let start: Touch | undefined;
    const began = ({ touches }: TouchEvent): void => {
      const isOnControls =
        touches[0].clientY > video.getBoundingClientRect().bottom - CONTROLS_PIXELS;
      const isForPlayer =
        isOnControls || touches.length > 1 || video.ownerDocument.fullscreenElement;
      start = isForPlayer ? undefined : touches[0];
    };
    const ended = ({ changedTouches: [end] }: TouchEvent): void => {
      const swipe =
        start && swipeOf({ x: end.clientX - start.clientX, y: end.clientY - start.clientY });
      if (swipe) swiped?.(swipe);
    };
    on(video, 'touchstart', began, { signal, passive: true });
    on(video, 'touchend', ended, { signal });
  }

  #playHosted(): void {
    const { name, signal } = this.#options;
    const { src, referrerPolicy } = this.#film;
    const frame = create(this.#box, 'iframe', {
      part: 'video',
      title: name,
      allow: ALLOW,
      sandbox: SANDBOX,
      referrerpolicy: referrerPolicy,
      src,
    });
    // A frame has no event for most failures, so the link is always there.
    this.#box.append(frame, ...this.#link());
    const timer = setTimeout(() => this.#fail(), navigator.onLine ? TIMEOUT_MS : 0);
    on(frame, 'load', () => navigator.onLine && clearTimeout(timer), { signal });
    signal.addEventListener('abort', () => clearTimeout(timer));
    const blocked = ({ blockedURI, disposition }: SecurityPolicyViolationEvent): void => {
      if (disposition === 'enforce' && blockedURI.startsWith(new URL(src).origin)) this.#fail();
    };
    on(frame.ownerDocument, 'securitypolicyviolation', blocked, { signal });
    // A click gives the player the keys, and we can't hear them there. They come back when the mouse moves off it.
    const dialog = frame.closest('dialog')!;
    const moved = ({ pointerType, target }: PointerEvent): void => {
      const hasKeys = rootOf(frame).activeElement === frame;
      if (hasKeys && pointerType === 'mouse' && target !== frame) dialog.focus();
    };
    on(dialog, 'pointermove', moved, { signal });
  }

  #link(): Element[] {
    const { link } = this.#options;
    if (!link) return [];
    const { referrerPolicy: referrerpolicy } = this.#film;
    const attributes = { part: 'link', href: link.address, target: '_blank', referrerpolicy };
    return [create(this.#box, 'a', attributes, link.text)];
  }

  #fail(): void {
    const hadFocus = this.#box.contains(rootOf(this.#box).activeElement);
    const message = create(this.#box, 'p', { part: 'error', role: 'alert' }, this.#options.failure);
    this.#box.replaceChildren(message, ...this.#link());
    if (hadFocus) this.#box.closest('dialog')!.focus();
  }
}

function play(video: HTMLVideoElement): void {
  // Where the browser refuses to start it, its own play button remains. A bad file fires `error`.
  video.play().catch(() => {});
}
