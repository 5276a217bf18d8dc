// The switch works by CSS alone. This carries the choice from page to page.
{
  const select = document.querySelector('#theme');
  const theme = sessionStorage.getItem('demo-theme') ?? 'system';
  document.documentElement.dataset.theme = theme;
  if (select) select.value = theme;
  select?.addEventListener('change', () => {
    sessionStorage.setItem('demo-theme', select.value);
    // A sticky column reads its background again when an attribute around it changes.
    document.documentElement.dataset.theme = select.value;
  });
}
