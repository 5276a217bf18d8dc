import { expect } from '@open-wc/testing';
import { fetchPage } from '../../src/base/pages/fetch-page.ts';
import { importPart } from '../../src/base/pages/import-part.ts';
import { mount, otherOrigin, pause, serve } from '../support/page.js';

const fetched = (address, signal) =>
  fetchPage(new URL(address, location.href), document.body, signal);
const causeOf = (address, signal) => fetched(address, signal).catch(({ message }) => message);

async function shown(html, here = '') {
  const address = await serve(html);
  const page = await fetched(address);
  const $ = await mount(`${here}<section></section>`);
  $('section').append(importPart([...page.body.childNodes], page, $.root));
  return Object.assign($, { address: location.origin + address });
}

describe('fetching a page of the site', () => {
  it('decodes it by its own charset, also after a redirect', async () => {
    const bytes = [...'<meta charset="windows-1252"><p>caf\xe9'].map((each) => each.charCodeAt());
    const location = await serve([bytes], { 'content-type': 'text/html' });
    expect((await fetched(await serve('', { location }))).body.textContent).to.equal('café');
  });

  for (const [cause, headers] of Object.entries({
    'it is not HTML': { 'content-type': 'text/plain' },
    'it is an attachment': { 'content-disposition': 'attachment; filename="a.html"' },
    'it is sandboxed': { 'content-security-policy': "default-src 'none'; sandbox" },
  })) {
    it(`refuses it when ${cause}`, async () => {
      expect(await causeOf(await serve('<p>Text', headers))).to.equal(cause);
    });
  }

  it('refuses another origin, though that one would allow it', async () => {
    const open = otherOrigin + (await serve('<p>Text', { 'access-control-allow-origin': '*' }));
    expect(await causeOf(open)).to.equal('it is on another origin');
    expect(await causeOf(await serve('', { location: open }))).to.contain('redirects');
  });

  it('refuses a missing page, and one past 5 MB', async () => {
    expect(await causeOf('/nowhere.html')).to.equal('its status is 404');
    expect(await causeOf(await serve('x'.repeat(5_100_000)))).to.contain('5 MB');
  });

  it('can be cancelled', async () => {
    const abortController = new AbortController();
    const cause = causeOf(await serve(['a', 'b', 'c']), abortController.signal);
    abortController.abort();
    expect(await cause).to.equal('it was cancelled');
  });
});

describe('a part of a fetched page', () => {
  it('runs nothing, and restyles nothing', async () => {
    const $ = await shown(`<p>Text</p><script>window.ran = 1</script><style>p{color:red}</style>
      <img src="/nowhere.png" alt="" onerror="window.ran = 2"><a href=" java\nscript:window.ran = 3">Go</a>
      <iframe srcdoc="<script>parent.ran = 4</script>"></iframe><iframe src="javascript:parent.ran = 5"></iframe>
      <svg onload="window.ran = 6"><script>window.ran = 7</script></svg><meta http-equiv="refresh" content="0;/x">`);
    $('a').click();
    await pause(200);
    expect([window.ran, getComputedStyle($('p')).color]).to.eql([undefined, 'rgb(0, 0, 0)']);
  });

  it('still asks where a handler of its own did', async () => {
    const $ = await shown(`<a href="/end" onclick="return confirm('It\\'s final. Sure?')">End</a>`);
    const { confirm } = window;
    const asked = [];
    window.confirm = (question) => !asked.push(question);
    $('a').click();
    window.confirm = confirm;
    expect(asked).to.eql(["It's final. Sure?"]);
  });

  it('has addresses that lead where they did', async () => {
    const $ = await shown(`<a href="next">Next</a><a href="#elsewhere">There</a>
      <img alt="" src="a.png" srcset="a.png 1x, b,c.png 2x"><p style="background:url('d.png')"></p>
      <form><input name="action"><input name="id"></form><svg><use href="#icon"/></svg>`);
    const folder = `${location.origin}/page`;
    expect($.all('a').map(({ href }) => href)).to.eql([`${folder}/next`, `${$.address}#elsewhere`]);
    expect($('img').srcset).to.equal(`${folder}/b,c.png 2x, ${folder}/a.png 1x`);
    expect($('p').style.backgroundImage).to.equal(`url("${folder}/d.png")`);
    expect($('form').getAttribute('action')).to.equal($.address);
    expect($('use').getAttribute('href')).to.equal('#icon');
  });

  it('keeps its own labels, notes and gradients where the page has the same ids', async () => {
    const $ = await shown(
      `<label for="name">Name</label><input id="name" aria-describedby="free n"><a href="#n">1</a>
      <p id="n">Note</p><p id="free">Free</p><svg><linearGradient id="g"/><path fill="url(#g)"/></svg>`,
      '<b id="name"></b><b id="n"></b><b id="g"></b>',
    );
    const ids = $.all('[id]').map(({ id }) => id);
    expect(new Set(ids).size).to.equal(7);
    expect($('label').control).to.equal($('input'));
    expect($('input').getAttribute('aria-describedby')).to.equal(`free ${$('p').id}`);
    expect($('a').href).to.equal(`${location.href.split('#')[0]}#${$('p').id}`);
    expect($('path').getAttribute('fill')).to.equal(`url(#${$('linearGradient').id})`);
  });
});
