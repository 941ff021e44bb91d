import type { Text } from '../../language/text';
import type { Article } from '../model';

export const words = {
  K: { pt: 'capacidade do meio', en: 'carrying capacity' },
  A: { pt: 'consumo máximo', en: 'greatest intake' },
  B: { pt: 'presas para meio consumo', en: 'prey for half that intake' },
  a: { pt: 'rapidez da saciedade', en: 'how soon it is full' },
  c: { pt: 'crias por presa comida', en: 'young per prey eaten' },
  type: { pt: 'tipo de resposta', en: 'type of response' },
  I: { pt: 'I', en: 'I' },
  II: { pt: 'II', en: 'II' },
  ivlev: { pt: 'Ivlev', en: 'Ivlev' },
  III: { pt: 'III', en: 'III' },
  intakeAxis: { pt: 'consumo por predador', en: 'intake per predator' },
  intake: { pt: '$P(x)$', en: '$P(x)$' },
  riskAxis: { pt: 'risco por presa', en: 'risk per prey' },
  risk: { pt: '$R=P(x)/x$', en: '$R=P(x)/x$' },
  neverFull: { pt: 'Tipo I, nunca saciado: equilíbrio', en: 'Type I, never full: equilibrium' },
  getsFull: { pt: 'Tipo II, saciado: ciclo', en: 'Type II, gets full: a cycle' },
  ivlevCycle: { pt: 'Ivlev, saciado mais cedo: ciclo', en: 'Ivlev, full sooner: a cycle' },
  refuge: {
    pt: 'Tipo III, as raras escapam: equilíbrio',
    en: 'Type III, rare prey escape: equilibrium',
  },
  poor: { pt: 'Tipo II em meio pobre: equilíbrio', en: 'Type II in a poor habitat: equilibrium' },
  starving: { pt: 'O predador passa fome', en: 'The predator starves' },
} satisfies Record<string, Text>;

export const article: Article = {
  story: [
    {
      pt: 'Quanto come um predador quando há $x$ presas? A resposta, $P(x)$, chama-se **resposta funcional**. No tipo I, o dobro das presas dá o dobro das refeições. No tipo II e no de Ivlev, apanhar e digerir leva tempo, e o consumo tem um teto. No tipo III há também um teto, mas as presas raras quase não são caçadas: escondem-se, ou o predador procura outra comida.',
      en: 'How much does a predator eat when there are $x$ prey? The answer, $P(x)$, is called its **functional response**. In type I, twice the prey means twice the meals. In type II and in Ivlev’s form, catching and digesting take time, so intake has a ceiling. Type III has a ceiling too, but rare prey are hardly hunted: they hide, or the predator looks for other food.',
    },
    {
      pt: 'Para cada presa, o que conta é o risco de ser comida. Se o risco baixa quando as presas aumentam, um aumento chama outro e as populações tendem a oscilar. Se o risco sobe, o predador serve de travão.',
      en: 'What matters to each prey is its risk of being eaten. If the risk falls as prey increase, one rise feeds the next and the populations tend to swing. If the risk rises, the predator acts as a brake.',
    },
  ],
  experiments: [
    {
      text: {
        pt: 'Passa pelos quatro tipos. Quando há ciclo, o equilíbrio fica na parte que sobe ou na parte que desce da curva das presas?',
        en: 'Go through the four types. When there is a cycle, is the equilibrium on the rising or the falling part of the prey’s curve?',
      },
      values: { type: 'I' },
    },
    {
      text: {
        pt: 'Dá mais alimento às presas, aumentando $K$. Ficam mais seguras? Repara no mínimo a que chegam.',
        en: 'Give the prey more food by raising $K$. Are they safer? Watch how low they fall.',
      },
      values: { type: 'II', K: 1.8 },
    },
    {
      text: {
        pt: 'Com o tipo III, consegues provocar um ciclo? Experimenta $K$ grande e $d$ acima de 0,5.',
        en: 'Can you bring on a cycle with type III? Try a large $K$, and $d$ above 0.5.',
      },
      values: { type: 'III' },
    },
  ],
  mathematics: [
    {
      pt: 'Seja $F(x)=rx(1-x/K)$. As espécies coexistem onde $cP(x^*)=d$ e $y^*=F(x^*)/P(x^*)$. É preciso que $x^*<K$ e, exceto no tipo I, que $cA>d$. Caso contrário, $(K, 0)$ atrai as órbitas.',
      en: 'Let $F(x)=rx(1-x/K)$. The species coexist where $cP(x^*)=d$ and $y^*=F(x^*)/P(x^*)$. This needs $x^*<K$ and, except in type I, $cA>d$. Otherwise $(K, 0)$ attracts the orbits.',
    },
    {
      pt: 'Para os tipos I, II, de Ivlev e III, $x^*$ vale, por esta ordem, $$\\frac{d}{cb},\\quad\\frac{Bd}{cA-d},\\quad-\\frac1a\\ln\\left(1-\\frac{d}{cA}\\right),\\quad B\\sqrt{\\frac{d}{cA-d}}.$$',
      en: 'For types I, II, Ivlev and III, $x^*$ is, in that order, $$\\frac{d}{cb},\\quad\\frac{Bd}{cA-d},\\quad-\\frac1a\\ln\\left(1-\\frac{d}{cA}\\right),\\quad B\\sqrt{\\frac{d}{cA-d}}.$$',
    },
    {
      pt: "Aí, a matriz jacobiana tem determinante $dy^*P'(x^*)>0$ e traço $P(x^*)\\,(F/P)'(x^*)$. O equilíbrio é, pois, estável se a isóclina das presas, $y=F/P$, desce em $x^*$, e instável se sobe. No tipo I desce sempre; no tipo II desce se $K<B+2x^*$.",
      en: "There the Jacobian has determinant $dy^*P'(x^*)>0$ and trace $P(x^*)\\,(F/P)'(x^*)$. So the equilibrium is stable if the prey nullcline $y=F/P$ slopes down at $x^*$, and unstable if it slopes up. In type I it always slopes down; in type II it does if $K<B+2x^*$.",
    },
  ],
  sourceNotes: [
    {
      pt: 'As respostas vêm do apêndice A da dissertação. O tipo I é o modelo da Figura 3.2, cujo $c$ é o nosso $cb$. Os valores dos parâmetros e a análise da estabilidade são nossos.',
      en: 'The responses come from appendix A of the dissertation. Type I is the model of Figure 3.2, whose $c$ is our $cb$. The parameter values and the stability analysis are ours.',
    },
    {
      pt: 'O apêndice fala de uma predação que diminui quando as presas abundam. O que diminui é o risco de cada presa, $R$; o consumo $P$ apenas deixa de crescer.',
      en: 'The appendix speaks of predation falling when prey abound. What falls is the risk to each prey, $R$; the intake $P$ only levels off.',
    },
  ],
};
