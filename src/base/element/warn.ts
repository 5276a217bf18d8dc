const given = /* @__PURE__ */ new WeakMap<Element, Set<string>>();

/** Tells the author of a mistake, once for each `subject`. Give the cause, then the remedy. */
export function warn(host: Element, message: string, subject: Element = host): void {
  const messages = given.get(subject) ?? new Set();
  if (messages.has(message)) return;
  given.set(subject, messages.add(message));
  console.warn(`<${host.localName}>: ${message}`, subject);
}
