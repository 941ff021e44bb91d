import { findRoot } from '../../../engine/numerics/roots';
import { both, digits, en, pt } from '../../../language/tags';
import type { Step } from '../../lesson';
import { curveOf, EUROS, sequence, termOf, YEARS } from './sequence';

export const rule: Step = {
  id: 'rule',
  title: { pt: 'Do arroz para o banco', en: 'From rice to the bank' },
  say: [
    {
      pt: 'Depositas 100\u00a0€. No fim de cada ano, o banco junta à conta 2% do que lá está.',
      en: 'You deposit\u00a0€100. At the end of each year, the bank adds 2% of what is in the account.',
    },
  ],
  question: {
    kind: 'choice',
    prompt: {
      pt: 'Que regra dá o saldo do ano seguinte?',
      en: 'Which rule gives next year’s balance?',
    },
    right: both`$x_{n+1} = ${1.02}\\,x_n$`,
    wrong: [
      {
        label: both`$x_{n+1} = x_n + 2$`,
        why: {
          pt: 'Só acerta no primeiro ano. No segundo, os 2% já são de 102\u00a0€.',
          en: 'That is right only in the first year. In the second, the 2% is of\u00a0€102.',
        },
      },
      {
        label: both`$x_{n+1} = ${0.02}\\,x_n$`,
        why: {
          pt: 'Isso são só os juros: o banco ficava com os teus 100\u00a0€.',
          en: 'That is just the interest: the bank would keep your\u00a0€100.',
        },
      },
      {
        label: both`$x_{n+1} = ${1.2}\\,x_n$`,
        why: { pt: 'Era bom! Mas isso são 20% ao ano.', en: 'If only! That would be 20% a year.' },
      },
    ],
    hint: {
      pt: 'Ficas com tudo o que tinhas, mais 2 centésimos disso.',
      en: 'You keep all you had, plus 2 hundredths of it.',
    },
    explanation: [
      both`$$x_n + ${0.02}\\,x_n = ${1.02}\\,x_n$$`,
      {
        pt: 'É a regra do arroz com outro fator: 1,02 em vez de 2.',
        en: 'It is the rice rule with another factor: 1.02 in place of 2.',
      },
    ],
  },
};

const SAVINGS = { a: 1.02, x0: 100 };
const earnedIn = (year: number): number => termOf(SAVINGS, year) - termOf(SAVINGS, year - 1);

export const forgotten: Step = {
  id: 'forgotten',
  title: { pt: 'A conta esquecida', en: 'The forgotten account' },
  say: [
    {
      pt: 'Os 100\u00a0€ ficam esquecidos no banco, a 2% ao ano, durante 150 anos.',
      en: 'The\u00a0€100 lies forgotten in the bank, at 2% a year, for 150 years.',
    },
  ],
  question: {
    kind: 'sketch',
    prompt: {
      pt: 'Sem fazer contas, desenha o saldo.',
      en: 'With no arithmetic, draw the balance.',
    },
    across: { label: YEARS, range: [0, 150] },
    up: { label: EUROS, range: [0, 2500] },
    truth: { name: { pt: 'o saldo', en: 'the balance' }, points: curveOf(SAVINGS, 150) },
    replies: {
      rises: {
        pt: 'Uma reta seria ganhar o mesmo todos os anos. Mas os 2% são de um saldo cada vez maior.',
        en: 'A straight line would mean earning the same each year. But the 2% is of an ever larger balance.',
      },
      'levels-off': {
        pt: 'Nada nesta regra trava o saldo: quanto mais há, mais rende.',
        en: 'Nothing in this rule holds the balance back: the more there is, the more it earns.',
      },
    },
    hint: {
      pt: 'Os juros do segundo ano são iguais aos do primeiro?',
      en: 'Is the second year’s interest the same as the first’s?',
    },
    explanation: [
      {
        pt: pt`O primeiro ano rende 2\u00a0€ e o último ${digits(earnedIn(150), 2)}\u00a0€, porque os juros também rendem juros. O saldo chega a ${termOf(SAVINGS, 150)}\u00a0€. É a curva do arroz, em câmara lenta.`,
        en: en`The first year earns\u00a0€2 and the last\u00a0€${digits(earnedIn(150), 2)}, because interest earns interest too. The balance reaches\u00a0€${termOf(SAVINGS, 150)}. It is the curve of the rice, in slow motion.`,
      },
    ],
  },
};

