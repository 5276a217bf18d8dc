import { Article } from '../../article.jsx';
import { Trees } from '../../trees.jsx';

export default async function Page({ params }) {
  const { name } = await params;
  return (
    <Article name={name}>
      <Trees />
    </Article>
  );
}
