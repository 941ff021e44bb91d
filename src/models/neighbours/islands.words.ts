import type { Text } from '../../language/text';
import type { Article } from '../model';
import type { Source } from '../sources';

export const words = {
  I: { pt: 'chegadas à ilha vazia', en: 'arrivals when empty' },
  E: { pt: 'extinções na ilha cheia', en: 'extinctions when full' },
  P: { pt: 'espécies do continente', en: 'species on the mainland' },
  x0: { pt: 'espécies no início', en: 'species at first' },
  species: { pt: 'espécies na ilha', en: 'island species' },
  others: { pt: 'outras ilhas', en: 'other islands' },
  tooMany: {
    pt: 'A ilha só tem espécies do continente: o valor inicial (x0 ou starts) não pode passar de P.',
    en: 'The island has only mainland species: the starting value (x0 or starts) cannot exceed P.',
  },
  nearLarge: { pt: 'Próxima e grande', en: 'Near and large' },
  nearSmall: { pt: 'Próxima e pequena', en: 'Near and small' },
  farLarge: { pt: 'Distante e grande', en: 'Far and large' },
  farSmall: { pt: 'Distante e pequena', en: 'Far and small' },
  cutOff: { pt: 'Separada do continente', en: 'Cut off from the mainland' },
} satisfies Record<string, Text>;

export const source: Source = {
  authors: 'R. H. MacArthur, E. O. Wilson',
  title: 'The Theory of Island Biogeography',
  language: 'en',
  year: 1967,
  publication: { pt: 'Princeton University Press', en: 'Princeton University Press' },
};

export const article: Article = {
  story: [
    {
      pt: 'Um vulcão faz nascer uma ilha. Das $P$ espécies do continente, vão chegando algumas, pelo ar e pelo mar. Quantas mais a ilha tem, menos são as que chegam pela primeira vez, e mais são as que lá se podem extinguir. O número de espécies para de mudar onde as duas retas se cruzam. **A lista continua a mudar**: por cada espécie que chega, perde-se outra.',
      en: 'A volcano raises an island. Of the $P$ species on the mainland, some arrive, by air and by sea. The more the island has, the fewer arrivals are new to it, and the more species there are to die out. The number of species stops changing where the two lines cross. **The list goes on changing**: for each species that arrives, another is lost.',
    },
    {
      pt: 'À ilha vazia chegam $I$ espécies por ano; com todas as $P$, extinguiam-se $E$ por ano. A uma ilha distante chega-se menos: $I$ é menor. Numa ilha pequena, as populações são pequenas e extinguem-se mais: $E$ é maior. Um lago, o cimo de uma serra ou uma reserva rodeada de campos também são ilhas.',
      en: 'The empty island gains $I$ species a year; with all $P$, it would lose $E$ a year. A far island is reached less often: $I$ is smaller. On a small island, populations are small and die out more often: $E$ is larger. A lake, a mountain top or a reserve among fields is an island too.',
    },
  ],
  experiments: [
    {
      text: {
        pt: 'Esta ilha é próxima e pequena. Encontra uma distante e grande com o mesmo número de espécies. Em qual delas muda mais depressa a lista?',
        en: 'This island is near and small. Find a far, large one with the same number of species. On which does the list change faster?',
      },
      values: { I: 8, E: 8, others: '0' },
    },
    {
      text: {
        pt: 'Uma barragem transforma um monte numa ilha, com todas as espécies que lá viviam. Ninguém lhe volta a tocar. Quantas perde?',
        en: 'A dam turns a hill into an island, with all the species that lived there. Nobody touches it again. How many does it lose?',
      },
      values: { I: 2, x0: 100, tmax: 120, others: '0' },
    },
  ],
  mathematics: [
    {
      pt: 'As chegadas, $I(1-x/P)$, igualam as extinções, $Ex/P$, em $$x^*=\\frac{PI}{I+E}.$$ Aí, a **renovação** é de $IE/(I+E)$ espécies por ano. Multiplicar $I$ e $E$ pelo mesmo número não mexe em $x^*$, mas multiplica a renovação.',
      en: 'Arrivals, $I(1-x/P)$, equal extinctions, $Ex/P$, at $$x^*=\\frac{PI}{I+E}.$$ There the **turnover** is $IE/(I+E)$ species a year. Multiplying $I$ and $E$ by the same number leaves $x^*$ alone, but multiplies the turnover.',
    },
    {
      pt: 'A equação é linear, e a solução é $$x(t)=x^*+(x_0-x^*)\\,e^{-(I+E)t/P}.$$ O equilíbrio é sempre estável, com tempo de recuperação $P/(I+E)$. As retas supõem espécies todas iguais, que não competem nem evoluem; $x$ é um número médio, e por isso não tem de ser inteiro.',
      en: 'The equation is linear, and its solution is $$x(t)=x^*+(x_0-x^*)\\,e^{-(I+E)t/P}.$$ The equilibrium is always stable, with recovery time $P/(I+E)$. The lines assume species that are all alike, and neither compete nor evolve; $x$ is an average, and so need not be whole.',
    },
  ],
  sourceNotes: [
    {
      pt: 'Os autores propuseram a teoria em 1963. Desenham curvas, de que as retas são o caso mais simples. Os valores são nossos.',
      en: 'The authors proposed the theory in 1963. They draw curves, of which straight lines are the simplest case. The values are ours.',
    },
  ],
};
