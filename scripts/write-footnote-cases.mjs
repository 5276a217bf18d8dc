// Runs real generators on one small text, and writes their output to test/cases/footnotes.json.
import markdownIt from 'markdown-it';
import footnotes from 'markdown-it-footnote';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { requireProgram } from './programs.mjs';

const MARKDOWN = `# Title

First[^a] and second[^b] and again[^a].

[^a]: Alpha note with [a link](https://other.example/).

[^b]: Beta note.

    Second paragraph.
`;
const RST = `First [#a]_ and second [#b]_ and again [#a]_.

.. [#a] Alpha note with \`a link <https://other.example/>\`_.
.. [#b] Beta note.

   Second paragraph.
`;
const ASCIIDOC =
  'First footnote:a[Alpha note with https://other.example/[a link].] and second footnote:[Beta note. Second paragraph.] and again footnote:a[].';

const run = (name, debianPackage, parameters, input) =>
  execFileSync(
    requireProgram({ title: name, names: [name], packages: [debianPackage] }),
    parameters,
    { input, encoding: 'utf8' },
  );
const bodyOf = (page) => /<body>(.*)<\/body>/s.exec(page)[1];

function hugo() {
  const site = mkdtempSync(join(tmpdir(), 'unobtrusive-'));
  for (const folder of ['content', 'layouts']) mkdirSync(join(site, folder));
  writeFileSync(join(site, 'config.toml'), '');
  writeFileSync(join(site, 'content/_index.md'), `---\n---\n${MARKDOWN}`);
  writeFileSync(join(site, 'layouts/index.html'), '{{ .Content }}');
  run('hugo', 'hugo', ['--quiet', '--source', site]);
  const html = readFileSync(join(site, 'public/index.html'), 'utf8');
  rmSync(site, { recursive: true });
  return html;
}

const cases = {
  Pandoc: run('pandoc', 'pandoc', [], MARKDOWN),
  'markdown-it-footnote': markdownIt().use(footnotes).render(MARKDOWN),
  'cmark-gfm': run('cmark-gfm', 'cmark-gfm', ['-e', 'footnotes'], MARKDOWN),
  Hugo: hugo(),
  kramdown: run('kramdown', 'kramdown', [], MARKDOWN),
  'Python-Markdown': run('markdown_py', 'python3-markdown', ['-x', 'footnotes'], MARKDOWN),
  'docutils, HTML 5': bodyOf(run('rst2html5', 'python3-docutils', [], RST)),
  'docutils, HTML 4': bodyOf(run('rst2html4', 'python3-docutils', [], RST)),
  Asciidoctor: run('asciidoctor', 'asciidoctor', ['--embedded', '-o', '-', '-'], ASCIIDOC),
};
writeFileSync('test/cases/footnotes.json', `${JSON.stringify(cases, null, 2)}\n`);
