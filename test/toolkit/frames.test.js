import { expect } from '@open-wc/testing';
import { receive, send } from '../../src/toolkit.ts';
import { afterTest, openFrame, otherOrigin, serve } from '../support/page.js';

const page = await serve(`<!doctype html><script type="module">
  import { receive, send } from '/dist/esm/toolkit.js';
  const origin = '${location.origin}';
  receive('double', async (n) => n * 2, { origin });
  receive('fail', () => { throw new Error('no such order'); }, { origin });
  receive('ask', () => send('parent', 'name', null, { origin, timeout: 300 }), { origin });
  receive('private', () => 'secret');
</script>`);

const failure = (promise) =>
  promise.then(
    () => 'it resolved',
    ({ message }) => message,
  );

describe('messages between frames', () => {
  it('reach a frame by element, window or name, and bring each its own reply', async () => {
    const iframe = await openFrame(page, { name: 'child' });
    expect(
      await Promise.all(
        [iframe, iframe.contentWindow, 'child'].map((to, i) => send(to, 'double', i)),
      ),
    ).to.eql([0, 2, 4]);
  });

  it('reach the parent', async () => {
    afterTest(receive('name', () => 'Home'));
    expect(await send(await openFrame(page), 'ask')).to.equal('Home');
  });

  it('cross origins only when both sides name them', async () => {
    const iframe = await openFrame(otherOrigin + page);
    const options = { origin: otherOrigin };
    afterTest(receive('name', () => 'Home'));
    expect(await send(iframe.contentWindow, 'double', 4, options)).to.equal(8);
    expect(await failure(send(iframe, 'double', 4, { timeout: 200 }))).to.contain('no reply');
    expect(await failure(send(iframe, 'private', null, { ...options, timeout: 200 }))).to.contain(
      'within 200 ms',
    );
    expect(await failure(send(iframe, 'ask', null, options))).to.contain('no reply');
  });

  it('name what went wrong', async () => {
    expect(await failure(send(await openFrame(page), 'fail'))).to.contain('no such order');
    expect(await failure(send('nobody', 'x'))).to.contain('"nobody"');
    expect(await failure(send('opener', 'x'))).to.contain('"opener"');
    expect(() => receive('x', () => {}, { origin: '*' })).to.throw('not an origin');
  });
});
