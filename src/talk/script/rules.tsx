import { decimalMark } from '../../language/writeNumber';
import { Chessboard, SquareControl } from '../figures/Chessboard';
import { Credit, Pond } from '../figures/covers';
import { Machine } from '../figures/Machine';
import { panel, sliders } from '../figures/parts';
import { ALWAYS, forAny } from './scope';
import { type Script, worded } from './script';

const ANY_SQUARE = forAny(['steps']);

const DEPOSITS = [110, 120];
/** Beyond these, the amounts would no longer be right to the cent. */
const ANY_ACCOUNT = forAny(['a', 'x0', 'steps'], ({ a, x0 }) => a >= 0 && a <= 10 && x0 <= 1e6);

const title: Script = {
  minutes: 0.5,
  isCover: true,
  steps: [
    {
      figure: <Pond drawings={['fish', 'salmon', 'fish', 'hydra']} />,
      rule: <Credit />,
      note: {
        pt: 'A mesma ideia serve para prever os peixes de um lago e os doentes de uma epidemia. Não expliques já a hidra: é a surpresa. Quase só são precisas sucessões. Avisa que a turma vai apostar várias vezes, de mão no ar, e que errar faz parte.',
        en: 'One idea serves to predict the fish in a lake and the patients in an epidemic. Do not explain the hydra yet: it is the surprise. Little is needed beyond sequences. Warn the class that they will bet several times, hands up, and that being wrong is part of it.',
      },
    },
  ],
};

const rice: Script = {
  minutes: 2,
  titleHolds: ALWAYS,
  steps: [
    {
      figure: <Chessboard />,
      controls: <SquareControl />,
      values: { a: 2, b: 0, x0: 1, starts: [], steps: 0 },
      say: {
        pt: 'Um grão na primeira casa. Em cada casa, o dobro da anterior.',
        en: 'One grain on the first square. On each square, twice the last.',
      },
      holds: ANY_SQUARE,
      note: {
        pt: 'Conta a lenda: o rei oferece ao inventor do xadrez o que ele quiser, e ele pede só isto. O rei acha pouco. Pede à turma as casas seguintes.',
        en: 'Tell the legend: the king offers the inventor of chess anything he likes, and he asks only for this. The king thinks it little. Have the class call out the next squares.',
      },
    },
    {
      values: { steps: 7 },
      say: '$x_0=1,\\qquad x_{n+1}=2\\,x_n$',
      holds: ANY_SQUARE,
      note: {
        pt: 'A primeira fila acaba em 128 grãos: uma colher de chá. Isto é uma sucessão definida por recorrência: um primeiro termo e uma regra para o seguinte. A casa 1 tem o termo $x_0$.',
        en: 'The first row ends with 128 grains: a teaspoon. This is a sequence defined by recurrence: a first term, and a rule for the next. Square 1 holds the term $x_0$.',
      },
    },
    {
      ask: {
        text: { pt: 'Quanto arroz leva a casa 64?', en: 'How much rice is on square 64?' },
        options: [
          { pt: 'Um camião', en: 'A lorryload' },
          { pt: 'Um estádio cheio', en: 'A stadium full' },
          { pt: 'Séculos de colheita mundial', en: 'Centuries of the world’s crop' },
        ],
        answer: 2,
        holds: ANY_SQUARE,
      },
      note: {
        pt: 'Mãos no ar para cada hipótese. Não deixes fazer contas: queremos a intuição.',
        en: 'Hands up for each option. No calculating: we want their intuition.',
      },
    },
    {
      values: { steps: 63 },
      say: {
        pt: 'A casa 64 leva $2^{63}$ grãos. Uma regra simples, **repetida**, foge à nossa intuição.',
        en: 'Square 64 holds $2^{63}$ grains. A simple rule, **repeated**, outruns our intuition.',
      },
      holds: ANY_SQUARE,
      note: {
        pt: 'Supondo 25 mg por grão, são 230 mil milhões de toneladas; o mundo produz menos de mil milhões por ano. O número é exato, mas os montes não estão à escala. Arrasta o cursor até à casa 21: o primeiro milhão.',
        en: 'Taking a grain as 25 mg, that is 230 billion tonnes; the world grows under one billion a year. The number is exact, but the heaps are not to scale. Drag the slider to square 21: the first million.',
      },
    },
  ],
};

