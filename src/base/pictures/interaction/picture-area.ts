import { on } from '../../../toolkit/events/on.js';
import type { Point, Rect, Size } from '../../../toolkit/geometry/measure.js';
import { create, windowOf } from '../../../toolkit/nodes/tree.js';
import { isSideways, swipeOf, type Swipe } from '../../modal/swipe.js';
import { STILL, watchGestures, type Drag } from './gestures.js';
import { loadImage, type ImageFile, type Slide } from './slide.js';
import { fit, FITTED, needsScrolling, pan, zoomAbout, type Bounds, type Zoom } from './zoom.js';

export interface AreaOptions {
  /** The part name of the picture. */
  part: string;
  /** Set for the viewer, where a very long picture is read by scrolling however small its thumbnail is. */
  fillsScreen?: boolean;
  signal: AbortSignal;
  /** Called when `status`, `isZoomed` or `isReduced` may have changed. */
  changed(): void;
  swiped(direction: Swipe): void;
  clickedGround?(event: MouseEvent): void;
}

const KEY_PIXELS = 80;
const PAGE_SHARE = 0.875;
const KEY_FACTOR = 1.5;
/** A picture that is let go in motion goes on as far as it would in this time. */
const GLIDE_MS = 120;
const TO_TOP = { x: 0, y: Infinity };
const MOTION = { duration: 180, easing: 'ease-out' };
const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: { x: KEY_PIXELS, y: 0 },
  ArrowRight: { x: -KEY_PIXELS, y: 0 },
  ArrowUp: { x: 0, y: KEY_PIXELS },
  ArrowDown: { x: 0, y: -KEY_PIXELS },
};

/** Shows one picture at a time, fitted to an element, and lets the visitor zoom and pan it. */
export class PictureArea {
  status: 'loading' | 'loaded' | 'failed' = 'loading';
  readonly #area: HTMLElement;
  readonly #options: AreaOptions;
  readonly #image: HTMLImageElement;
  #picture: HTMLImageElement | SVGSVGElement;
  #slide?: Slide;
  /** The picture's own size, as far as it is known. */
  #size?: Size;
  #bounds?: Bounds;
  #zoom = FITTED;
  /** Where the picture is on the screen. During a swipe, that is beside its place. */
  #drawn = FITTED;
  #animation?: Animation;
  /** Whether the picture fills the width, and is too long for the height. */
  #scrolls = false;
  /** Until the visitor moves it, such a picture shows its top. */
  #isUnmoved = true;

