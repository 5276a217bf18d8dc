import { define } from '../../base/element/define.js';
import { FootnotePreview } from './index.js';

define('footnote-preview', FootnotePreview);

export * from './index.js';
