export interface OwnHosts {
  /** Hosts as `siteOf` gives them. A leading dot stands for the domain and all below it. */
  hosts: string[];
  /** The entries that are not host names. */
  rejected: string[];
}

type Address = Pick<URL, 'hostname'>;

/** A parsed host name without the parts that don't make a different site. */
const siteOf = (url: Address): string => url.hostname.replace(/^www\.(?=.*\.\w)|\.$/g, '');

/** Reads a list such as `cdn.example, *.example.org`. URL sees to case, ports and other scripts. */
export function parseHosts(list: string): OwnHosts {
  const own: OwnHosts = { hosts: [], rejected: [] };
  for (const entry of list.match(/[^\s,]+/g) ?? []) {
    const [, wildcard, host] = /^(?:https?:)?(?:\/\/)?(\*?\.)?(.*)/is.exec(entry)!;
    try {
      const url = new URL(`http://${host}`);
      if (/[*%]|^\.|\.\./.test(url.hostname) || url.username) throw new TypeError();
      own.hosts.push(wildcard ? `.${siteOf(url)}` : siteOf(url));
    } catch {
      own.rejected.push(entry);
    }
  }
  return own;
}

/** Whether a web address belongs to a site other than the page's and the listed ones. */
export function isOffsite(url: Address, page: Address, hosts: string[]): boolean {
  const site = siteOf(url);
  return ![siteOf(page), ...hosts].some((own) =>
    own[0] === '.' ? `.${site}`.endsWith(own) : site === own,
  );
}
