// The browser's own names and descriptions are the oracle: without us, with us at rest, and with a tip open.
import { expect } from '@open-wc/testing';
import '../../src/index.ts';
import { itWithDevtools, spoken } from '../support/devtools.js';
import { mount, pause } from '../support/page.js';
import { fc } from '../support/property.js';

const NOTICE = 'opens in a new tab';
const STYLE = `<style>img{width:20px} #t,.inner{display:inline-block;min-width:20px;min-height:20px} .gone{display:none} .unseen{visibility:hidden}
  .spoken{position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)} .glyph::before{content:"Glyph"} .mute::before{content:"x"/""}</style>`;

const element = fc.constantFrom(
  ...Array(3).fill(['a', 'href="https://other.example/"']),
  ['a', 'href="#here"'],
  ['button', ''],
  ['span', 'role="button" tabindex="0"'],
  ['span', 'role="img"'],
  ['nav', ''],
  ['input', 'type="button"'],
  ['input', 'type="submit"'],
  ['input', 'type="button" value="Value"'],
  ['input', ''],
  ['input', 'placeholder="Hint"'],
  ['img', 'src="/demo/picture.svg" width="20"'],
  ['img', 'src="/demo/picture.svg" width="20" alt="Alt"'],
  ['abbr', ''],
  ['i', ''],
);
const attributes = fc.subarray(
  [
    'aria-label="Label"',
    'aria-description="Told"',
    'aria-describedby="note"',
    'aria-describedby="around"',
    'aria-describedby="nowhere"',
    'aria-labelledby="note"',
    'aria-labelledby="t note"',
    'aria-labelledby="nowhere"',
  ],
  { maxLength: 2 },
);
const content = fc.subarray(
  [
    ' Text ',
    ' ',
    '<span class="gone">Gone</span>',
    '<span class="unseen">Unseen</span>',
    '<span class="spoken">Spoken</span>',
    '<span aria-hidden="true">Decor</span>',
    '<noscript>Noscript</noscript>',
    '<svg width="9" height="9"></svg>',
    '<svg class="inner" width="9" height="9"><title>Drawing</title></svg>',
    '<img alt="">',
    '<img alt="Picture">',
    '<i class="glyph"></i>',
    '<i class="inner" title="Icon"></i>',
    '<abbr class="inner" title="Long">Short</abbr>',
    '<img class="inner" src="/demo/picture.svg" title="Photo">',
    '<i class="mute"></i>',
  ],
  { maxLength: 2 },
);
const title = fc.constantFrom('Title', 'Title', 'Title', 'Text', '');

const markup = fc
  .tuple(element, attributes, content, title)
  .map(([[tag, own], more, parts, text]) => {
    const start = `<${tag} id="t" ${own} ${more.join(' ')} ${text && `title="${text}"`}>`;
    return /input|img/.test(tag) ? start : `${start}${parts.join('')}</${tag}>`;
  });

const words = ({ name, description }) => `${name} ${description}`.match(/\w+/g)?.sort() ?? [];
const withoutNotice = ({ name, description }) => ({
  name,
  description: description.replace(new RegExp(` ?\\(?${NOTICE}\\)?`), '').trim(),
});

describe('what a screen reader is told of a random link, button or icon', () => {
  itWithDevtools('loses nothing and says nothing twice', async function () {
    this.timeout(120_000);
    const faults = [];
    for (const html of fc.sample(markup, 400)) {
      // Not covered: while a title is muted, an element that refers to its own text may hear the title in its place.
      if (/^<(nav|abbr|span id="t" role="img").*"around"/.test(html)) continue;
      if (/"(around|t note)".*title="Icon"/.test(html)) continue;
      const $ = await mount(`${STYLE}<div id="around">Near ${html}</div><p id="note">Note</p>`);
      const target = $('#t');
      const without = withoutNotice(await spoken(target));
      $.root.insertAdjacentHTML(
        'beforeend',
        '<has-tooltip targets="div"></has-tooltip><offsite-links targets="div"></offsite-links>',
      );
      await pause();
      const atRest = await spoken(target);
      const isOpen = $('has-tooltip').show(target);
      await pause();
      const open = await spoken(target);
      // A control with no name gains one from the title inside it, as some browsers give it anyway.
      if (without.name && $(':is(a,button) .inner')) $('has-tooltip').show($('.inner'));
      await pause();
      const innerOpen = await spoken(target);

      expect(isOpen, html).to.equal(/^[^>]*title=/.test(html));
      for (const [when, heard] of Object.entries({ atRest, open, innerOpen })) {
        const own = withoutNotice(heard);
        // A tab stop is named by its own words, and its title describes it.
        const label = html.includes('aria-label=') ? '' : (target.ariaLabel ?? '');
        const besideLabel = (said) => `${words(said).filter((word) => !label.includes(word))}`;
        const isSame = target.hasAttribute('data-ue-tip')
          ? besideLabel(own) === besideLabel(without)
          : own.name === without.name && own.description === without.description;
        const notices = heard.description.split(NOTICE).length - 1;
        if (!isSame || notices !== (html.includes('other.example') ? 1 : 0)) {
          faults.push(`${html} ${when}: ${JSON.stringify([without, heard])}`);
        }
      }
      $.root.remove();
    }
    expect(faults.join('\n')).to.equal('');
  });
});
