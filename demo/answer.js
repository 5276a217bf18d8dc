document.addEventListener('popup-message', (event) => {
  document.querySelector('#answer').textContent = `You answered: ${event.data.answer}.`;
  event.link.closest('safe-popup').close();
});

document.querySelector('#posting').addEventListener('submit', (event) => {
  event.preventDefault();
  const fields = new URLSearchParams(new FormData(event.target, event.submitter));
  document.querySelector('#posted').textContent = `Posted: ${fields}`;
});
