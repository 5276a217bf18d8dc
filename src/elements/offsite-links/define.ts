import { define } from '../../base/element/define.js';
import { OffsiteLinks } from './offsite-links.js';

define('offsite-links', OffsiteLinks);

export * from './index.js';
