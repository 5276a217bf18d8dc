// Builds the sites in demo/sites, each from two copies of one page and with the lazy include.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { requireProgram } from '../../scripts/programs.mjs';

const debian = (name, ...packages) => requireProgram({ title: name, names: [name], packages });
const titled = (title) => `# ${title}\n\n`;
const withFrontMatter = (title) => `---\ntitle: ${title}\n---\n\n`;

function withNpm(run, folder) {
  install(run, folder);
  run('npm', ['run', 'build']);
}

function install(run, folder) {
  if (!existsSync(`${folder}/node_modules`)) run('npm', ['ci', '--ignore-scripts']);
}

const runnerIn = (folder, variables) => (command, parameters) =>
  execFileSync(command, parameters, {
    cwd: folder,
    env: { ...process.env, ...variables },
    encoding: 'utf8',
  });

/** Builds a framework's site, which has the lazy include among its static files and the package among its dependencies. */
export function buildApp(name, statics) {
  const folder = `demo/sites/${name}`;
  const run = runnerIn(folder, { NEXT_TELEMETRY_DISABLED: '1' });
  const installed = `${folder}/node_modules/unobtrusive-elements`;
  install(run, folder);
  for (const [from, to] of [
    ['dist/browser/lazy', `${folder}/${statics}/unobtrusive`],
    ['dist/esm', `${installed}/dist/esm`],
    ['package.json', `${installed}/package.json`],
  ]) {
    rmSync(to, { recursive: true, force: true });
    cpSync(from, to, { recursive: true });
  }
  // Bundlers take a package's version for proof that it has not changed.
  for (const cache of ['.next', '.nuxt', 'node_modules/.cache'])
    rmSync(`${folder}/${cache}`, { recursive: true, force: true });
  run('npm', ['run', 'build']);
}

/** For each site: where its pages and static files go, how a page starts, and how it is built. */
export const SITES = {
  mkdocs: {
    pages: 'docs',
    statics: 'docs',
    scope: '.md-content__inner',
    build(run) {
      debian('/usr/share/mkdocs/themes/material', 'mkdocs', 'mkdocs-material', 'python3-pymdownx');
      run('/usr/bin/mkdocs', ['build', '--site-dir', '_site']);
    },
  },
  sphinx: {
    statics: '_static',
    scope: '[role=main]',
    contents: '\n```{toctree}\n:hidden:\nsecond\n```\n',
    build(run) {
      for (const name of ['sphinx_rtd_theme', 'myst_parser'])
        debian(
          `/usr/lib/python3/dist-packages/${name}`,
          'python3-sphinx',
          'python3-sphinx-rtd-theme',
          'python3-myst-parser',
        );
      run('/usr/bin/sphinx-build', ['-E', '.', '_site']);
    },
  },
  vitepress: { statics: 'public', scope: '.vp-doc', build: withNpm },
  starlight: {
    pages: 'src/content/docs',
    statics: 'public',
    scope: '.sl-markdown-content',
    start: withFrontMatter,
    build: withNpm,
  },
  docusaurus: { pages: 'docs', statics: 'static', scope: '.markdown', build: withNpm },
};

/** `origin` is where it will be served. The result is in the site's `_site` folder. */
export function buildSite(name, origin) {
  const { pages = '.', statics, start = titled, contents = '', build } = SITES[name];
  const folder = `demo/sites/${name}`;
  const page = readFileSync('demo/sites/page.md', 'utf8');
  mkdirSync(`${folder}/${pages}`, { recursive: true });
  writeFileSync(`${folder}/${pages}/index.md`, start('First') + page + contents);
  writeFileSync(`${folder}/${pages}/second.md`, start('Second') + page);
  for (const old of ['_site', `${statics}/unobtrusive`])
    rmSync(`${folder}/${old}`, { recursive: true, force: true });
  cpSync('dist/browser/lazy', `${folder}/${statics}/unobtrusive`, { recursive: true });
  build(runnerIn(folder, { SITE_URL: `${origin}/`, ASTRO_TELEMETRY_DISABLED: '1' }), folder);
}