  constructor(area: HTMLElement, options: AreaOptions) {
    const { signal } = options;
    this.#area = area;
    this.#options = options;
    this.#picture = this.#image = create(area, 'img', { draggable: 'false' });
    watchGestures(
      area,
      {
        tap: (event) => this.#tapped(event),
        drag: (drag) => this.#dragged(drag),
        release: (drag) => this.#released(drag),
        scroll: (step) => {
          if (this.#scrolls) this.#panBy(step);
          return this.#scrolls;
        },
        pinch: (factor, middle, step) => {
          this.#panBy(step);
          this.#zoomTo(this.#zoom.scale * factor, middle);
        },
      },
      signal,
    );
    // A change of size within the observer's own call would be reported to the page as an error.
    const observer = new ResizeObserver(() => requestAnimationFrame(() => this.#layOut()));
    observer.observe(area);
    signal.addEventListener('abort', () => {
      observer.disconnect();
      this.#slide = undefined;
    });
  }

  get isZoomed(): boolean {
    return this.#zoom.scale > 1;
  }

  /** Whether the picture has to shrink to fit. */
  get isReduced(): boolean {
    return this.#fullScale > 1.01;
  }

  show(slide: Slide, alt: string): void {
    const { file, preview, drawing, size, background, colorScheme } = (this.#slide = slide);
    this.#animation?.cancel();
    this.#zoom = FITTED;
    this.#isUnmoved = true;
    this.status = file ? 'loading' : 'loaded';
    this.#picture = drawing ?? this.#image;
    this.#picture.setAttribute('part', this.#options.part);
    this.#picture.setAttribute(drawing ? 'aria-label' : 'alt', alt);
    Object.assign(this.#picture.style, { background, colorScheme });
    // Otherwise the last picture would stay until this one has come.
    this.#image.removeAttribute('src');
    if (file) loadImage(this.#image, preview ?? file);
    this.#area.replaceChildren(this.#picture);
    this.#resize(size);
    if (file) this.#fetch(slide, file);
  }

  /** Leaves only the ground, which still takes swipes and taps. */
  clear(): void {
    this.#slide = undefined;
    this.#zoom = FITTED;
    this.status = 'loaded';
    this.#area.replaceChildren();
    this.#resize();
  }

  /** Lets the picture grow out of its place on the page. */
  growFrom({ x, y, width, height }: Rect): void {
    if (!this.#bounds || !width) return;
    const { fitted } = this.#bounds;
    const scale = Math.min(width / fitted.width, height / fitted.height);
    const middle = this.#fromMiddle({ x: x + width / 2, y: y + height / 2 });
    this.#animateFrom({ ...middle, scale });
  }

  /** Goes to the picture's full size, or back. */
  toggleZoom(at?: Point): void {
    const full = this.#fullScale;
    // A dense screen shows every pixel of a large photograph well before its full size.
    const sharp = Math.min(full, Math.max(2.5, full / windowOf(this.#area).devicePixelRatio));
    const closer = full < 1.2 ? 2 : sharp;
    const before = this.#drawn;
    this.#zoomTo(this.isZoomed ? 1 : closer, at);
    // The motion shows where the point that was pressed has gone.
    if (at) this.#animateFrom(before);
  }

  /** Zooms or pans for a key, and says whether it was one for that. */
  handleKey(event: KeyboardEvent): boolean {
    if (event.ctrlKey || event.metaKey || event.altKey) return false;
    const step = (this.isZoomed && ARROWS[event.key]) || this.#scrollStep(event);
    const factor = { '+': KEY_FACTOR, '=': KEY_FACTOR, '-': 1 / KEY_FACTOR, 0: 0 }[event.key];
    if (step) this.#panBy(step);
    else if (factor === undefined) return false;
    else this.#zoomTo(this.#zoom.scale * factor);
    event.preventDefault();
    return true;
  }

  /** At either end, a key that would scroll is left to the gallery. */
  #scrollStep({ key, target }: KeyboardEvent): Point | undefined {
    if (!this.#scrolls || (key === ' ' && (target as Element).matches('button'))) return;
    const page = this.#bounds!.area.height * PAGE_SHARE;
    const y = {
      ArrowUp: KEY_PIXELS,
      ArrowDown: -KEY_PIXELS,
      PageUp: page,
      PageDown: -page,
      ' ': -page,
    }[key];
    const step = { x: 0, y: y ?? 0 };
    return pan(this.#zoom, step, this.#bounds!).y === this.#zoom.y ? undefined : step;
  }

  get #fullScale(): number {
    return this.#bounds ? this.#size!.width / this.#bounds.fitted.width : 1;
  }

  #fetch(slide: Slide, file: ImageFile): void {
    const loader = loadImage(create(this.#area, 'img'), file);
    const settle = (hasFailed: boolean): void => {
      if (slide !== this.#slide) return;
      this.status = hasFailed ? 'failed' : 'loaded';
      if (hasFailed && !slide.preview) this.#image.remove();
      if (hasFailed) return this.#resize(slide.size);
      loadImage(this.#image, file);
      const { naturalWidth: width, naturalHeight: height } = loader;
      this.#resize(width ? { width, height } : (slide.size ?? { width: 300, height: 150 }));
    };
    if (loader.complete && loader.naturalWidth) settle(false);
    else for (const type of ['load', 'error']) on(loader, type, () => settle(type === 'error'));
  }

  #resize(size?: Size): void {
    const { style } = this.#area;
    this.#size = size;
    // For a dialog that takes its size from the picture.
    style.setProperty('--ue-picture-width', size ? `${size.width}px` : null);
    style.setProperty('--ue-picture-ratio', size ? `${size.width / size.height}` : null);
    this.#area.toggleAttribute('data-scalable', this.#isScalable);
    this.#layOut();
  }

  /** A preview stands in for a file that is likely to fill the area. */
  get #isScalable(): boolean {
    return !!this.#slide?.isVector || this.status === 'loading';
  }

  #layOut(): void {
    const { width, height } = windowOf(this.#area).getComputedStyle(this.#area);
    const area = { width: parseFloat(width), height: parseFloat(height) };
    const size = area.width && area.height ? this.#size : undefined;
    this.#picture.style.display = size ? '' : 'none';
    this.#bounds = undefined;
    this.#scrolls = false;
    if (size) {
      const pageWidth = this.#slide?.pageWidth ?? 0;
      const whole = fit(size, area, this.#isScalable ? Infinity : 1);
      const wide = fit(size, { ...area, height: Infinity }, Math.max(1, pageWidth / size.width));
      this.#scrolls =
        needsScrolling(size, whole, pageWidth, this.#options.fillsScreen) &&
        wide.height > area.height + 1;
      const fitted = this.#scrolls ? wide : whole;
      this.#bounds = { area, fitted, maxScale: Math.max(4, (2 * size.width) / fitted.width) };
      this.#zoom = pan(this.#zoom, this.#isUnmoved ? TO_TOP : STILL, this.#bounds);
    }
    this.#draw(this.#zoom);
    this.#options.changed();
  }

  #fromMiddle(point: Point): Point {
    const { x, y, width, height } = this.#area.getBoundingClientRect();
    return { x: point.x - x - width / 2, y: point.y - y - height / 2 };
  }

  #zoomTo(scale: number, at?: Point): void {
    if (!this.#bounds) return;
    const wasZoomed = this.isZoomed;
    this.#isUnmoved = false;
    // Steps in and out don't cancel exactly.
    const wanted = scale < 1.001 ? 1 : scale;
    this.#zoom = zoomAbout(this.#zoom, wanted, at ? this.#fromMiddle(at) : STILL, this.#bounds);
    this.#animation?.cancel();
    this.#draw(this.#zoom);
    if (wasZoomed !== this.isZoomed) this.#options.changed();
  }

  #panBy(step: Point): void {
    this.#isUnmoved = false;
    if (this.#bounds) this.#zoom = pan(this.#zoom, step, this.#bounds);
    this.#animation?.cancel();
    this.#draw(this.#zoom);
  }

  #draw(zoom: Zoom): void {
    this.#drawn = zoom;
    this.#area.toggleAttribute('data-zoomed', this.isZoomed);
    if (!this.#bounds) return;
    // Unlike a transform, a real size keeps a drawing sharp in every browser.
    const { area, fitted } = this.#bounds;
    const [width, height] = [fitted.width * zoom.scale, fitted.height * zoom.scale];
    const left = zoom.x + (area.width - width) / 2;
    const top = zoom.y + (area.height - height) / 2;
    for (const [name, pixels] of Object.entries({ left, top, width, height }))
      this.#picture.style.setProperty(name, `${pixels.toFixed(3)}px`);
  }

  #animateFrom({ x, y, scale }: Zoom): void {
    if (windowOf(this.#area).matchMedia('(prefers-reduced-motion)').matches) return;
    const to = this.#drawn;
    const transform = `translate(${x - to.x}px,${y - to.y}px) scale(${scale / to.scale})`;
    this.#animation = this.#picture.animate({ transform, offset: 0 }, MOTION);
  }

  #tapped(event: MouseEvent): void {
    if (event.target === this.#area) this.#options.clickedGround?.(event);
    else if (!(event.target as Element).closest('a')) this.toggleZoom(event);
  }

  #dragged({ step, total, isMouse }: Drag): void {
    if (this.isZoomed || (this.#scrolls && !isSideways(total))) this.#panBy(step);
    else if (isMouse) return;
    else if (isSideways(total)) this.#draw({ ...this.#zoom, x: total.x });
    else this.#draw({ ...FITTED, y: Math.max(0, total.y) });
  }

  #released(drag?: Drag): void {
    if (drag?.isMouse) return;
    const { total = STILL, velocity = STILL } = drag ?? {};
    const before = this.#drawn;
    this.#panBy({ x: velocity.x * GLIDE_MS, y: velocity.y * GLIDE_MS });
    this.#animateFrom(before);
    const hasPanned = this.isZoomed || (this.#scrolls && !isSideways(total));
    const swipe = !hasPanned && swipeOf(total);
    if (swipe) this.#options.swiped(swipe);
  }
}
