import { expect } from '@open-wc/testing';
import { openFrame, serve, until } from './support/page.js';
import { TREES } from './support/tables.js';

const read = async (path) => (await fetch(path)).text();
const blocks = (text, language) =>
  [...text.matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 'gs'))].map(([, code]) => code);
const PAGES = [
  'tasks',
  'sortable-table',
  'values',
  'sort-values',
  'has-tooltip',
  'safe-popup',
  'offsite-links',
  'footnote-preview',
  'picture-viewer',
  'searchable-table',
  'responsive-table',
  'usage',
  'cms',
  'troubleshooting',
  'migration',
  'toolkit',
].map((name) => `/docs/${name}.md`);

describe('the examples in the manual', () => {
  for (const path of ['/README.md', ...PAGES]) {
    it(`run without an error or a warning: ${path}`, async () => {
      const text = await read(path);
      const html = blocks(text, 'html')
        .join('')
        .replace(/src="[^"]*?(\w+\.js)"/g, 'src="/dist/browser/$1"');
      const scripts = blocks(text, 'js').map(
        (code) => `<script type="module">${code};finished++</script>`,
      );
      const { contentWindow: view, contentDocument: doc } = await openFrame(
        await serve(`<!doctype html><html lang="en"><script>var finished = 0, problems = []; onerror = console.warn = (message) => problems.push(message)</script>
          <script type="importmap">{ "imports": { "unobtrusive-elements/toolkit": "/dist/esm/toolkit.js", "unobtrusive-elements/values": "/dist/esm/values.js" } }</script>
          <script type="module">import { receive } from '/dist/esm/toolkit.js'; window.loadRows = console.log = () => {}; receive('title', () => '', { window: parent })</script>
          <script src="/dist/browser/unobtrusive.js"></script>${html}<article><sortable-table>${TREES}</sortable-table></article>${scripts.join('')}`),
      );
      await until(() => view.finished === scripts.length || view.problems.length);
      expect([...view.problems]).to.eql([]);
      expect(doc.querySelector('[data-ue-header]')).not.to.equal(null);
    });
  }

  it('include a bookmarklet that enhances a loaded page', async () => {
    const { contentWindow: view, contentDocument: doc } = await openFrame(await serve(TREES));
    view.location = blocks(await read('/docs/cms.md'), 'text')[0].replace(
      'http://localhost:8000',
      '',
    );
    await until(() => doc.querySelector('button'));
    expect(doc.querySelectorAll('button')).to.have.length(2);
  });
});
