import { define } from '../../base/element/define.js';
import { FootnotePreview } from './footnote-preview.js';

define(
  'footnote-preview',
  class extends FootnotePreview {
    static interaction = (): Promise<unknown> => import('./interaction/index.js');
  },
);
