import { windowOf } from '../../toolkit/nodes/tree.js';

const MAX_BYTES = 5_000_000;
const TIMEOUT_MS = 10_000;
const HTML = /^\s*(?:text\/html|application\/xhtml\+xml)\s*(?:;|$)/i;

/** Whether an address is on the site of the page that holds `near`. */
export const isOwnOrigin = ({ origin }: URL, near: Node): boolean =>
  origin !== 'null' && origin === windowOf(near).origin;

/** What is wrong with an answer, going by its headers. */
function objectionTo(request: XMLHttpRequest, near: Node): string | undefined {
  const header = (name: string): string => request.getResponseHeader(name) ?? '';
  if (!isOwnOrigin(new URL(request.responseURL), near)) return 'it redirects to another origin';
  if (request.status < 200 || request.status > 299) return `its status is ${request.status}`;
  if (!HTML.test(header('content-type'))) return 'it is not HTML';
  // These are how a site keeps a visitor's upload from being taken for a page of its own.
  if (/^\s*attachment/i.test(header('content-disposition'))) return 'it is an attachment';
  if (/(?:^|[;,])\s*sandbox/i.test(header('content-security-policy'))) return 'it is sandboxed';
}

/**
 * Fetches a page of the site, as a document in which nothing runs or loads. `importPart` takes nodes out of it.
 * An error's message gives the cause, such as "it is not HTML".
 */
export function fetchPage(url: URL, near: Node, signal?: AbortSignal): Promise<Document> {
  return new Promise((resolve, reject) => {
    // Unlike DOMParser, it decodes by the page's own charset and needs no Trusted Types policy.
    const request = new (windowOf(near).XMLHttpRequest)();
    const fail = (cause?: string): void => {
      if (!cause) return;
      reject(new Error(cause));
      request.abort();
    };
    if (!isOwnOrigin(url, near)) return fail('it is on another origin');
    signal?.throwIfAborted();
    signal?.addEventListener('abort', () => fail('it was cancelled'));
    request.onreadystatechange = () => {
      if (request.readyState === request.HEADERS_RECEIVED) fail(objectionTo(request, near));
    };
    request.onprogress = ({ loaded, total }) => {
      if (Math.max(loaded, total) > MAX_BYTES) fail('it is larger than 5 MB');
    };
    request.ontimeout = () => fail('it took longer than 10 seconds');
    request.onerror = () => fail('the request failed');
    request.onload = () =>
      request.responseXML ? resolve(request.responseXML) : fail('it could not be parsed');
    request.open('GET', url);
    request.setRequestHeader('Accept', 'text/html');
    request.responseType = 'document';
    request.timeout = TIMEOUT_MS;
    request.send();
  });
}
