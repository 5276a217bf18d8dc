import { define } from '../../base/element/define.js';
import { SafePopup } from './safe-popup.js';

define('safe-popup', SafePopup);

export * from './index.js';
