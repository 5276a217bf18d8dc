// An element that is removed undoes what it did, so the switch only takes them out and puts them back.
{
  const holder = document.querySelector('#enhancers');
  const elements = [...holder.children];
  const box = document.querySelector('#enhanced');
  const update = () => holder.replaceChildren(...(box.checked ? elements : []));
  box.addEventListener('change', update);
  addEventListener('pageshow', () => box.checked || update());
}
