import type { Inputs } from '../../../base/input/inputs.js';
import type { Picture } from '../../../base/pictures/sources.js';
import type { Host } from '../host.js';
import { galleryOf } from './gallery.js';
import { Viewer } from './viewer.js';

export interface ViewerContext {
  host: Host;
  /** All that open, in the page's order. */
  pictures(): Picture[];
}

export interface Viewers {
  /** Says whether it opened. `click` is the one that asks for it. */
  open(picture: Picture, click?: MouseEvent): boolean;
  close(): void;
}

export function start({ host, pictures }: ViewerContext, { signal }: Inputs): Viewers {
  let viewer: Viewer | undefined;
  const close = (): void => viewer?.close();
  signal.addEventListener('abort', close);
  return {
    close,
    open(picture, click) {
      close();
      const gallery = galleryOf(picture, pictures(), !!host.single);
      if (!gallery.includes(picture)) return false;
      viewer = new Viewer(host, gallery, picture, click, () => (viewer = undefined));
      return true;
    },
  };
}
