import type { Key, Kind } from '../kind.js';
import { platform } from '../platform.js';

const V4 = /^((?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?=\d)|(?![\d.]))){4})(?:[/:](\d+))?$/;
const V6 = /^\[?([\da-f]*:[\da-f]*:[\da-f:.]*)(?:%\w+)?\]?(?:[/:](\d+))?$/i;

function parseAddress(text: string): Key | undefined {
  const [, v4, v4Tail] = V4.exec(text) ?? [];
  if (v4) return [4, ...v4.split('.').map(Number), +(v4Tail ?? -1)];

  const [, v6, v6Tail] = V6.exec(text) ?? [];
  if (!v6) return;
  try {
    // URL checks the address, and rewrites an IPv4 ending as hexadecimal.
    const [head, tail = []] = new platform.URL(`http://[${v6}]`).hostname
      .split('::')
      .map((half) => half.match(/\w+/g) ?? []);
    const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
    return [6, ...groups.map((group) => parseInt(group, 16)), +(v6Tail ?? -1)];
  } catch {
    return;
  }
}

/** Network addresses, with a prefix length or port; IPv4 first: 10.0.0.0/8 · 2001:db8::1 */
export const ip: Kind = { name: 'ip', readers: () => [parseAddress] };
