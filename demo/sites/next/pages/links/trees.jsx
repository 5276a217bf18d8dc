// The Pages Router keeps its own copy of the address, which a remembered search has to survive.
import Link from 'next/link';
import Script from 'next/script';

const TREES = { Birch: 20, Oak: 35, Hazel: 9 };

export default function Trees() {
  return (
    <main>
      <Script src="/unobtrusive/auto.js" />
      <Link href="/links/about">About</Link>
      <searchable-table remember="url">
        <table id="trees">
          <thead>
            <tr>
              <th>Tree</th>
              <th>Height</th>
            </tr>
          </thead>
          <tbody>
            {Object.entries(TREES).map(([name, height]) => (
              <tr key={name}>
                <td>{name}</td>
                <td>{height}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </searchable-table>
    </main>
  );
}
