import { define } from '../../base/element/define.js';
import { OffsiteLinks } from './offsite-links.js';

define(
  'offsite-links',
  class extends OffsiteLinks {
    static interaction = (): Promise<unknown> => import('./interaction/index.js');
  },
);
