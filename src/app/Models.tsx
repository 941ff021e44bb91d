import type { ReactNode } from 'react';
import { ModelPage } from '../lab/page/ModelPage';
import { findEntry } from '../models/catalogue';
import type { Entry } from '../models/chapter';
import { NotFound } from '../ui/NotFound';
import { useTitle } from '../ui/useTitle';
import { useWords } from '../ui/useWords';
import { useModel } from '../views/load';
import { Catalogue } from './Catalogue';
import { Footer } from './Footer';
import { ModelLinks } from './ModelLinks';
import type { PageProps } from './routes';
import { WhereNext } from './WhereNext';

function AllModels(): ReactNode {
  const title = useWords().t({ pt: 'Modelos', en: 'Models' });
  useTitle(title);
  return (
    <div className="page">
      <h1>{title}</h1>
      <Catalogue />
      <Footer />
    </div>
  );
}

function OneModel({ entry }: { entry: Entry }): ReactNode {
  const loaded = useModel(entry.id);
  useTitle(useWords().t(entry.name));
  if (!loaded) return <div aria-busy="true" />;
  return (
    <>
      <ModelPage entry={entry} loaded={loaded} links={<ModelLinks />} />
      <WhereNext from={entry} />
    </>
  );
}

export default function Models({ id }: PageProps): ReactNode {
  if (!id) return <AllModels />;
  const entry = findEntry(id);
  return entry ? <OneModel entry={entry} /> : <NotFound />;
}
