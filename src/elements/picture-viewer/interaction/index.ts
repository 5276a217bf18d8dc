import type { Inputs } from '../../../base/input/inputs.js';
import type { Picture } from '../../../base/pictures/sources.js';
import { galleryOf } from './gallery.js';
import { Viewer, type ViewerContext } from './viewer.js';

export type { ViewerContext };

export interface Viewers {
  /** Says whether it opened. `click` is the one that asks for it. */
  open(picture: Picture, click?: MouseEvent): boolean;
  close(): void;
}

export function start(context: ViewerContext, { signal }: Inputs): Viewers {
  const { host, pictures, judging } = context;
  let viewer: Viewer | undefined;
  const close = (): void => viewer?.close();
  signal.addEventListener('abort', close);
  return {
    close,
    open(picture, click) {
      close();
      const gallery = galleryOf(picture, pictures(), !!host.single, judging);
      if (!gallery.includes(picture)) return false;
      viewer = new Viewer(context, gallery, picture, click, () => (viewer = undefined));
      return true;
    },
  };
}
