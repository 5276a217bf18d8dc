import { define } from '../../base/element/define.js';
import { SafePopup } from './index.js';

define('safe-popup', SafePopup);

export * from './index.js';
