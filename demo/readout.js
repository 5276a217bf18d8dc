import { cursorPosition, listen, scrollPosition, viewportSize } from '../dist/esm/toolkit.js';

function show(id, measures) {
  document.getElementById(id).textContent = Object.values(measures).map(Math.round).join(' × ');
}

listen(window, 'pointermove', (event) => show('cursor', cursorPosition(event)));
listen(window, 'scroll', () => show('scroll', scrollPosition()));
listen(window, 'resize', () => show('viewport', viewportSize()));
show('scroll', scrollPosition());
show('viewport', viewportSize());
