import { define } from '../../base/element/define.js';
import { FootnotePreview } from './footnote-preview.js';

define('footnote-preview', FootnotePreview);

export * from './index.js';
