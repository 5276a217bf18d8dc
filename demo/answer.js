document.addEventListener('popup-message', (event) => {
  document.querySelector('#answer').textContent = `You answered: ${event.data.answer}.`;
  event.link.closest('safe-popup').close();
});
