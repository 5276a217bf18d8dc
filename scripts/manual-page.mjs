// Renders a page of the manual as HTML, for the demo's server and its static build.
import markdownIt from 'markdown-it';
import { posix } from 'node:path';

const markdown = markdownIt({ html: true });

markdown.renderer.rules.heading_open = (tokens, index) => {
  const words = tokens[index + 1].content.toLowerCase().replace(/[^\w -]/g, '');
  return `<${tokens[index].tag} id="${words.replaceAll(' ', '-')}">`;
};
markdown.renderer.rules.table_open = () => '<table data-sortable="false">';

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
<script src="${address('dist/browser/lazy/auto.js')}" data-scope="main" data-use="responsive" defer></script>
<header class="bar">
<a class="name" href="${address(`${demoFolder}/index.html`)}">unobtrusive-elements</a>
<a href="${address('README.md')}#manual">Manual</a>
</header>
<main class="manual">${markdown.render(source)}</main>
</html>
`;
}
