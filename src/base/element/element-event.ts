/** The base of every event that the elements fire. It bubbles, also out of shadow roots. */
export class ElementEvent extends Event {
  constructor(type: string, cancelable = false) {
    super(type, { bubbles: true, composed: true, cancelable });
  }
}
