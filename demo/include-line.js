// Writes the include's line from the form.
{
  const DEFAULT_FEATURES = 'sort tooltips links';
  const form = document.querySelector('#include');
  const quote = (text) => `"${text.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`;

  function findProblem(scope, features) {
    try {
      document.querySelector(scope);
    } catch {
      return 'Give a CSS selector, such as main or .entry-content.';
    }
    return features ? '' : 'Choose at least one feature.';
  }

  function update() {
    const data = new FormData(form);
    const scope = data.get('scope').trim();
    const features = data.getAll('use').join(' ');
    const hosts = data.get('internal').trim();
    const attributes = ['src="/unobtrusive/auto.js"', `data-scope=${quote(scope)}`];
    if (features !== DEFAULT_FEATURES) attributes.push(`data-use=${quote(features)}`);
    if (hosts) attributes.push(`data-internal=${quote(hosts)}`);
    form.querySelector('#include-line').textContent =
      `<script ${attributes.join(' ')} defer></script>`;
    form.querySelector('#include-problem').textContent = findProblem(scope, features);
  }

  form.addEventListener('input', update);
  form.addEventListener('submit', (event) => event.preventDefault());
  addEventListener('pageshow', update);
}