export const interest: Step = {
  id: 'interest',
  title: { pt: 'Um salto no tempo', en: 'A leap in time' },
  draw(pick) {
    const [x0, percent, years] = [pick([100, 110, 120]), pick([2, 3, 4]), pick([20, 15, 25])];
    const a = 1 + percent / 100;
    const answer = termOf({ a, x0 }, years);
    return {
      change: { pt: 'Outro depósito.', en: 'Another deposit.' },
      say: [
        {
          pt: 'Não precisas de passar por todos os anos, um a um.',
          en: 'You need not go through all the years one by one.',
        },
      ],
      scene: {
        ...sequence(EUROS, 2 * x0, { a, x0, steps: years }),
        isHidden: true,
        after: { playTo: years },
      },
      question: {
        kind: 'number',
        prompt: {
          pt: pt`Com ${x0}\u00a0€ a ${percent}% ao ano, quanto tens ao fim de ${years} anos? Arredonda aos euros.`,
          en: en`With\u00a0€${x0} at ${percent}% a year, how much do you have after ${years} years? Round to the euro.`,
        },
        unit: '€',
        answer,
        tolerance: 1,
        slips: [
          {
            value: answer - x0,
            why: {
              pt: 'Isso são só os juros. Junta o que depositaste.',
              en: 'That is just the interest. Add what you put in.',
            },
          },
          {
            value: x0 * (1 + (years * percent) / 100),
            why: {
              pt: 'Contaste os mesmos juros todos os anos. Mas o saldo vai crescendo, e os juros com ele.',
              en: 'You counted the same interest each year. But the balance grows, and the interest with it.',
            },
          },
        ],
        hint: {
          pt: pt`Multiplicar ${years} vezes por ${a} é multiplicar por uma potência.`,
          en: en`Multiplying by ${a} a total of ${years} times is multiplying by a power.`,
        },
        explanation: [
          both`$$x_{${years}} = ${x0} \\times ${a}^{${years}} \\approx ${digits(answer, 5)}$$`,
          {
            pt: 'Com um fator $a$ qualquer, $x_{n+1} = a\\,x_n$ dá $x_n = x_0\\,a^n$.',
            en: 'With any factor $a$, $x_{n+1} = a\\,x_n$ gives $x_n = x_0\\,a^n$.',
          },
        ],
      },
      paper: { change: undefined },
    };
  },
};

const doubling = findRoot((years) => 1.05 ** years - 2, 1, 100);

export const race: Step = {
  id: 'race',
  title: { pt: 'Quem duplica primeiro?', en: 'Who doubles first?' },
  change: { pt: 'Outro banco, que paga 5% ao ano.', en: 'Another bank, which pays 5% a year.' },
  say: [
    {
      pt: 'Tu depositas 100\u00a0€ e uma amiga tua 200\u00a0€.',
      en: 'You deposit\u00a0€100 and a friend\u00a0€200.',
    },
  ],
  scene: {
    ...sequence(EUROS, 500, { a: 1.05, x0: 100, starts: [200], steps: 16 }),
    isHidden: true,
    after: { playTo: 16 },
  },
  question: {
    kind: 'predict',
    prompt: {
      pt: 'Quem chega primeiro ao dobro do que depositou?',
      en: 'Who first reaches twice what they put in?',
    },
    options: [
      { pt: 'Tu: só tens de ganhar 100\u00a0€', en: 'You: you have only\u00a0€100 to gain' },
      { pt: 'Chegam os dois no mesmo ano', en: 'You both get there in the same year' },
      { pt: 'Ela: recebe mais juros por ano', en: 'Your friend, who gets more interest' },
    ],
    outcome: 1,
    hint: {
      pt: 'Por quanto é multiplicado cada saldo, em cada ano?',
      en: 'By how much is each balance multiplied in a year?',
    },
    explanation: [
      {
        pt: pt`Ambos passam o dobro no ano ${Math.ceil(doubling)}. Em $x_0\\,a^n = 2\\,x_0$, o $x_0$ corta: o tempo de duplicação só depende do fator $a$, e não da [[initial-condition|quantia inicial]].`,
        en: en`Both have doubled by year ${Math.ceil(doubling)}. In $x_0\\,a^n = 2\\,x_0$, the $x_0$ cancels: the doubling time depends only on the factor $a$, not on the [[initial-condition|starting amount]].`,
      },
    ],
  },
};

