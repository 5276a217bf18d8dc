// All that this element does is there to be seen at load.
import './define.js';
