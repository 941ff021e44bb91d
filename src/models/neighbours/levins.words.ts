import type { Text } from '../../language/text';
import type { Article } from '../model';
import type { Source } from '../sources';

export const words = {
  D: { pt: 'fração destruída', en: 'fraction destroyed' },
  c: { pt: 'taxa de colonização', en: 'colonisation rate' },
  m: { pt: 'taxa de extinção local', en: 'local extinction rate' },
  x0: { pt: 'fração ocupada no início', en: 'fraction occupied at first' },
  occupied: { pt: 'fração ocupada', en: 'fraction occupied' },
  noRoom: {
    pt: 'Só se ocupam bosques que estão de pé: D mais a fração inicial (x0 ou starts) não pode passar de 1. Baixa primeiro um deles.',
    en: 'Only standing woods can be occupied: D plus the starting fraction (x0 or starts) cannot exceed 1. Lower one of them first.',
  },
  intact: { pt: 'Floresta intacta, bosques vazios', en: 'Nothing felled, yet empty woods' },
  doomed: { pt: 'Extinção com bosques de pé', en: 'Extinction with woods still standing' },
  corridors: { pt: 'Salva pelos corredores', en: 'Saved by corridors' },
  homebody: { pt: 'Uma espécie que viaja pouco', en: 'A species that seldom travels' },
} satisfies Record<string, Text>;

export const source: Source = {
  authors: 'R. Levins',
  title:
    'Some demographic and genetic consequences of environmental heterogeneity for biological control',
  language: 'en',
  year: 1969,
  publication: {
    pt: 'Bulletin of the Entomological Society of America 15',
    en: 'Bulletin of the Entomological Society of America 15',
  },
};

export const article: Article = {
  story: [
    {
      pt: 'Uma ave vive em bosques separados por campos. De vez em quando, um bosque perde a sua população; de vez em quando, aves de um bosque ocupado instalam-se num vazio. Nenhuma população dura para sempre, mas o conjunto, a **metapopulação**, pode durar. Aqui não se contam aves: $x$ é a fração dos bosques originais que está ocupada. O desenho mostra as frações da equação em 100 árvores; não é uma simulação.',
      en: 'A bird lives in woods with fields between them. Now and then a wood loses its population; now and then birds from an occupied wood settle in an empty one. No population lasts for ever, but the whole, the **metapopulation**, can. We count no birds here: $x$ is the fraction of the original woods that is occupied. The drawing shows the equation’s fractions as 100 trees; it is not a simulation.',
    },
    {
      pt: 'Corta-se uma fração $D$ dos bosques. As aves que partem encontram menos sítios onde ficar, mas as extinções locais continuam. A certa altura a colonização já não as compensa, e a espécie desaparece **com bosques ainda de pé**. Um bosque vazio não está a mais: é o próximo a ser ocupado.',
      en: 'A fraction $D$ of the woods is felled. Birds that set out find fewer places to settle, but local extinctions go on. At some point colonisation no longer makes up for them, and the species vanishes **with woods still standing**. An empty wood is not a spare one: it is the next to be occupied.',
    },
  ],
  experiments: [
    {
      text: {
        pt: 'Sobe $D$ devagar, até 0,6, e conta os bosques vazios. O que diminui: os vazios ou os ocupados?',
        en: 'Raise $D$ slowly to 0.6, and count the empty woods. Which become fewer: the empty or the occupied?',
      },
      values: { D: 0, tmax: 100 },
    },
    {
      text: {
        pt: 'Já não se corta mais nada, e a espécie está condenada. Quantos anos demora a ocupar menos de 1% dos bosques?',
        en: 'Nothing more is felled, and the species is doomed. How many years does it take to fall below 1% of the woods?',
      },
      values: { D: 0.85, x0: 0.1, tmax: 150 },
    },
    {
      text: {
        pt: 'Sebes entre os bosques ajudam as aves a viajar, e sobem $c$. Que valor salva a espécie, sem replantar nenhum bosque?',
        en: 'Hedges between the woods help birds to travel, and raise $c$. What value saves the species, with no wood replanted?',
      },
      values: { D: 0.85, x0: 0.05, tmax: 150 },
    },
  ],
  mathematics: [
    {
      pt: 'A colonização é proporcional aos bosques ocupados, $x$, e aos vazios, $1-D-x$. Igualando-a às extinções, $mx$, vem $x=0$ ou $$x^*=1-D-\\frac{m}{c}.$$ Enquanto $x^*>0$, este equilíbrio é estável, e a fração vazia é $m/c$, seja qual for $D$. A espécie extingue-se se $D\\ge 1-m/c$: o limiar é a fração que ela ocupava com a floresta intacta.',
      en: 'Colonisation is proportional to the occupied woods, $x$, and to the empty ones, $1-D-x$. Setting it equal to the extinctions, $mx$, gives $x=0$ or $$x^*=1-D-\\frac{m}{c}.$$ While $x^*>0$ this equilibrium is stable, and the empty fraction is $m/c$, whatever $D$ is. The species dies out if $D\\ge 1-m/c$: the threshold is the fraction that it occupied with the forest intact.',
    },
    {
      pt: "É a equação logística disfarçada: $x'=\\rho x-cx^2$, com $\\rho=c(1-D)-m$. Perto do limiar, $\\rho$ é quase zero e tudo fica lento; no próprio limiar, $x(t)=x_0/(1+cx_0t)$. A uma extinção já decidida, mas ainda por acontecer, chama-se **dívida de extinção**.",
      en: "It is the logistic equation in disguise: $x'=\\rho x-cx^2$, with $\\rho=c(1-D)-m$. Near the threshold $\\rho$ is almost zero and everything slows; on the threshold itself, $x(t)=x_0/(1+cx_0t)$. An extinction that is already decided but still to come is called an **extinction debt**.",
    },
    {
      pt: 'O modelo supõe muitíssimos bosques, todos iguais e igualmente fáceis de alcançar. Não tem mapa nem acaso: com poucos bosques, uma espécie pode extinguir-se por azar antes do limiar.',
      en: 'The model assumes very many woods, all alike and equally easy to reach. It has no map and no chance: with few woods, a species can die out by bad luck before the threshold.',
    },
  ],
  sourceNotes: [
    {
      pt: 'O modelo de Levins não tem destruição. O limiar deve-se a R. Lande (1987), e esta forma de o escrever a S. Nee e R. M. May (1992). Os bosques e os valores são nossos.',
      en: 'Levins’s model has no destruction. The threshold is due to R. Lande (1987), and this way of writing it to S. Nee and R. M. May (1992). The woods and the values are ours.',
    },
  ],
};
