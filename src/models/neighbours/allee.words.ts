import type { Text } from '../../language/text';
import type { Article } from '../model';
import type { Source } from '../sources';

export const words = {
  A: { pt: 'ponto sem retorno', en: 'tipping point' },
  K: { pt: 'capacidade do meio', en: 'carrying capacity' },
  r: { pt: 'rapidez da mudança', en: 'pace of change' },
  x0: { pt: 'população inicial', en: 'starting population' },
  birds: { pt: 'aves', en: 'birds' },
  order: {
    pt: 'O ponto sem retorno, A, tem de ser menor do que a capacidade, K.',
    en: 'The tipping point, A, must be less than the capacity, K.',
  },
  tooFew: { pt: 'Poucas demais', en: 'Too few' },
  oneBird: { pt: 'Uma ave faz a diferença', en: 'One bird makes the difference' },
  smallWood: { pt: 'Sem margem para um ano mau', en: 'No room for a bad year' },
} satisfies Record<string, Text>;

export const source: Source = {
  authors: 'W. C. Allee',
  title: 'Animal Aggregations: A Study in General Sociology',
  language: 'en',
  year: 1931,
  publication: { pt: 'University of Chicago Press', en: 'University of Chicago Press' },
};

export const article: Article = {
  story: [
    {
      pt: 'No modelo logístico, quanto menos vizinhos, melhor vive cada um. Mas há aves que precisam da colónia: é lá que encontram par, e juntas afastam os predadores. Quando são poucas, morrem mais do que nascem, por muita comida que haja.',
      en: 'In the logistic model, the fewer the neighbours, the better each one lives. But some birds need their colony: it is where they find a mate, and together they drive off predators. When they are few, more die than are born, however much food there is.',
    },
    {
      pt: 'É o **efeito de Allee**. Acima de $A$, a colónia vai para a capacidade, $K$. Abaixo, cada perda torna a seguinte mais fácil. Para perder uma espécie não é preciso matar a última ave: basta deixar poucas.',
      en: 'This is the **Allee effect**. Above $A$, the colony heads for the capacity, $K$. Below it, each loss makes the next one easier. To lose a species you need not kill the last bird: it is enough to leave too few.',
    },
  ],
  experiments: [
    {
      text: {
        pt: 'Esta colónia está a desaparecer. Consegues salvá-la só com mais espaço, $K$? E mudando $r$? O que resulta?',
        en: 'This colony is vanishing. Can you save it just with more room, $K$? By changing $r$? What does work?',
      },
      values: { x0: 15, starts: [] },
    },
    {
      text: {
        pt: 'Tens 36 aves para soltar. É melhor pô-las todas num bosque, ou 18 em cada um de dois bosques isolados?',
        en: 'You have 36 birds to release. Is it better to put them all in one wood, or 18 in each of two isolated woods?',
      },
      values: { x0: 36, starts: [18] },
    },
    {
      text: {
        pt: 'Uma tempestade mata metade de uma colónia cheia. Sobe $A$: a partir de que valor é que ela já não recupera?',
        en: 'A storm kills half of a full colony. Raise $A$: from what value does it no longer recover?',
      },
      values: { K: 80, x0: 40, starts: [] },
    },
  ],
  mathematics: [
    {
      pt: "O crescimento por ave, $$\\frac{x'}{x}=r\\left(\\frac{x}{A}-1\\right)\\left(1-\\frac{x}{K}\\right),$$ é uma parábola com zeros em $A$ e $K$, e máximo a meio dos dois. Numa colónia quase vazia vale $-r$. Por ser aí negativo, diz-se que o efeito é **forte**; num efeito fraco, seria pequeno mas positivo, e não haveria ponto sem retorno.",
      en: "The growth per bird, $$\\frac{x'}{x}=r\\left(\\frac{x}{A}-1\\right)\\left(1-\\frac{x}{K}\\right),$$ is a parabola with roots at $A$ and $K$, and its top halfway between them. In a nearly empty colony it is $-r$. As it is negative there, the effect is called **strong**; in a weak one it would be small but positive, and there would be no tipping point.",
    },
    {
      pt: "Sendo $f$ o segundo membro da equação, os declives nos três equilíbrios são $$f'(0)=-r,\\quad f'(A)=r\\left(1-\\frac{A}{K}\\right),\\quad f'(K)=-r\\left(\\frac{K}{A}-1\\right).$$ Com $A<K$, o zero e $K$ são estáveis, e $A$ é instável. Mudar $r$ só muda a escala do tempo. A curva tende para zero sem lá chegar; uma colónia real acaba antes, com a última ave.",
      en: "With $f$ the right-hand side of the equation, the slopes at the three equilibria are $$f'(0)=-r,\\quad f'(A)=r\\left(1-\\frac{A}{K}\\right),\\quad f'(K)=-r\\left(\\frac{K}{A}-1\\right).$$ With $A<K$, zero and $K$ are stable and $A$ is unstable. Changing $r$ only changes the scale of time. The curve tends to zero without reaching it; a real colony ends sooner, with its last bird.",
    },
  ],
  sourceNotes: [
    {
      pt: 'Allee reuniu as provas de que muitos animais vivem melhor em grupo. A equação cúbica é uma forma habitual de escrever essa ideia, e não vem do livro. As aves e os valores são nossos.',
      en: 'Allee gathered the evidence that many animals do better in groups. The cubic equation is a usual way of writing that idea, and does not come from the book. The birds and the values are ours.',
    },
  ],
};
