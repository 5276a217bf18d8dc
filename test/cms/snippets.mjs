import { Liquid } from 'liquidjs';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { requireProgram } from '../../scripts/programs.mjs';
import { assertEnhanced, serve, visit } from '../system/setup.mjs';

// Its quotes would end the attribute if they weren't escaped.
const scope = '[class="post"]';
const snippet = (name) => readFileSync(`demo/cms/snippets/${name}`, 'utf8');
const need = (title, path, ...packages) => requireProgram({ title, names: [path], packages });

const ENGINES = {
  Liquid: () =>
    new Liquid().parseAndRender(snippet('theme.liquid'), { site: { unobtrusive_scope: scope } }),
  Jinja() {
    need('Jinja', '/usr/lib/python3/dist-packages/jinja2', 'python3-jinja2');
    const render =
      'import sys, jinja2; print(jinja2.Template(sys.argv[1]).render(unobtrusive_scope=sys.argv[2]))';
    return execFileSync('/usr/bin/python3', ['-c', render, snippet('jinja.html'), scope]);
  },
  Twig() {
    const render = `require '${need('Twig', '/usr/share/php/Twig/autoload.php', 'php-twig', 'php-cli')}';
      $twig = new Twig\\Environment(new Twig\\Loader\\ArrayLoader(['page' => $argv[1]]));
      echo $twig->render('page', ['directory' => 'theme', 'unobtrusive_scope' => $argv[2]]);`;
    return execFileSync('php', ['-r', render, '--', snippet('drupal.html.twig'), scope]);
  },
};

for (const [name, render] of Object.entries(ENGINES)) {
  test(`the ${name} snippet renders a working include`, async () => {
    const { pages, origin } = await serve();
    for (const folder of ['assets', 'static', 'theme/js'])
      pages[`/${folder}/auto.js`] = readFileSync('dist/browser/auto.js');
    pages['/post'] =
      `<!doctype html>${await render()}<div class="post"><a href="https://example.org/">x</a>
      <table><tr><th>Tree<th>Height<tr><td>Birch<td>20<tr><td>Cedar<td>100<tr><td>Ash<td>3</table></div>`;
    await assertEnhanced(await visit(`${origin}/post`));
  });
}
