import type { Text } from '../language/text';

export interface Source {
  authors: string;
  title: string;
  /** Of the title, where it is not Portuguese. */
  language?: string;
  year: number;
  publication: Text;
}

export const SANTOS_2018: Source = {
  authors: 'A. V. V. dos Santos',
  title: 'Modelos Ecológicos Unidimensionais',
  year: 2018,
  publication: {
    pt: 'dissertação de mestrado, Universidade da Beira Interior',
    en: 'MSc dissertation, Universidade da Beira Interior',
  },
};

export const TALK_2018: Source = {
  authors: 'R. Bartolomeu, A. dos Santos, C. Silva',
  title: 'Alguns Modelos Discretos da Biomatemática',
  year: 2018,
  publication: {
    pt: 'palestra na Academia Júnior de Ciências, Universidade da Beira Interior',
    en: 'talk at the Academia Júnior de Ciências, Universidade da Beira Interior',
  },
};

export const CORREA_2002: Source = {
  authors: 'M. F. R. Corrêa',
  title: 'Efeitos da inclusão de um termo de “harvesting” em modelagem de dinâmica populacional',
  year: 2002,
  publication: {
    pt: 'dissertação de mestrado, Universidade Federal do Rio Grande do Sul',
    en: 'MSc dissertation, Universidade Federal do Rio Grande do Sul',
  },
};

export const GIAROLA_2005: Source = {
  authors: 'L. T. P. Giarola',
  title:
    'Estudo analítico de dinâmica populacional e aplicação do modelo Penna a populações de pulgões Aphis gossypii Glover (Hemiptera: Aphididae)',
  year: 2005,
  publication: {
    pt: 'dissertação de mestrado, Universidade Federal de Lavras',
    en: 'MSc dissertation, Universidade Federal de Lavras',
  },
};

export const MAGNAGO_1998: Source = {
  authors: 'K. F. Magnago',
  title: 'Extração em Modelos Populacionais com Recrutamento Não Linear',
  year: 1998,
  publication: {
    pt: 'dissertação de mestrado, Universidade Federal do Rio Grande do Sul',
    en: 'MSc dissertation, Universidade Federal do Rio Grande do Sul',
  },
};
