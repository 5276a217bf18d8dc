import type { Kind } from '../kind.js';

/** Web addresses, without regard to the scheme. It applies only where it is named. */
export const url: Kind = {
  name: 'url',
  readers: ({ type }) =>
    type ? [(text) => text.toLowerCase().replace(/^(?:[a-z]+:\/\/)?(?:www\.)?/, '')] : [],
};
