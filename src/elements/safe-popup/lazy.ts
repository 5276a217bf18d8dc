import { define } from '../../base/element/define.js';
import { lateModules } from '../../base/input/late-module.js';
import { SafePopup } from './safe-popup.js';

define(
  'safe-popup',
  class extends SafePopup {
    static modules = lateModules({
      interaction: () => import('./interaction/index.js'),
      parts: () => import('./interaction/part/index.js'),
      films: () => import('../../base/films/index.js'),
    });
  },
);
