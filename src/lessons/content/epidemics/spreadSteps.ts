import { both, digits, en, inUnits, pt } from '../../../language/tags';
import type { Step } from '../../lesson';
import { stateAfter, town } from './town';

const [, lasting] = stateAfter(300, { beta: 0.8 });

export const stay: Step = {
  id: 'stay',
  title: { pt: 'Ao longo dos anos', en: 'Over the years' },
  change: {
    pt: 'Outro vírus, que dura meses. O tempo avança agora em passos de um trimestre.',
    en: 'Another virus, which lasts for months. Time now moves in steps of a quarter of a year.',
  },
  say: [
    {
      pt: 'Dos 2000 coelhos, 100 estão infetados, $I$, e os outros podem vir a estar: são os suscetíveis, $S$. Os recuperados, $R$, ficam imunes. Entretanto nascem coelhos, e morrem outros tantos de outras causas.',
      en: 'Of the 2000 rabbits, 100 are infected, $I$, and the rest could catch it: they are susceptible, $S$. The recovered, $R$, are immune. Meanwhile rabbits are born, and as many die of other causes.',
    },
  ],
  scene: {
    ...town({ beta: 0.8 }),
    isHidden: true,
    panels: ['series'],
    show: ['animals'],
    after: { playTo: 30 },
  },
  paper: false,
  question: {
    kind: 'predict',
    prompt: { pt: 'Como acaba a história?', en: 'How does the story end?' },
    options: [
      { pt: 'Acabam todos por ficar infetados', en: 'They all end up infected for good' },
      { pt: 'Fica sempre uma parte infetada', en: 'Part of the colony is always infected' },
      { pt: 'Ficam imunes e a doença acaba', en: 'They become immune and the disease ends' },
    ],
    outcome: lasting > 0.01 ? 1 : 2,
    hint: { pt: 'Os recém-nascidos não são imunes.', en: 'Newborn rabbits are not immune.' },
    explanation: [
      {
        pt: pt`Desta vez os nascimentos trazem sempre novos suscetíveis, e os infetados assentam em ${inUnits(lasting)}: a doença tornou-se [[endemic|endémica]].`,
        en: en`This time births keep bringing new susceptibles, and the infected settle at ${inUnits(lasting)}: the disease has become [[endemic|endemic]].`,
      },
    ],
  },
};

export const contacts: Step = {
  id: 'contacts',
  title: { pt: 'Encontros', en: 'Meetings' },
  say: [
    {
      pt: 'O modelo SIR arruma cada coelho num de três [[compartment|compartimentos]]. Um caso novo nasce do encontro de um suscetível com um infetado, e todos se cruzam com todos.',
      en: 'The SIR model puts each rabbit in one of three [[compartment|compartments]]. A new case comes from a susceptible rabbit meeting an infected one, and all of them mix freely.',
    },
  ],
  scene: { ...town({ beta: 0.8 }), show: ['animals'] },
  paper: {
    scene: undefined,
    say: [
      {
        pt: 'Outro vírus dura meses, e entretanto nascem e morrem coelhos. O modelo SIR divide-os em suscetíveis, $S$, infetados, $I$, e recuperados, $R$. Os casos novos são proporcionais ao número de pares formados por um suscetível e um infetado.',
        en: 'Another virus lasts for months, and meanwhile rabbits are born and die. The SIR model divides them into susceptible, $S$, infected, $I$, and recovered, $R$. New cases are proportional to the number of pairs of one susceptible and one infected rabbit.',
      },
    ],
    question: {
      kind: 'number',
      prompt: {
        pt: 'Num trimestre houve 40 casos novos. Quantos haveria com o triplo dos suscetíveis e metade dos infetados?',
        en: 'One quarter of a year had 40 new cases. How many would there be with three times the susceptible and half the infected?',
      },
      unit: { pt: 'casos', en: 'cases' },
      answer: (40 * 3) / 2,
      tolerance: 0,
      explanation: [
        {
          pt: 'Há $S \\times I$ pares, por isso os casos multiplicam-se por 3 e dividem-se por 2.',
          en: 'There are $S \\times I$ pairs, so the cases are multiplied by 3 and divided by 2.',
        },
      ],
    },
  },
  question: {
    kind: 'choice',
    prompt: {
      pt: 'Com o dobro dos suscetíveis e o dobro dos infetados no mesmo espaço, os casos novos…',
      en: 'With twice as many susceptible and twice as many infected rabbits in the same space, the new cases…',
    },
    right: { pt: 'quadruplicam', en: 'quadruple' },
    wrong: [
      {
        label: { pt: 'duplicam', en: 'double' },
        why: {
          pt: 'Isso era se só duplicassem os infetados. Mas cada um deles encontra também o dobro dos suscetíveis.',
          en: 'That would be so if only the infected doubled. But each of them also meets twice as many susceptibles.',
        },
      },
      {
        label: { pt: 'ficam iguais', en: 'stay the same' },
        why: {
          pt: 'A proporção de infetados é a mesma, mas há muito mais encontros.',
          en: 'The fraction that is infected is the same, but there are many more meetings.',
        },
      },
    ],
    hint: {
      pt: 'Quantos pares se formam com 2 suscetíveis e 3 infetados? E com 4 e 6?',
      en: 'How many pairs can be made from 2 susceptible and 3 infected? And from 4 and 6?',
    },
    explanation: [
      {
        pt: 'Há $S \\times I$ pares possíveis, por isso os casos novos em cada trimestre são $\\beta\\,S\\,I$. O [[parameter|parâmetro]] $\\beta$ mede a facilidade do contágio.',
        en: 'There are $S \\times I$ possible pairs, so the new cases in each quarter are $\\beta\\,S\\,I$. The [[parameter|parameter]] $\\beta$ measures how easily the disease passes on.',
      },
    ],
  },
};

