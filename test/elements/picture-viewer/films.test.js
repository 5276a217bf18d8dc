// Hosted films are in test/system/films.test.mjs, which has a stand-in for each host.
import { expect } from '@open-wc/testing';
import { devtools, itWithDevtools } from '../../support/devtools.js';
import { click, press } from '../../support/input.js';
import { mount, until, warnings } from '../../support/page.js';
import { article, boxOf, opened, part, photo, viewer } from '../../support/pictures.js';

const FILM = '/demo/sunrise.webm';
const linked = (href, attributes = '') => `<a href="${href}" ${attributes}>${photo('Film')}</a>`;
const canPlay = !!document.createElement('video').canPlayType('video/webm; codecs=vp8');
const itPlaying = canPlay ? it : it.skip;

describe('a film in the viewer', () => {
  itPlaying(
    'plays at its own shape among the pictures, and stops when the visitor moves on',
    async () => {
      await opened(linked(FILM) + photo('Ash'), 'img', 'videos');
      const video = part('video');
      await until(() => video.videoWidth && !video.paused);
      await until(() => Math.abs(boxOf('video').width / boxOf('video').height - 1.6) < 0.01);
      expect([video.controls, part('counter').textContent, part('zoom')]).to.eql([
        true,
        '1 of 2',
        null,
      ]);
      expect(boxOf('video').width).to.be.closeTo(boxOf('next').left - boxOf('previous').right, 20);
      await press('Space');
      expect(video.paused).to.equal(true);
      await press('Space');
      await press('ArrowRight');
      expect([part('video'), video.paused, part('picture').alt]).to.eql([null, true, 'Ash']);
      await press('ArrowLeft');
      expect([part('picture'), part('video').localName]).to.eql([null, 'video']);
    },
  );

  itPlaying('leaves the arrow keys to the player, and closes by Escape from it', async () => {
    await opened(linked(FILM) + photo('Ash'), 'img', 'videos');
    const video = part('video');
    video.focus();
    await press('ArrowRight');
    expect(part('video')).to.equal(video);
    await press('Escape');
    await until(() => !viewer());
    expect(video.paused).to.equal(true);
  });

  it('is one slide, also for a click on the play sign over its picture', async () => {
    const sign = `<img id="sign" alt="" src="/pictures/96x96.png" width="48" style="position:absolute;left:70px">`;
    await opened(
      linked(FILM, 'style="position:relative"').replace('</a>', `${sign}</a>`),
      '#sign',
      'videos',
    );
    expect([viewer().ariaLabel, part('counter')]).to.eql(['Film', null]);
  });

  itWithDevtools('gives way to the next picture for a swipe on it', async () => {
    await opened(linked(FILM) + photo('Ash'), 'img', 'videos');
    for (const [type, x] of [
      ['touchStart', 500],
      ['touchMove', 400],
      ['touchMove', 300],
      ['touchEnd'],
    ])
      await devtools('Input.dispatchTouchEvent', { type, touchPoints: x ? [{ x, y: 250 }] : [] });
    await until(() => part('picture')?.alt === 'Ash');
  });

  it('says that it failed, and offers the link', async () => {
    await opened(linked('/missing.mp4'), 'img', 'videos');
    await until(() => part('error'));
    expect([part('error').role, part('link').pathname]).to.eql(['alert', '/missing.mp4']);
  });

  it('is a plain link where it would need a referrer that the link withholds', async () => {
    const $ = await article(linked('https://youtu.be/aB3-_cdefgh', 'rel="noreferrer"'), 'videos');
    expect([$.element.open(), warnings[0].includes('referrer')]).to.eql([false, true]);
  });
});

describe('a film in a popup’s dialog', () => {
  itPlaying('plays at its own shape, and stops on closing', async () => {
    const $ = await mount(`<safe-popup mode="dialog"><a href="${FILM}">Sunrise</a></safe-popup>`);
    await click($('a'));
    const video = part('video');
    await until(
      () => !video.paused && Math.abs(boxOf('video').width / boxOf('video').height - 1.6) < 0.01,
    );
    expect(boxOf('video').width).to.be.closeTo(viewer().clientWidth, 4);
    await press('Escape');
    await until(() => video.paused);
  });
});
