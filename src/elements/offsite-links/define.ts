import { define } from '../../base/element/define.js';
import { OffsiteLinks } from './index.js';

define('offsite-links', OffsiteLinks);

export * from './index.js';
