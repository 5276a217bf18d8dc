// Turns the address of a film's page into that of its host's player.

export interface Player {
  src: string;
  /** Its width over its height. */
  ratio: number;
  /** Whether it refuses to play for a page that sends no referrer. */
  needsReferrer: boolean;
}

export const WIDE = 16 / 9;
const UPRIGHT = 9 / 16;

const YOUTUBE = /^(?:(?:www|m|music)\.)?youtube(?:-nocookie)?\.com$/;
const YOUTUBE_PATH = /^\/(?:shorts|live|embed|v)\/(?!videoseries|live_stream)([\w-]+)\/?$/;
const VIMEO = /^(?:(?:www|player)\.)?vimeo\.com$/;
/** An unlisted film has a key after its number. */
const VIMEO_PATH =
  /^(?:\/channels\/[^/]+|\/groups\/[^/]+\/videos|(?:\/(?:showcase|album)\/\d+)?\/video)?\/(\d+)(?:\/([\da-f]{6,}))?\/?$/;

/** The start time, in seconds. It is written as 90, 90s, 1m30s or 1:30. */
function startOf({ searchParams, hash }: URL): number {
  const time = searchParams.get('t') ?? searchParams.get('start') ?? /^#t=(.+)/.exec(hash)?.[1];
  const written =
    /^(?:(\d+)h)?(?:(\d+)m)?(?:(\d+)(?:\.\d+)?s?)?$/.exec(time ?? '') ??
    /^(?:(\d+):)?(\d+):(\d+)$/.exec(time!);
  const [, hours = 0, minutes = 0, seconds = 0] = written ?? [];
  return +hours * 3600 + +minutes * 60 + +seconds;
}

/** `isPlayer` says that the link is to a player already, whose options are the author's. */
function playerAddress(address: string, from: URL, isPlayer: boolean): URL {
  const player = new URL(address);
  if (isPlayer) player.search = from.search;
  player.searchParams.set('autoplay', '1');
  return player;
}

function youTubeIdOf({ hostname, pathname, searchParams }: URL): string | undefined {
  if (hostname === 'youtu.be') return /^\/([\w-]+)\/?$/.exec(pathname)?.[1];
  if (!YOUTUBE.test(hostname)) return;
  if (/^\/watch\/?$/.test(pathname)) return /^[\w-]+/.exec(searchParams.get('v') ?? '')?.[0];
  return YOUTUBE_PATH.exec(pathname)?.[1];
}

function youTubePlayer(url: URL): Player | undefined {
  const id = youTubeIdOf(url);
  if (!id) return;
  const isPlayer = url.pathname.startsWith('/embed/');
  const player = playerAddress(`https://www.youtube-nocookie.com/embed/${id}`, url, isPlayer);
  // An iPhone would otherwise leave the page for its own player.
  player.searchParams.set('playsinline', '1');
  if (startOf(url)) player.searchParams.set('start', `${startOf(url)}`);
  const ratio = url.pathname.startsWith('/shorts/') ? UPRIGHT : WIDE;
  return { src: player.href, ratio, needsReferrer: true };
}

function vimeoPlayer(url: URL): Player | undefined {
  const match = VIMEO.test(url.hostname) && VIMEO_PATH.exec(url.pathname);
  if (!match) return;
  const [, id, key = url.searchParams.get('h')] = match;
  const isPlayer = url.hostname.startsWith('player.');
  const player = playerAddress(`https://player.vimeo.com/video/${id}`, url, isPlayer);
  player.searchParams.set('dnt', '1');
  if (key) player.searchParams.set('h', key);
  if (startOf(url)) player.hash = `t=${startOf(url)}s`;
  return { src: player.href, ratio: WIDE, needsReferrer: false };
}

/** Nothing for a channel, a playlist or any other page. */
export const playerFor = (url: URL): Player | undefined => youTubePlayer(url) ?? vimeoPlayer(url);
