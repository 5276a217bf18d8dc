{
  const body = document.querySelector('tbody');
  const random = (limit) => Math.floor(Math.random() * limit);
  const pick = (words) => words.split(' ')[random(8)];
  const dates = new Intl.DateTimeFormat('en-US', { dateStyle: 'medium' });
  const money = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' });
  for (let order = 4; order <= 10_000; order++) {
    const row = body.appendChild(document.createElement('tr'));
    const town =
      pick('Ba Ce Di Fo Gu Ha Ke Nu') +
      pick('li mo pa re si to vu di') +
      pick('n ra mo sk ve t lo fo');
    for (const text of [
      order,
      town,
      dates.format(random(1.7e12)),
      money.format(random(5e6) / 100),
    ]) {
      row.insertCell().textContent = text;
    }
  }

  let began;
  document.addEventListener('table-sort', () => (began = performance.now()));
  document.addEventListener('table-sorted', ({ kind }) => {
    const time = Math.round(performance.now() - began);
    document.querySelector('#timing').textContent =
      `Read as ${kind}. Every row was showing after ${time} ms.`;
  });
}
