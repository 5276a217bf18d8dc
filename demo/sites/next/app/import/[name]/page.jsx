import { Article } from '../../article.jsx';
import { Enhanced } from './enhanced.jsx';

export default async function Page({ params }) {
  const { name } = await params;
  return (
    <Article name={name}>
      <Enhanced />
    </Article>
  );
}
