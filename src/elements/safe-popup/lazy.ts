import { define } from '../../base/element/define.js';
import { SafePopup } from './safe-popup.js';

define(
  'safe-popup',
  class extends SafePopup {
    static interaction = (): Promise<unknown> => import('./interaction/index.js');
  },
);