export const cases: Step = {
  id: 'cases',
  title: { pt: 'Entradas e saídas', en: 'In and out' },
  draw(pick) {
    const beta = 0.8;
    const [S0, I0] = pick([
      [1.5, 0.5],
      [1.8, 0.2],
      [1.6, 0.4],
      [1.2, 0.5],
      [1.4, 0.25],
    ]);
    const [, answer] = stateAfter(1, { beta, S0, I0 });
    const [caught, cured, dead] = [beta * S0 * I0, 0.1 * I0, 0.3 * I0];
    return {
      say: [
        {
          pt: 'Conta os coelhos em milhares. Em cada trimestre nascem $\\Lambda = 0{,}6$ e adoecem $\\beta\\,S\\,I$. Recupera a fração $\\gamma = 0{,}1$ dos infetados, e morre a fração $\\mu = 0{,}3$ de cada grupo.',
          en: 'Count the rabbits in thousands. In each quarter $\\Lambda = 0.6$ are born and $\\beta\\,S\\,I$ fall ill. The fraction $\\gamma = 0.1$ of the infected recovers, and the fraction $\\mu = 0.3$ of each group dies.',
        },
      ],
      scene: {
        ...town({ beta, S0, I0, steps: 0 }),
        panels: ['compartments'],
        after: { values: { steps: 1 } },
      },
      question: {
        kind: 'number',
        prompt: {
          pt: pt`Com $\\beta = ${beta}$, $S = ${S0}$ e $I = ${I0}$, quanto vale $I$ um trimestre depois? Dá duas casas decimais.`,
          en: en`With $\\beta = ${beta}$, $S = ${S0}$ and $I = ${I0}$, what is $I$ a quarter later? Give two decimal places.`,
        },
        label: '$I_1 =$',
        answer,
        tolerance: 0.006,
        slips: [
          {
            value: caught,
            why: {
              pt: 'Esses são só os casos novos. Junta os que continuam infetados.',
              en: 'Those are just the new cases. Add those that are still infected.',
            },
          },
          {
            value: I0 + caught - cured,
            why: {
              pt: 'Tiraste os que recuperam. Falta tirar os que morrem.',
              en: 'You took off those that recover. Now take off those that die.',
            },
          },
          {
            value: I0 + caught,
            why: {
              pt: 'Falta tirar os que recuperam e os que morrem.',
              en: 'You still have to take off those that recover and those that die.',
            },
          },
        ],
        hint: {
          pt: 'Os que havia, mais os que entram, menos os 40% que saem.',
          en: 'Those already infected, plus those that come in, minus the 40% that leave.',
        },
        explanation: [
          both`$$I_1 = ${I0} + ${caught} - ${cured} - ${dead} = ${digits(answer, 3)}$$`,
          {
            pt: pt`São ${inUnits(answer)} coelhos. Em geral, $I_{n+1} = I_n + \\beta S_n I_n - (\\mu + \\gamma) I_n$. A epidemia cresce enquanto entrarem mais do que saem.`,
            en: en`That is ${inUnits(answer)} rabbits. In general, $I_{n+1} = I_n + \\beta S_n I_n - (\\mu + \\gamma) I_n$. The epidemic grows for as long as more come in than leave.`,
          },
        ],
      },
    };
  },
};

const MILD = { beta: 0.15, S0: 1, I0: 1 };

export const many: Step = {
  id: 'many',
  title: { pt: 'Começar em grande', en: 'A big start' },
  change: {
    pt: 'Outro vírus, menos contagioso: $\\beta$ passa de 0,8 para 0,15.',
    en: 'Another virus, less contagious: $\\beta$ goes from 0.8 to 0.15.',
  },
  say: [
    {
      pt: 'Este começa com metade da colónia infetada: 1000 coelhos.',
      en: 'This one starts with half the colony infected: 1000 rabbits.',
    },
  ],
  scene: {
    ...town(MILD),
    isHidden: true,
    panels: ['series'],
    controls: ['I0'],
    after: {
      playTo: 30,
      reading: () => ({
        pt: 'Experimenta aumentar $I_0$, em milhares.',
        en: 'Try raising $I_0$, in thousands.',
      }),
    },
  },
  question: {
    kind: 'predict',
    prompt: {
      pt: 'Com esta vantagem, a doença mantém-se?',
      en: 'With that head start, does the disease last?',
    },
    options: [
      { pt: 'Não, acaba por desaparecer', en: 'No, in the end it dies out' },
      { pt: 'Sim, em metade da colónia', en: 'Yes, in half the colony' },
      { pt: 'Sim, mas em poucos coelhos', en: 'Yes, but in only a few rabbits' },
    ],
    outcome: stateAfter(300, MILD)[1] < 1e-6 ? 0 : 2,
    hint: {
      pt: 'Mesmo com $S = 2$, compara as entradas, $0{,}15 \\times 2 \\times I$, com as saídas, $0{,}4\\,I$.',
      en: 'Even with $S = 2$, compare those coming in, $0.15 \\times 2 \\times I$, with those leaving, $0.4\\,I$.',
    },
    explanation: [
      {
        pt: 'Desaparece, comece com os casos que começar. O que decide não é quantos casos há, mas quantos casos novos **cada um** provoca.',
        en: 'It dies out, however many cases it starts with. What decides is not how many cases there are, but how many new ones **each** of them causes.',
      },
    ],
  },
};
