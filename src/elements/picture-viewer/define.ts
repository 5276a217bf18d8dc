import { define } from '../../base/element/define.js';
import { PictureViewer } from './index.js';

define('picture-viewer', PictureViewer);

export * from './index.js';