export const double: Step = {
  id: 'double',
  title: { pt: 'Negoceia com o banco', en: 'Bargain with the bank' },
  draw(pick) {
    const years = pick([10, 14, 7]);
    const after = (a: number): number => termOf({ a, x0: 100 }, years);
    const a = findRoot((factor) => after(factor) - 200, 1, 2);
    const percent = +(100 * (a - 1)).toFixed(1);
    const explanation = [
      {
        pt: pt`$a^{${years}} = 2$ dá $a = \\sqrt[${years}]{2} \\approx ${a}$: cerca de ${percent}% ao ano. Um atalho para taxas pequenas: a percentagem vezes os anos para duplicar dá perto de 70.`,
        en: en`$a^{${years}} = 2$ gives $a = \\sqrt[${years}]{2} \\approx ${a}$: about ${percent}% a year. A short cut for small rates: the percentage times the years to double comes to about 70.`,
      },
    ];
    return {
      say: [
        {
          pt: 'Agora és tu que escolhes o fator $a$, que multiplica o saldo em cada ano.',
          en: 'Now you choose the factor $a$, which multiplies the balance each year.',
        },
      ],
      scene: {
        ...sequence(EUROS, 300, { a: 1.02, x0: 100, steps: years }),
        ranges: { a: [1, 1.12] },
        controls: ['a'],
        reading: ({ numbers }) => ({
          pt: pt`juros de ${100 * (numbers.a - 1)}%: ${digits(after(numbers.a), 3)}\u00a0€ no ano ${years}`,
          en: en`${100 * (numbers.a - 1)}% interest:\u00a0€${digits(after(numbers.a), 3)} in year ${years}`,
        }),
      },
      question: {
        kind: 'goal',
        prompt: {
          pt: pt`Faz os teus 100\u00a0€ duplicarem em ${years} anos, nem mais nem menos.`,
          en: en`Make your\u00a0€100 double in ${years} years, no more and no less.`,
        },
        miss({ numbers }) {
          const balance = digits(after(numbers.a), 3);
          if (Math.abs(balance.value - 200) <= 5.5) return undefined;
          return {
            pt: pt`Ficas com ${balance}\u00a0€. Tenta acabar entre 195\u00a0€ e 205\u00a0€.`,
            en: en`You end with\u00a0€${balance}. Try to finish between\u00a0€195 and\u00a0€205.`,
          };
        },
        solution: { a },
        hint: {
          pt: pt`Precisas de menos de ${digits(100 / years, 2)}% ao ano, porque os juros rendem juros.`,
          en: en`You need less than ${digits(100 / years, 2)}% a year, because interest earns interest.`,
        },
        explanation,
      },
      paper: {
        say: [],
        scene: {},
        question: {
          kind: 'number',
          prompt: {
            pt: pt`Que taxa de juro anual duplica um depósito em ${years} anos? Dá uma casa decimal.`,
            en: en`What yearly rate of interest doubles a deposit in ${years} years? Give one decimal place.`,
          },
          unit: '%',
          answer: 100 * (a - 1),
          tolerance: 0.1,
          explanation,
        },
      },
    };
  },
};
