import { define } from '../../base/element/define.js';
import { PictureViewer } from './picture-viewer.js';

define(
  'picture-viewer',
  class extends PictureViewer {
    static interaction = (): Promise<unknown> => import('./interaction/index.js');
  },
);