const interest: Script = {
  minutes: 1,
  needs: ['rice'],
  titleHolds: forAny(['a', 'x0', 'steps'], ({ a }) => a > 1),
  adapt: { axes: { population: { pt: 'euros', en: 'euros' }, time: { pt: 'ano', en: 'year' } } },
  steps: [
    {
      figure: panel('terms'),
      values: { a: 1.02, b: 0, x0: 100, starts: DEPOSITS, steps: 1 },
      say: ({ numbers: { a, x0 } }) =>
        worded(({ t, n, tex }) => {
          const [first, rate] = [n(x0, 6), n(100 * (a - 1), 6)];
          const story = t({
            pt: `Três amigos depositam ${first}, 110 e 120 euros, a ${rate}% ao ano.`,
            en: `Three friends pay in ${first}, 110 and 120 euros, at ${rate}% a year.`,
          });
          return `${story} $$x_{n+1}=${tex(a, 8)}\\,x_n$$`;
        }),
      holds: ANY_ACCOUNT,
      note: {
        pt: 'Somar 2% é multiplicar por 1,02. É a regra do arroz com outro número. Pergunta se o segundo ano rende o mesmo que o primeiro.',
        en: 'Adding 2% is multiplying by 1.02. It is the rice rule with another number. Ask whether the second year earns the same as the first.',
      },
    },
    {
      values: { steps: 5 },
      say: ({ numbers: { a, x0 } }) =>
        worded(({ t, language }) => {
          const amounts = [x0, ...DEPOSITS].map((paid) =>
            (paid * a ** 5).toFixed(2).replace('.', `{${decimalMark(language)}}`),
          );
          const lead = t({
            pt: 'Ao fim de 5 anos têm, em euros:',
            en: 'After 5 years they have, in euros:',
          });
          return `${lead} $$${amounts.join('\\qquad')}$$`;
        }),
      holds: ANY_ACCOUNT,
      note: {
        pt: 'Cada linha sai da anterior. Os juros também rendem juros, por isso cada ano dá um pouco mais.',
        en: 'Each row comes from the one above. Interest earns interest, so each year brings a little more.',
      },
    },
    {
      figure: panel('series'),
      controls: sliders('a'),
      values: { steps: 35 },
      say: {
        pt: 'A mesma regra, três começos: **três sucessões**.',
        en: 'One rule, three starts: **three sequences**.',
      },
      holds: forAny(['a', 'x0', 'steps'], ({ x0 }) => !DEPOSITS.includes(x0)),
      note: {
        pt: 'Em 35 anos, cada um fica praticamente com o dobro. Vamos ver muitos gráficos assim: o tempo na horizontal, uma curva por cada começo. Leva $a$ abaixo de 1 para mostrar o que a inflação faz.',
        en: 'In 35 years each has all but doubled. We shall see many plots like this: time across, one curve for each start. Take $a$ below 1 to show what inflation does.',
      },
    },
  ],
};

const law: Script = {
  minutes: 1,
  needs: ['rice'],
  titleHolds: ALWAYS,
  formula: { tex: 'x_{n+1}=f(x_n)', holds: ALWAYS },
  steps: [
    {
      figure: <Machine counting={{ pt: 'grãos de arroz', en: 'grains of rice' }} />,
      values: { a: 2, b: 0, x0: 1, starts: [], steps: 4 },
      moment: 1,
      say: {
        pt: 'A função $f$ recebe o valor de hoje e devolve o de amanhã.',
        en: 'The function $f$ takes today’s value and gives back tomorrow’s.',
      },
      holds: ALWAYS,
      note: {
        pt: 'Pensa em $f$ como uma máquina: entra 1, sai 2.',
        en: 'Think of $f$ as a machine: 1 goes in, 2 comes out.',
      },
    },
    {
      moment: Infinity,
      say: { pt: 'O que sai **volta a entrar**.', en: 'What comes out **goes back in**.' },
      holds: ALWAYS,
      note: {
        pt: 'Esta é a única ideia técnica da palestra. Sabendo a máquina e o primeiro valor, sabemos o futuro todo.',
        en: 'This is the only technical idea in the talk. Given the machine and the first value, we know the whole future.',
      },
    },
    {
      figure: <Machine counting={{ pt: 'euros no banco', en: 'euros in the bank' }} />,
      values: { a: 1.02, x0: 100 },
      replays: true,
      say: { pt: 'O saldo de um ano dá o do seguinte.', en: 'One year’s balance gives the next.' },
      holds: ALWAYS,
      note: {
        pt: 'Juros de 2% ao ano: a máquina multiplica por 1,02.',
        en: 'Interest at 2% a year: the machine multiplies by 1.02.',
      },
    },
    {
      figure: <Machine counting={{ pt: 'aves numa ilha', en: 'birds on an island' }} />,
      values: { a: 0.5, x0: 800 },
      replays: true,
      say: {
        pt: 'As aves de um ano dão as do seguinte.',
        en: 'One year’s birds give the next year’s.',
      },
      holds: ALWAYS,
      note: {
        pt: 'Uma colónia que perde metade das aves por ano. Pergunta qual é o limite.',
        en: 'A colony that loses half its birds each year. Ask for the limit.',
      },
    },
    {
      figure: <Machine counting={{ pt: 'pessoas infetadas', en: 'people infected' }} />,
      values: { a: 3, x0: 10 },
      replays: true,
      say: {
        pt: 'Os doentes de hoje dão os de amanhã. Fazer um **modelo** é escolher $f$.',
        en: 'Today’s patients give tomorrow’s. To make a **model** is to choose $f$.',
      },
      holds: ALWAYS,
      note: {
        pt: 'Cada doente contagia três. Pode continuar assim para sempre? Não: acabavam-se as pessoas. Precisamos de uma máquina com travão.',
        en: 'Each patient infects three. Can that go on for ever? No: we would run out of people. We need a machine with a brake.',
      },
    },
  ],
};

export const rules = { title, rice, interest, law };
