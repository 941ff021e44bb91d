import type { ReactNode } from 'react';
import { useWords } from '../../ui/useWords';

export default function ClassPage(): ReactNode {
  return <h1>{useWords().t({ pt: 'A turma', en: 'The class' })}</h1>;
}
