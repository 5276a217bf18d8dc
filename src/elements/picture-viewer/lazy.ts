import { define } from '../../base/element/define.js';
import { lateModules } from '../../base/input/late-module.js';
import { PictureViewer } from './picture-viewer.js';

define(
  'picture-viewer',
  class extends PictureViewer {
    static modules = lateModules({
      interaction: () => import('./interaction/index.js'),
      films: () => import('../../base/films/index.js'),
    });
  },
);
