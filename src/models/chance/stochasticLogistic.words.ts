import type { Text } from '../../language/text';
import type { Article } from '../model';
import { EXACT_PATHS, OUR_NUMBERS } from './notes.words';

export const words = {
  a1: { pt: 'natalidade, havendo espaço', en: 'birth rate, uncrowded' },
  a2: { pt: 'mortalidade, havendo espaço', en: 'death rate, uncrowded' },
  b1: { pt: 'lotação: nascem menos', en: 'crowding: fewer births' },
  b2: { pt: 'lotação: morrem mais', en: 'crowding: more deaths' },
  noCrowding: {
    pt: 'b1 + b2 tem de ser maior do que 0: sem o efeito da lotação, a população não tem limite.',
    en: 'b1 + b2 must be greater than 0: without crowding the population has no ceiling.',
  },
  tooLarge: {
    pt: 'População grande demais para seguir um a um: a1/(b1 + b2) não pode passar de 100 000.',
    en: 'Too large a population to follow one by one: a1/(b1 + b2) may not exceed 100 000.',
  },
  riskyStart: { pt: 'O perigo está no início', en: 'The danger is at the start' },
  tenYears: { pt: 'Dez anos a encher a ilha', en: 'Ten years filling the island' },
  settled: { pt: 'A flutuar à volta de K', en: 'Wandering around K' },
  island: { pt: 'Ilha pequena: extinção à vista', en: 'Small island: extinction in sight' },
  quiet: { pt: 'Mesmos r e K, vidas longas', en: 'Same r and K, long lives' },
  noisy: { pt: 'Mesmos r e K, vidas curtas', en: 'Same r and K, short lives' },
  overfull: { pt: 'A começar acima de K', en: 'Starting above K' },
} satisfies Record<string, Text>;

export const article: Article = {
  story: [
    {
      pt: 'Numa ilha o espaço acaba. Quantos mais são, menos crias tem cada um e mais depressa morre. Nascimentos e mortes empatam num tamanho $K$, a capacidade da ilha, e sem acaso a população ficaria lá para sempre.',
      en: 'An island runs out of room. The more there are, the fewer young each one has and the sooner it dies. Births and deaths draw level at a size $K$, the island’s capacity, and without chance the population would stay there for ever.',
    },
    {
      pt: 'Com acaso, flutua à volta de $K$, e um dia uma maré de azar leva-a ao zero. Numa ilha para 10, isso pode levar umas dezenas de anos. Numa ilha para 100, pode demorar mais do que a idade do Universo.',
      en: 'With chance it wanders around $K$, and one day a run of bad luck takes it to zero. On an island for 10 that can take a few decades. On an island for 100 it can take longer than the age of the Universe.',
    },
  ],
  experiments: [
    {
      text: {
        pt: 'Nesta ilha cabem 10. Reduz $b_1$ e $b_2$ a metade, para caberem 20. O tempo até à extinção duplica?',
        en: 'This island holds 10. Halve $b_1$ and $b_2$, so that it holds 20. Does the time to extinction double?',
      },
      values: { b1: 0.025, b2: 0.025, n0: 10, tmax: 100, N: 10 },
    },
    {
      text: {
        pt: 'Soma 2 a $a_1$ e a $a_2$. A curva sem acaso fica igual. E a largura do histograma?',
        en: 'Add 2 to both $a_1$ and $a_2$. The curve without chance stays as it was. What about the width of the histogram?',
      },
      values: { n0: 50, tmax: 30 },
    },
  ],
  mathematics: [
    {
      pt: "As taxas totais são $b(N)=N\\max(0,\\,a_1-b_1N)$ e $d(N)=N(a_2+b_2N)$. Sem acaso, $N'=b-d$ é a equação logística, com $r=a_1-a_2$ e $K=r/(b_1+b_2)$. Para populações grandes, o acaso junta-lhe um ruído, $$dN=(b-d)\\,dt+\\sqrt{b+d}\\,dW,$$ e a variância perto de $K$ é cerca de $(a_1-b_1K)/(b_1+b_2)$. Os mesmos $r$ e $K$ podem esconder ruídos muito diferentes.",
      en: "The total rates are $b(N)=N\\max(0,\\,a_1-b_1N)$ and $d(N)=N(a_2+b_2N)$. Without chance, $N'=b-d$ is the logistic equation, with $r=a_1-a_2$ and $K=r/(b_1+b_2)$. For large populations chance adds a noise, $$dN=(b-d)\\,dt+\\sqrt{b+d}\\,dW,$$ and the variance near $K$ is about $(a_1-b_1K)/(b_1+b_2)$. The same $r$ and $K$ can hide very different noise.",
    },
    {
      pt: "A lei exata em cada instante resolve $$P_N'=b(N-1)P_{N-1}+d(N+1)P_{N+1}-\\bigl(b(N)+d(N)\\bigr)P_N,$$ que calculamos numericamente. A lei de equilíbrio iguala o fluxo entre tamanhos vizinhos, $\\pi_N\\,d(N)=\\pi_{N-1}\\,b(N-1)$ para $N\\ge2$, e dá o tempo médio até à extinção: $$\\sum_{j=1}^{n_0}\\sum_{i\\ge j}\\frac{\\pi_i}{\\pi_j\\,d(j)}.$$",
      en: "The exact law at each time solves $$P_N'=b(N-1)P_{N-1}+d(N+1)P_{N+1}-\\bigl(b(N)+d(N)\\bigr)P_N,$$ which we compute numerically. The equilibrium law balances the flow between neighbouring sizes, $\\pi_N\\,d(N)=\\pi_{N-1}\\,b(N-1)$ for $N\\ge2$, and gives the mean time to extinction: $$\\sum_{j=1}^{n_0}\\sum_{i\\ge j}\\frac{\\pi_i}{\\pi_j\\,d(j)}.$$",
    },
    EXACT_PATHS,
  ],
  sourceNotes: [
    OUR_NUMBERS,
    {
      pt: 'A dissertação chama estacionária à lei de equilíbrio, mas o único estado estacionário é a extinção. Essa lei é uma aproximação da lei das populações ainda vivas, fraca quando $K$ é pequeno: na ilha pequena dá média 7,98 em vez de 8,48. Também não é proibido passar de $K$; uma população que comece acima desce.',
      en: 'The dissertation calls the equilibrium law stationary, but the only stationary state is extinction. That law approximates the one for populations still alive, and does it poorly when $K$ is small: on the small island it gives a mean of 7.98 instead of 8.48. Nor is $K$ a barrier; a population that starts above it comes down.',
    },
    {
      pt: 'São nossos a regra de que a natalidade nunca é negativa, a lei em cada instante, a variância aproximada e o tempo de extinção.',
      en: 'We add the rule that the birth rate is never negative, the law at each time, the approximate variance and the time to extinction.',
    },
  ],
};
