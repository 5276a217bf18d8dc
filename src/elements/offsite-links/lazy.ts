// This element has nothing that can wait.
import './define.js';
