import { node, type Drawing } from '../../../base/element/draw.js';
import { languageOf } from '../../../base/element/language.js';
import { uniqueId } from '../../../toolkit/nodes/unique-id.js';
import { Modal } from './modal.js';

export interface Question {
  /** The link, button or form that it is about. */
  target: Element;
  text: string;
  labels: { confirm: string; cancel: string };
  click?: MouseEvent;
  answered(isYes: boolean): void;
}

/** Asks in the dialog, with the focus on the answer that does nothing. */
export function askQuestion(host: Element, question: Question): Modal {
  const { target, text, labels, click, answered } = question;
  const closed = (answer: string): void => answered(answer === 'confirm');
  const modal = new Modal({ host, opener: target, click, closed });
  const id = uniqueId();
  const answer = (part: 'cancel' | 'confirm', settings?: Drawing['settings']): Drawing =>
    node(
      'button',
      { part, type: 'button', '@click': () => modal.close(part), ...settings },
      labels[part],
    );
  // In Firefox, Orca leaves out a dialog's name, so the button with the focus carries the question too.
  const answers = [
    answer('cancel', { autofocus: true, 'aria-describedby': id }),
    answer('confirm'),
  ];
  modal.draw(
    node(
      'dialog',
      {
        part: 'dialog',
        role: 'alertdialog',
        'aria-labelledby': id,
        lang: languageOf(target),
        'data-shows': 'question',
        // A row or a menu around the element would take these for clicks of its own.
        '@click': (event: Event) => event.stopPropagation(),
      },
      node('p', { part: 'question', id, dir: 'auto' }, text),
      node('div', { class: 'answers' }, answers),
    ),
  );
  modal.show();
  return modal;
}
