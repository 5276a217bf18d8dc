import { expect } from '@open-wc/testing';
import { playerFor } from '../../src/base/films/players.ts';
import { fc, forAll } from '../support/property.js';

const YOUTUBE = 'https://www.youtube-nocookie.com/embed/aB3-_cdefgh?autoplay=1&playsinline=1';
const VIMEO = 'https://player.vimeo.com/video/123456?autoplay=1&dnt=1';
const playerAt = (address) => playerFor(new URL(`https://${address}`));

describe('a film’s player', () => {
  for (const [address, src] of Object.entries({
    'www.youtube.com/watch?v=aB3-_cdefgh&si=tracking': YOUTUBE,
    'm.youtube.com/watch?feature=share&v=aB3-_cdefgh&t=90s': `${YOUTUBE}&start=90`,
    'youtu.be/aB3-_cdefgh?t=1h2m3s': `${YOUTUBE}&start=3723`,
    'youtube.com/watch?v=aB3-_cdefgh#t=1:30': `${YOUTUBE}&start=90`,
    'youtube.com/live/aB3-_cdefgh?t=soon': YOUTUBE,
    'youtube.com/shorts/aB3-_cdefgh': YOUTUBE,
    'www.youtube.com/embed/aB3-_cdefgh?rel=0': YOUTUBE.replace('?', '?rel=0&'),
    'vimeo.com/123456': VIMEO,
    'vimeo.com/123456/0a1b2c3d4e?share=copy#t=1m5s': `${VIMEO}&h=0a1b2c3d4e#t=65s`,
    'vimeo.com/channels/trees/123456': VIMEO,
    'vimeo.com/showcase/7/video/123456': VIMEO,
    'player.vimeo.com/video/123456?dnt=0': VIMEO.replace('autoplay=1&dnt=1', 'dnt=1&autoplay=1'),
    'www.youtube.com/@trees': undefined,
    'www.youtube.com/playlist?list=PL1': undefined,
    'www.youtube.com/embed/videoseries?list=PL1': undefined,
    'vimeo.com/showcase/7': undefined,
    'vimeo.com/user123456': undefined,
    'notyoutube.com/watch?v=aB3-_cdefgh': undefined,
    'vimeo.com.example/123456': undefined,
  })) {
    it(`for ${address}`, () => {
      expect(playerAt(address)?.src).to.equal(src);
    });
  }

  it('is upright for a short', () => {
    expect(playerAt('youtube.com/shorts/aB3-_cdefgh').ratio).to.equal(9 / 16);
  });

  it('is always at the host’s own embedding path, whatever the link holds', () => {
    const start = fc.constantFrom(
      'youtu.be/',
      'youtube.com/watch?v=',
      'youtube.com/embed/',
      'vimeo.com/1',
    );
    forAll(start, fc.string(), (first, rest) => {
      expect(playerAt(first + rest)?.src ?? VIMEO).to.match(
        /^https:\/\/(?:www\.youtube-nocookie\.com\/embed\/[\w-]+|player\.vimeo\.com\/video\/\d+)\?/,
      );
    });
  });
});
