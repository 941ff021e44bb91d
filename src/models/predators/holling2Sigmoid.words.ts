import type { Text } from '../../language/text';
import type { Article } from '../model';
import { jacobian, provenance, scaling } from './holling.words';

export const words = {
  alpha: { pt: 'intensidade da pesca', en: 'fishing intensity' },
  beta: { pt: 'saturação da frota', en: 'saturation of the fleet' },
  saturating: { pt: 'Equilíbrio com muitos predadores', en: 'Equilibrium with many predators' },
  bistable: { pt: 'Dois destinos com a mesma pesca', en: 'Two outcomes for the same fishing' },
  alphaSweep: { pt: 'Mais intensidade: a queda súbita', en: 'More intensity: the sudden drop' },
  betaSweep: { pt: 'Mais saturação: a recuperação', en: 'More saturation: the recovery' },
  alphaCrossings: {
    pt: 'Quatro intensidades, um equilíbrio cada',
    en: 'Four intensities, one equilibrium each',
  },
  betaCrossings: {
    pt: 'Quatro saturações, um equilíbrio cada',
    en: 'Four saturations, one equilibrium each',
  },
  cycle: { pt: 'Pouca pesca: o ciclo continua', en: 'Light fishing: the cycle goes on' },
  scarce: { pt: 'Muita pesca: raros, mas vivos', en: 'Heavy fishing: scarce, but alive' },
} satisfies Record<string, Text>;

export const article: Article = {
  story: [
    {
      pt: 'Uma frota real desiste quando o peixe é raro e enche os porões quando abunda. A captura é então uma curva em S: quase nula com poucos predadores, e nunca acima de $\\alpha/\\beta$. Uma pesca assim não consegue extinguir o predador.',
      en: 'A real fleet gives up when fish are rare and fills its holds when they abound. The catch is then an S-shaped curve: almost nothing when predators are few, and never above $\\alpha/\\beta$. Fishing like this cannot wipe out the predator.',
    },
    {
      pt: 'Mas pode prendê-lo num estado de escassez. Numa faixa estreita de intensidades há **dois equilíbrios estáveis**, um com muitos predadores e outro com poucos. Depois de uma queda, voltar à pesca de antes pode não chegar para os recuperar.',
      en: 'But it can trap the predator in scarcity. In a narrow band of intensities there are **two stable equilibria**, one with many predators and one with few. After a crash, going back to the earlier level of fishing may not bring them back.',
    },
  ],
  experiments: [
    {
      text: {
        pt: 'Aumenta $\\alpha$ de 2,66 para 2,67. O equilíbrio com muitos predadores desapareceu, ou o ponto de partida mudou de bacia?',
        en: 'Raise $\\alpha$ from 2.66 to 2.67. Has the equilibrium with many predators gone, or has the start changed basin?',
      },
      values: { alpha: 2.66, starts: [], tmax: 600 },
    },
    {
      text: {
        pt: 'Clica nas duas zonas do plano de fase. Em qual dos destinos se pesca mais?',
        en: 'Click in both regions of the phase plane. Which outcome gives the larger catch?',
      },
      values: { alpha: 2.75, starts: [] },
    },
    {
      text: {
        pt: 'Leva $\\alpha$ ao máximo. Consegues extinguir o predador? Compara com a quota fixa.',
        en: 'Push $\\alpha$ to the top. Can you wipe out the predator? Compare with the fixed quota.',
      },
      values: { alpha: 3, starts: [] },
    },
  ],
  mathematics: [
    scaling,
    jacobian,
    {
      pt: "Aqui $H=BY^2/(N^2+Y^2)$, $\\alpha=BK_0/(A_1N^2C_1)$ e $\\beta=(K_0/(NC_1))^2$. Como $h(0)=h'(0)=0$, os pontos $(0, 0)$ e $(1, 0)$ têm os mesmos valores próprios que sem pesca: se o predador consegue invadir, nenhuma intensidade o impede.",
      en: "Here $H=BY^2/(N^2+Y^2)$, $\\alpha=BK_0/(A_1N^2C_1)$ and $\\beta=(K_0/(NC_1))^2$. Since $h(0)=h'(0)=0$, the points $(0, 0)$ and $(1, 0)$ have the same eigenvalues as with no fishing: if the predator can invade, no intensity stops it.",
    },
    {
      pt: 'Com $k=a(1-d)$, os equilíbrios interiores são as raízes em $0<x<1$ da equação de grau 5 $$(kx-d)(1+\\beta n^2)=\\alpha n(1+ax),\\quad n=n(x).$$ Quando há três, a do meio é uma sela, e a sua variedade estável separa as bacias. Perto das dobras e do ponto de Hopf os transientes duram centenas de unidades de tempo; por isso classificamos pelos valores próprios, e não pelo fim do gráfico.',
      en: 'With $k=a(1-d)$, the interior equilibria are the roots in $0<x<1$ of the quintic $$(kx-d)(1+\\beta n^2)=\\alpha n(1+ax),\\quad n=n(x).$$ When there are three, the middle one is a saddle, and its stable manifold divides the basins. Near the folds and the Hopf point, transients last hundreds of time units; so we classify by eigenvalues, not by where the plot ends.',
    },
  ],
  sourceNotes: [
    provenance,
    {
      pt: 'A Tabela 3.1 e a Tabela 3.2 não registam a biestabilidade, que ocorre para $\\alpha$ entre 2,667 e 2,830 (com $\\beta=10$) e para $\\beta$ entre 8,557 e 8,949 (com $\\alpha=2{,}5$). A queda em $\\alpha=2{,}67$ dá-se porque o segundo estado estável acaba de surgir e atrai o ponto de partida $(1, 1)$.',
      en: 'Tables 3.1 and 3.2 do not record the bistability, which occurs for $\\alpha$ between 2.667 and 2.830 (with $\\beta=10$) and for $\\beta$ between 8.557 and 8.949 (with $\\alpha=2.5$). The drop at $\\alpha=2.67$ comes because the second stable state has just appeared and attracts the start $(1, 1)$.',
    },
    {
      pt: 'Os «dois equilíbrios» que a dissertação vê em $\\alpha\\approx2{,}9$ e $\\beta\\approx9$ são as tangências em 2,830 e 8,949; em 2,9 e em 9 há um só. O tempo de recuperação, lá 20, é 22,00 sem arredondar o valor próprio. Na dissertação, $\\alpha$ chama-se $\\alpha_3$.',
      en: 'The “two equilibria” that the dissertation sees at $\\alpha\\approx2.9$ and $\\beta\\approx9$ are the tangencies at 2.830 and 8.949; at 2.9 and at 9 there is only one. The recovery time, there 20, is 22.00 with the eigenvalue unrounded. In the dissertation $\\alpha$ is called $\\alpha_3$.',
    },
  ],
};
