// Gives each sample a button that copies it. Where the clipboard is refused, the sample is selected.
for (const sample of document.querySelectorAll('.sample')) {
  const code = sample.querySelector('code');
  const button = document.createElement('button');
  button.type = 'button';
  button.textContent = 'Copy';
  button.ariaLive = 'polite';
  button.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(code.textContent);
      button.textContent = 'Copied';
    } catch {
      getSelection().selectAllChildren(code);
      button.textContent = 'Selected';
    }
  });
  button.addEventListener('blur', () => (button.textContent = 'Copy'));
  sample.append(button);
}
