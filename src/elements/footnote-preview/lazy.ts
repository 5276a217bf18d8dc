import { define } from '../../base/element/define.js';
import { lateModules } from '../../base/input/late-module.js';
import { FootnotePreview } from './footnote-preview.js';

define(
  'footnote-preview',
  class extends FootnotePreview {
    static modules = lateModules({
      interaction: () => import('./interaction/index.js'),
      pages: () => import('./interaction/notes/fetched.js'),
    });
  },
);
