export interface CookieOptions {
  /** Seconds from now, or a date. A past one deletes; 0 or none lasts for the session. */
  expires?: number | Date;
  /** The whole site (`/`) unless given. */
  path?: string;
  domain?: string;
  secure?: boolean;
  sameSite?: 'strict' | 'lax' | 'none' | 'Strict' | 'Lax' | 'None';
  /** Whose cookies: the global document unless given. */
  document?: Document;
}

// Browsers silently drop a cookie whose name and value are together longer than this.
const MAX_BYTES = 4096;

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    // Another script wrote it without encoding.
    return text;
  }
}

/** Each cookie's name and value, as they are stored. */
function storedPairs(options: Pick<CookieOptions, 'document'>): [string, string][] {
  const { cookie = '' } = options.document ?? document;
  return cookie.split(/; */).flatMap((pair) => {
    const equals = pair.indexOf('=');
    return equals > 0 ? [[pair.slice(0, equals), pair.slice(equals + 1)]] : [];
  });
}

/** The cookie's value, or undefined if there is none. */
export function getCookie(
  name: string,
  options: Pick<CookieOptions, 'document'> = {},
): string | undefined {
  const pair = storedPairs(options).find(([spelling]) => decode(spelling) === name);
  return pair && decode(pair[1]);
}

/** Stores a cookie. Throws if it is too large, or if an option would change its meaning. */
export function setCookie(name: string, value: string, options: CookieOptions = {}): void {
  const encoded = encodeURIComponent(name);
  // Another script may have spelled the name its own way, as in cart[id]. It is the same cookie.
  const stored = storedPairs(options).find(([spelling]) => decode(spelling) === name)?.[0];
  write(name, stored ?? encoded, value, options);
}

function write(name: string, spelling: string, value: string, options: CookieOptions): void {
  const { expires, path = '/', domain, sameSite } = options;
  // Browsers refuse `SameSite=None`, and the two reserved prefixes, without `Secure`.
  const { secure = /none/i.test(`${sameSite}`) || /^__(Secure|Host)-/.test(name) } = options;
  const fail = (cause: string): never => {
    throw new RangeError(`Cookie "${name}": ${cause}`);
  };

  let cookie = `${spelling}=${encodeURIComponent(value)}`;
  if (!name) fail('the name is empty');
  if (cookie.length > MAX_BYTES) fail(`too large (${cookie.length} bytes; at most ${MAX_BYTES})`);
  if (isNaN(+(expires ?? 0))) fail('expires is neither seconds nor a valid Date');

  const lifetime =
    typeof expires === 'object'
      ? { expires: expires?.toUTCString() }
      : { 'max-age': expires && (expires < 0 ? -1 : Math.ceil(Math.min(expires, 2e9))) };
  for (const [option, text] of Object.entries({ path, domain, sameSite, ...lifetime })) {
    if (/[;\p{Cc}]/u.test(`${text}`)) fail(`${option} holds a semicolon or control character`);
    if (text) cookie += `; ${option}=${text}`;
  }
  (options.document ?? document).cookie = secure ? `${cookie}; secure` : cookie;
}

/** Removes a cookie. Give the `path` and `domain` that it was set with. */
export function deleteCookie(name: string, options: Omit<CookieOptions, 'expires'> = {}): void {
  const stored = storedPairs(options)
    .map(([spelling]) => spelling)
    .filter((spelling) => decode(spelling) === name);
  for (const spelling of new Set([encodeURIComponent(name), ...stored])) {
    write(name, spelling, '', { ...options, expires: -1 });
  }
}
