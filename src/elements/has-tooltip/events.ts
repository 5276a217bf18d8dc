import { ElementEvent } from '../../base/element/element-event.js';

class TooltipEvent extends ElementEvent {
  declare readonly trigger: Element;
  declare readonly text: string;

  constructor(type: string, cancelable: boolean, trigger: Element, text: string) {
    super(type, cancelable);
    Object.assign(this, { trigger, text });
  }
}

/** Fired on the trigger before its tooltip opens. */
export class TooltipShowEvent extends TooltipEvent {
  constructor(trigger: Element, text: string) {
    super('tooltip-show', true, trigger, text);
  }
}

/** Fired after a tooltip has closed: on the trigger, or on the element if the trigger has gone. */
export class TooltipHideEvent extends TooltipEvent {
  constructor(trigger: Element, text: string) {
    super('tooltip-hide', false, trigger, text);
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'tooltip-show': TooltipShowEvent;
    'tooltip-hide': TooltipHideEvent;
  }
}
