import { expect } from '@open-wc/testing';
import '../../../src/elements/footnote-preview/define.ts';
import { itWithDevtools, touch } from '../../support/devtools.js';
import { hover, mouseAway, press } from '../../support/input.js';
import { otherOrigin, pause, serve, until, warnings } from '../../support/page.js';
import { load } from '../../support/popups.js';
import { article, boxes, copies, shownText } from '../../support/previews.js';

const GLOSSARY = `<html lang="fr"><nav>Menu</nav><main><h1>Glossary</h1><p>Our words.</p><h2>Terms</h2><dl>
  <dt id="levy">Levy<dd>A tax, unlike a <a href="#toll" data-preview onclick="window.ran = 1">toll</a>.
  <dt id="toll">Toll<dd>A fee.</dl></main>`;
const links = (...addresses) =>
  `<p style="margin:60px">${addresses.map((href) => `See <a href="${href}" data-preview>a term</a>.`).join(' ')}</p>`;
const requests = (address) => performance.getEntriesByName(location.origin + address).length;

describe('a preview of another page', () => {
  beforeEach(() => {
    performance.clearResourceTimings();
    return mouseAway();
  });

  it('shows each term in its own language, and fetches the page once', async () => {
    const glossary = await serve(GLOSSARY);
    const $ = await article(links(`${glossary}#levy`, `${glossary}#toll`, glossary));
    for (const [i, text] of [
      'Levy A tax, unlike a toll.',
      'Toll A fee.',
      'Glossary Our words.',
    ].entries()) {
      await mouseAway();
      await until(() => !copies()[0]);
      await hover($.all('a')[i]);
      await until(() => shownText() === text);
    }
    expect([copies()[0].lang, requests(glossary)]).to.eql(['fr', 1]);
  });

  it('has links that lead to that page, and can be previewed in turn', async () => {
    const glossary = await serve(GLOSSARY);
    const $ = await article(links(`${glossary}#levy`));
    await hover($('a'));
    await until(shownText);
    const inner = copies()[0].querySelector('a');
    expect([inner.href, inner.onclick]).to.eql([`${location.origin}${glossary}#toll`, null]);
    await hover(inner);
    await until(() => copies()[1]?.textContent.includes('A fee'));
  });

  it('fetches nothing for a pointer or a focus that passes by', async () => {
    const glossary = await serve(GLOSSARY);
    const $ = await article(
      `<button>A</button>${links(`${glossary}#levy`)}<button>B</button>`,
      'show-delay="900"',
    );
    await hover($('a'));
    await mouseAway();
    $('button').focus();
    await press('Tab');
    await press('Tab');
    await pause(1100);
    expect(requests(glossary)).to.equal(0);
    await press('Tab', 'Shift');
    await until(shownText);
  });

  it('does not open once the pointer has left', async () => {
    const $ = await article(links(`${await serve([...Array(12).fill(' '), GLOSSARY])}#levy`));
    await hover($('a'));
    await pause(100);
    await mouseAway();
    await pause(1100);
    expect(boxes()).to.have.length(0);
  });

  it('names a missing term and another origin', async () => {
    const glossary = await serve(GLOSSARY);
    const $ = await article(links(`${glossary}#tithe`, `${otherOrigin}${glossary}#levy`));
    for (const link of $.all('a')) {
      await hover(link);
      await pause(100);
    }
    await until(() => warnings.length === 2);
    expect(warnings.join()).to.contain('nothing at "#tithe"').and.to.contain('this origin');
  });

  itWithDevtools(
    'opens for a tap with a link to the term, and a tap that fails follows the link',
    async () => {
      const glossary = await serve(GLOSSARY);
      const $ = await load(
        `<footnote-preview>${links(`${glossary}#levy`, `${glossary}#tithe`)}</footnote-preview>`,
      );
      await touch($('a'));
      await until(() => boxes($.doc)[0]);
      expect(boxes($.doc)[0].querySelector('[part=link]').hash).to.equal('#levy');
      $('footnote-preview').hide();
      await touch($('a[href$=tithe]'));
      await until(() => $.view.location.hash === '#tithe');
    },
  );
});
