import { define } from '../../base/element/define.js';
import { lateModules } from '../../base/input/late-module.js';
import { OffsiteLinks } from './offsite-links.js';

define(
  'offsite-links',
  class extends OffsiteLinks {
    static modules = lateModules({ interaction: () => import('./interaction/index.js') });
  },
);
