document.forms[0].addEventListener('submit', (event) => {
  const asker = window.opener ?? window.parent;
  if (asker === window) return;
  event.preventDefault();
  // Local files have no origin to name.
  asker.postMessage({ answer: event.submitter.value }, location.protocol === 'file:' ? '*' : '/');
});
