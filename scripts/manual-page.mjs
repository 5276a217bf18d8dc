// Renders a page of the manual as HTML, for the demo's server and its static build.
import markdownIt from 'markdown-it';
import { posix } from 'node:path';

const markdown = markdownIt({ html: true });

markdown.renderer.rules.heading_open = (tokens, index) => {
  const words = tokens[index + 1].content.toLowerCase().replace(/[^\w -]/g, '');
  return `<${tokens[index].tag} id="${words.replaceAll(' ', '-')}">`;
};

/** A cell with more characters than this is an explanation, and keeps a readable width. */
const LONGEST_LABEL = 30;
const { rules } = markdown.renderer;
const renderFence = rules.fence;

// Where the explanations then don't fit, the rows become cards.
rules.table_open = () => '<responsive-table layout="cards"><table data-sortable="false">';
rules.table_close = () => '</table></responsive-table>';
rules.td_open = (tokens, index) =>
  tokens[index + 1].content.length > LONGEST_LABEL ? '<td class="explanation">' : '<td>';
// The demo's copy.js gives each of these its button.
rules.fence = (...parts) =>
  `<div class="sample">${renderFence(...parts).replace('<pre>', '<pre tabindex="0">')}</div>`;

/** `path` and `demoFolder` are from the site's root. */
export function manualPage(source, path, demoFolder) {
  const address = (target) => posix.relative(posix.dirname(path), posix.normalize(target));
  const title = markdown.utils.escapeHtml(source.match(/^# (.*)/)[1].replaceAll('`', ''));
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="${address(`${demoFolder}/picture.svg`)}">
<link rel="stylesheet" href="${address(`${demoFolder}/demo.css`)}">
<script src="${address(`${demoFolder}/theme.js`)}" defer></script>
<script src="${address(`${demoFolder}/copy.js`)}" defer></script>
<script src="${address('dist/browser/responsive-table.js')}" defer></script>
<header class="bar">
<a class="name" href="${address(`${demoFolder}/index.html`)}">unobtrusive-elements</a>
<a href="${address('docs/tasks.md')}">Tasks</a>
<a href="${address('README.md')}#manual">Manual</a>
</header>
<main class="manual">${markdown.render(source)}</main>
</html>
`;
}
