// What a press on a form's button will do. A field may hide its form's property of the same name, so these read attributes.

export type SubmitButton = (HTMLButtonElement | HTMLInputElement) & { form: HTMLFormElement };

export const isSubmitButton = (element: Element): element is SubmitButton =>
  element.matches('button,input') &&
  /^(?:submit|image)$/.test((element as SubmitButton).type) &&
  !!(element as SubmitButton).form;

export const methodOf = (form: HTMLFormElement, button?: Element | null): string | undefined =>
  (button?.getAttribute('formmethod') ?? form.getAttribute('method'))?.toLowerCase();

export const validates = (form: HTMLFormElement, button: Element): boolean =>
  !form.hasAttribute('novalidate') && !button.hasAttribute('formnovalidate');
