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

  /** The ticked options of the features in use. One that two features share is written once. */
  function chosenOptions() {
    const options = new Map();
    for (const box of form.querySelectorAll('details:not([hidden]) [name=option]:checked')) {
      const value = box
        .closest('.option')
        .querySelector(':scope > :is(input, select)')
        ?.value.trim();
      options.set(box.value, `data-${box.value}${value ? `=${quote(value)}` : ''}`);
    }
    return options.values();
  }

  function update() {
    const data = new FormData(form);
    const scope = data.get('scope').trim();
    const features = data.getAll('use').join(' ');
    const hosts = data.get('internal').trim();
    const attributes = ['src="/unobtrusive/auto.js"', `data-scope=${quote(scope)}`];
    if (features !== DEFAULT_FEATURES) attributes.push(`data-use=${quote(features)}`);
    if (hosts) attributes.push(`data-internal=${quote(hosts)}`);
    for (const group of form.querySelectorAll('[data-feature]'))
      group.hidden = !['', ...data.getAll('use')].includes(group.dataset.feature);
    attributes.push(...chosenOptions());
    // With pages, the script has to run before a long table is drawn.
    const hasPages = attributes.some((attribute) => attribute.startsWith('data-page-size'));
    if (!hasPages) attributes.push('defer');
    form.querySelector('#include-line').textContent = `<script ${attributes.join(' ')}></script>`;
    form.querySelector('#include-problem').textContent = findProblem(scope, features);
  }

  form.addEventListener('input', update);
  form.addEventListener('submit', (event) => event.preventDefault());
  addEventListener('pageshow', update);
}
