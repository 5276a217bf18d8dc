/** One file of a `srcset`. It states its width in pixels, or else has a density. */
export interface Candidate {
  address: string;
  width?: number;
  density: number;
}

// An address may hold commas, but can't end in one.
const ENTRY = /[\s,]*(\S*[^\s,])(?:,+|\s*([^,]*))/g;

/** The files of a `srcset`, the largest first. */
export const parseSrcset = (srcset: string): Candidate[] =>
  [...srcset.matchAll(ENTRY)]
    .map(([, address, size = '']) => ({
      address,
      width: /^\d+w/.test(size) ? parseInt(size) : undefined,
      density: /^[\d.]+x/.test(size) ? parseFloat(size) : 1,
    }))
    .sort((a, b) => (b.width ?? b.density) - (a.width ?? a.density));
