import { listen } from '../events/listen.js';
import { uniqueId } from '../nodes/unique-id.js';
import { parseOrigin } from './origins.js';

/** A window, a frame's element, a frame's name or id, or `'parent'`, `'opener'` or `'top'`. */
export type Recipient = Window | HTMLIFrameElement | string;

export interface SendOptions {
  /** The origin that the recipient must have. Our own by default. */
  origin?: string;
  /** Milliseconds to wait for the reply. 5,000 by default. */
  timeout?: number;
  /** The window whose frames, parent or opener is meant. */
  window?: Window;
}

export interface ReceiveOptions {
  /** The origins to accept. Our own by default. */
  origin?: string | string[];
  /** The window to listen in. */
  window?: Window;
  signal?: AbortSignal;
}

interface Envelope {
  /** Marks the message as ours, and says which way it is going. */
  unobtrusive?: 'request' | 'reply' | 'error';
  id: string;
  name: string;
  data: unknown;
}

function checkedOrigin(origin: string): string {
  const parsed = parseOrigin(origin);
  if (!parsed)
    throw new TypeError(`"${origin}" is not an origin. Write it like https://pay.example.`);
  return parsed;
}

function windowFor(to: Recipient, view: Window): Window | null | undefined {
  if (typeof to !== 'string')
    return (to as Window)?.window === to
      ? (to as Window)
      : (to as HTMLIFrameElement)?.contentWindow;
  if (to === 'parent' || to === 'opener' || to === 'top')
    return view[to] === view ? null : view[to];
  return [...view.document.querySelectorAll('iframe')].find(
    ({ name, id }) => name === to || id === to,
  )?.contentWindow;
}

/** Sends a named message to another window, and resolves to what its `receive` handler returns. */
export function send<Reply = unknown>(
  to: Recipient,
  name: string,
  data?: unknown,
  options: SendOptions = {},
): Promise<Reply> {
  const { window: view = window, timeout = 5000 } = options;
  const controller = new AbortController();
  let timer: number;
  return new Promise<Reply>((resolve, reject) => {
    const fail = (cause: string): void => reject(new Error(`send("${name}"): ${cause}`));
    const origin = checkedOrigin(options.origin ?? view.origin);
    const recipient = windowFor(to, view);
    if (!recipient)
      return fail(`there is no window ${typeof to === 'string' ? `"${to}"` : 'to send to'}`);

    const id = uniqueId();
    // A reply comes to the window whose script sent the request, and is known by its id.
    listen(
      window,
      'message',
      (event: MessageEvent<Envelope | null>) => {
        const reply = event.data;
        if (event.origin !== origin || reply?.id !== id) return;
        if (reply.unobtrusive === 'reply') resolve(reply.data as Reply);
        if (reply.unobtrusive === 'error') fail(`the handler failed: ${reply.data}`);
      },
      { signal: controller.signal },
    );
    timer = setTimeout(
      fail,
      timeout,
      `no reply from ${origin} within ${timeout} ms. Has it loaded, and called receive for our origin?`,
    );
    recipient.postMessage({ unobtrusive: 'request', id, name, data }, origin);
  }).finally(() => {
    clearTimeout(timer);
    controller.abort();
  });
}

/** Answers the messages of one name with what `handler` returns. Returns the function that stops it. */
export function receive<Data = unknown>(
  name: string,
  handler: (data: Data, event: MessageEvent) => unknown,
  options: ReceiveOptions = {},
): () => void {
  const { window: view = window, signal } = options;
  const origins = [options.origin ?? view.origin].flat().map(checkedOrigin);
  return listen(
    view,
    'message',
    async (event: MessageEvent<Envelope | null>) => {
      const { data: request, origin, source } = event;
      if (request?.unobtrusive !== 'request' || request.name !== name || !origins.includes(origin))
        return;
      const answer = (unobtrusive: Envelope['unobtrusive'], data: unknown): void =>
        (source as Window | null)?.postMessage({ unobtrusive, id: request.id, data }, origin);
      try {
        answer('reply', await handler(request.data as Data, event));
      } catch (error) {
        answer('error', (error as Error)?.message ?? `${error}`);
      }
    },
    { signal },
  );
}
