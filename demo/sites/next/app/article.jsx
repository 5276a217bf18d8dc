import Link from 'next/link';
import { Suspense } from 'react';

/** Arrives late in the stream, and hydrates on its own. */
async function Slow({ children }) {
  await new Promise((resolve) => setTimeout(resolve, 200));
  return children;
}

export const Article = ({ name, children }) => (
  <main>
    <h1>{name}</h1>
    <img src="/tree.svg" alt="A tree" width="20" height="20" />
    <input aria-label="Comment" />
    <p>
      It is an <abbr title="Site of Special Scientific Interest">SSSI</abbr>, says{' '}
      <a href="https://example.org/">the register</a>.
    </p>
    <Suspense fallback={<p>Loading</p>}>
      <Slow>{children}</Slow>
    </Suspense>
    <Link href="./second">Next</Link>
  </main>
);
