import { Rule } from '../../lab/Part';
import { Alive, FETCH_CREATURES } from '../figures/creatures';
import { FindEquilibria, Pair, panel, sliders, unspoilt, WithUnit } from '../figures/parts';
import { Versus } from '../figures/Versus';
import { ALWAYS, forAny } from './scope';
import { type Script, worded } from './script';

export const LAKE = ['k', 'c', 'x0', 'steps'];
const ANY_LAKE = forAny(LAKE);

export const FISH_AXES = {
  population: { pt: 'milhares de peixes', en: 'thousands of fish' },
  equilibrium: { pt: 'milhares de peixes, no equilíbrio', en: 'thousands of fish, at equilibrium' },
  time: { pt: 'ano', en: 'year' },
};

const WITH_FISH: Script['adapt'] = { axes: FISH_AXES, animals: { drawn: ['fish'], heads: 1000 } };

const firstTerms: Script = {
  minutes: 1.5,
  needs: ['rice', 'law'],
  titleHolds: ALWAYS,
  adapt: { ...WITH_FISH, frame: 2.5 },
  ahead: FETCH_CREATURES,
  steps: [
    {
      rule: <Rule />,
      figure: <Pair first={panel('terms')} second={<Alive figure={unspoilt('series')} />} />,
      values: { k: 1.5, c: 1, x0: 2, starts: [], steps: 1 },
      moment: 0,
      say: {
        pt: '$x_n$ conta os peixes no ano $n$, em milhares. O denominador é o **travão**: quantos mais peixes, mais trava.',
        en: '$x_n$ counts the fish in year $n$, in thousands. The denominator is the **brake**: the more fish, the harder it acts.',
      },
      holds: ALWAYS,
      note: {
        pt: 'É o modelo de Beverton e Holt, de 1957, ainda hoje usado nas pescas. Tapa o denominador: fica uma regra como a do arroz. Com poucos peixes, ele vale quase 1.',
        en: 'This is Beverton and Holt’s model of 1957, still used in fisheries. Cover the denominator: a rule like the rice’s is left. With few fish it is almost 1.',
      },
    },
    {
      moment: Infinity,
      say: ({ numbers: { k, c, x0 } }) =>
        worded(({ t, tex }) => {
          const [K, C, X] = [k, c, x0].map((value) => tex(value, 6));
          const x1 = (k * x0) / (1 + c * x0);
          const sign = +x1.toPrecision(4) === +x1.toPrecision(12) ? '=' : '\\approx';
          const lead = t({
            pt: `Com $k=${K}$, $c=${C}$ e $x_0=${X}$:`,
            en: `With $k=${K}$, $c=${C}$ and $x_0=${X}$:`,
          });
          return `${lead} $$x_1=\\frac{${K}\\times ${X}}{1+${c === 1 ? '' : `${C}\\times `}${X}}${sign}${tex(x1)}$$`;
        }),
      holds: ANY_LAKE,
      note: {
        pt: 'Faz esta conta em voz alta. Pede $x_2$ à turma: dá 0,75.',
        en: 'Do this sum aloud. Ask the class for $x_2$: it is 0.75.',
      },
    },
    {
      values: { steps: 7 },
      say: { pt: 'Desce, cada vez menos. Até onde?', en: 'It falls, ever more slowly. How far?' },
      holds: forAny(['x0'], ({ x0 }) => x0 > 0.5),
      note: {
        pt: 'Recolhe palpites para o limite. É 0,5, ou seja, 500 peixes: põe 0,5 na regra e sai outra vez 0,5.',
        en: 'Collect guesses at the limit. It is 0.5, or 500 fish: put 0.5 into the rule and 0.5 comes out again.',
      },
    },
  ],
};

const extinction: Script = {
  minutes: 1,
  needs: ['first-terms'],
  titleHolds: forAny(LAKE, ({ k }) => k <= 1),
  adapt: WITH_FISH,
  steps: [
    {
      rule: <Rule />,
      figure: <Alive figure={panel('series')} />,
      controls: sliders('k', 'x0'),
      values: { k: 0.5, c: 1, x0: 3, starts: [0.5, 1.5], steps: 8 },
      moment: 0,
      say: ({ numbers: { k } }) =>
        worded(({ t, tex }) =>
          t({
            pt: `Três lagos, com muitos ou poucos peixes, e agora $k=${tex(k, 6)}$.`,
            en: `Three lakes, with many fish or few, and now $k=${tex(k, 6)}$.`,
          }),
        ),
      holds: ANY_LAKE,
      note: {
        pt: 'Cada ponto é a população de um lago no ano inicial; os peixes desenhados são os do ponto maior. Pergunta se o mais cheio se salva.',
        en: 'Each dot is one lake’s population in the first year; the fish drawn belong to the largest dot. Ask whether the fullest will be saved.',
      },
    },
    {
      moment: Infinity,
      say: {
        pt: 'Em cada ano fica menos de metade. É a **extinção**, seja qual for o começo.',
        en: 'Less than half is left each year. It is **extinction**, wherever they start.',
      },
      holds: forAny(LAKE, ({ k }) => k <= 0.5),
      note: {
        pt: 'O denominador é maior do que 1, logo $x_{n+1}<0{,}5\\,x_n$. Sobe a população inicial: deitar mais peixe ao lago não resolve nada.',
        en: 'The denominator is above 1, so $x_{n+1}<0.5\\,x_n$. Raise the starting population: stocking the lake solves nothing.',
      },
    },
  ],
};

const persistence: Script = {
  minutes: 1.5,
  needs: ['first-terms'],
  titleHolds: forAny(LAKE, ({ k }) => k > 1),
  adapt: { ...WITH_FISH, frame: 1 },
  steps: [
    {
      rule: <Rule />,
      figure: <Alive figure={panel('series')} />,
      controls: sliders('k'),
      values: { k: 1.5, c: 1, x0: 0.05, starts: [0.25, 0.9], steps: 20 },
      moment: 0,
      ask: {
        text: {
          pt: 'Com $k=1{,}5$, que lago tem mais peixes daqui a muitos anos?',
          en: 'With $k=1.5$, which lake has most fish many years from now?',
        },
        options: [
          { pt: 'O que começa com mais', en: 'The one that starts with most' },
          { pt: 'Ficam praticamente iguais', en: 'They end up much the same' },
          { pt: 'O que começa com menos', en: 'The one that starts with least' },
        ],
        answer: 1,
        holds: forAny(['x0'], ({ x0 }) => x0 > 0),
      },
      note: {
        pt: 'São três lagos; os peixes desenhados são os do mais vazio. Num banco, quem começa à frente fica cada vez mais à frente. E aqui? Mãos no ar.',
        en: 'There are three lakes; the fish drawn belong to the emptiest. At a bank, whoever starts ahead draws further ahead. And here? Hands up.',
      },
    },
    {
      moment: Infinity,
      say: ({ numbers: { k, c } }) =>
        worded(({ t, n }) =>
          t({
            pt: `Todos tendem para ${n((1000 * (k - 1)) / c)} peixes: a **população de equilíbrio**. O lago esquece como começou.`,
            en: `All tend to ${n((1000 * (k - 1)) / c)} fish: the **equilibrium population**. The lake forgets how it began.`,
          }),
        ),
      holds: forAny(LAKE, ({ k, x0 }) => k > 1 && x0 > 0),
      note: {
        pt: 'Com poucos peixes sobra comida e a população cresce; com muitos, falta. Deixa um aluno arrastar o ponto inicial. Só há um começo que não resulta: zero.',
        en: 'With few fish there is food to spare and they increase; with many, it runs short. Let a student drag the first dot. Only one start fails: zero.',
      },
    },
  ],
};

const twoLakes: Script = {
  minutes: 0.5,
  needs: ['first-terms'],
  titleHolds: ALWAYS,
  isWide: true,
  adapt: { ...WITH_FISH, frame: 1.2 },
  steps: [
    {
      figure: <Versus name="k" values={[0.5, 1.5]} figure={<Alive figure={panel('series')} />} />,
      values: { k: 1.5, c: 1, x0: 1, starts: [], steps: 12 },
      moment: 0,
      note: {
        pt: 'Os mesmos mil peixes em cada lago, e o mesmo travão. Só muda o $k$.',
        en: 'The same thousand fish in each lake, and the same brake. Only $k$ differs.',
      },
    },
    {
      moment: Infinity,
      seconds: 5,
      say: {
        pt: '**Extinção.** Nem com o lago quase vazio nascem peixes que cheguem.',
        en: '**Extinction.** Even in a nearly empty lake, too few are born.',
      },
      holds: ANY_LAKE,
      note: {
        pt: 'No princípio, os dois lagos perdem peixes. Só um deles para de perder.',
        en: 'At first both lakes lose fish. Only one of them stops losing.',
      },
    },
    {
      say: {
        pt: '**Persistência.** Quando há espaço, os que nascem repõem os que morrem.',
        en: '**Persistence.** Once there is room, births make up for deaths.',
      },
      holds: forAny(LAKE, ({ x0 }) => x0 > 0),
      note: {
        pt: 'Algures entre 0,5 e 1,5 há uma fronteira. Pede palpites.',
        en: 'Somewhere between 0.5 and 1.5 lies a border. Ask for guesses.',
      },
    },
  ],
};

const cobweb: Script = {
  minutes: 1.5,
  needs: ['law', 'first-terms'],
  titleHolds: ALWAYS,
  adapt: { axes: FISH_AXES, frame: 2.5 },
  steps: [
    {
      figure: panel('cobweb'),
      controls: sliders('k', 'x0'),
      values: { k: 3, c: 1, x0: 0.25, starts: [], steps: 8, tangent: '0' },
      moment: 0,
      say: {
        pt: 'A curva é o gráfico de $f$. A reta é $y=x$.',
        en: 'The curve is the graph of $f$. The line is $y=x$.',
      },
      holds: ANY_LAKE,
      note: {
        pt: 'Atenção: aqui o eixo horizontal já não é o tempo. É a população deste ano; na vertical está a do ano seguinte.',
        en: 'Careful: the horizontal axis is no longer time. It is this year’s population; next year’s is up the side.',
      },
    },
    {
      moment: 0.5,
      say: {
        pt: '**Sobe até à curva**: a altura é a população do ano seguinte.',
        en: '**Go up to the curve**: the height is next year’s population.',
      },
      holds: ANY_LAKE,
      note: {
        pt: 'É ler uma imagem no gráfico: $x_1=f(x_0)$. Mas $x_1$ está no eixo errado para repetir.',
        en: 'This is just reading off the graph: $x_1=f(x_0)$. But $x_1$ is on the wrong axis to go again.',
      },
    },
    {
      moment: 1,
      say: {
        pt: '**Vai até à reta**: o que saiu volta a entrar.',
        en: '**Go across to the line**: what came out goes back in.',
      },
      holds: ANY_LAKE,
      note: {
        pt: 'Na reta, a abcissa é igual à ordenada. Estamos agora mesmo por cima de $x_1$.',
        en: 'On the line the two coordinates are equal. We are now right above $x_1$.',
      },
    },
    {
      moment: Infinity,
      say: {
        pt: 'Repete. A escada leva ao ponto onde as duas se cruzam: um **equilíbrio**.',
        en: 'Repeat. The staircase leads to the point where the two cross: an **equilibrium**.',
      },
      holds: ANY_LAKE,
      note: {
        pt: 'Chama-se diagrama em teia. Começa à direita do cruzamento e a escada desce. Baixa $k$ para 0,5: a curva fica debaixo da reta e a escada vai dar a zero.',
        en: 'This is a cobweb diagram. Start to the right of the crossing and the stairs go down. Lower $k$ to 0.5: the curve drops under the line and the stairs lead to zero.',
      },
    },
  ],
};

const equilibrium: Script = {
  minutes: 1.5,
  needs: ['first-terms', 'cobweb'],
  titleHolds: ALWAYS,
  adapt: { axes: FISH_AXES, frame: 1 },
  steps: [
    {
      figure: panel('cobweb'),
      controls: sliders('k', 'c'),
      values: { k: 1.5, c: 1, x0: 0.95, starts: [], steps: 20, tangent: '0' },
      say: {
        pt: 'Para o ano, o mesmo que agora: $$x=\\frac{kx}{1+cx}$$',
        en: 'The same next year as now: $$x=\\frac{kx}{1+cx}$$',
      },
      holds: ANY_LAKE,
      note: {
        pt: 'Procuramos sucessões constantes: $f(x)=x$. No desenho, são os pontos onde a curva encontra a reta. Dá meio minuto para resolverem.',
        en: 'We want constant sequences: $f(x)=x$. In the picture they are where the curve meets the line. Give them half a minute to solve it.',
      },
    },
    {
      say: '$$x\\,(1+cx-k)=0$$',
      holds: ANY_LAKE,
      note: {
        pt: 'Multiplica pelo denominador e põe $x$ em evidência. Quem dividiu por $x$ perdeu uma solução.',
        en: 'Multiply by the denominator and take out the factor $x$. Anyone who divided by $x$ has lost a solution.',
      },
    },
    {
      say: {
        pt: '$$x=0\\quad\\text{ou}\\quad x=\\frac{k-1}{c}$$',
        en: '$$x=0\\quad\\text{or}\\quad x=\\frac{k-1}{c}$$',
      },
      holds: ANY_LAKE,
      note: {
        pt: 'Lei do anulamento do produto. Pergunta o que significa cada solução para o lago.',
        en: 'A product is zero when a factor is. Ask what each solution means for the lake.',
      },
    },
    {
      say: {
        pt: 'O lago **vazio** e o lago **em equilíbrio**.',
        en: 'The **empty** lake, and the lake **in equilibrium**.',
      },
      holds: forAny(LAKE, ({ k }) => k > 1),
      note: {
        pt: 'Com $k=1{,}5$ e $c=1$ dá 0,5, o limite que tínhamos adivinhado. Duplica $c$ e o equilíbrio cai para metade.',
        en: 'With $k=1.5$ and $c=1$ this gives 0.5, the limit we guessed. Double $c$ and the equilibrium halves.',
      },
    },
  ],
};

const threshold: Script = {
  minutes: 1,
  needs: ['equilibrium'],
  titleHolds: ALWAYS,
  onPaper: { k: 3 },
  ahead: <FindEquilibria />,
  steps: [
    {
      figure: (
        <WithUnit
          id="equilibria"
          unit={{ pt: 'altura: milhares de peixes', en: 'height: thousands of fish' }}
        />
      ),
      controls: sliders('k'),
      values: { k: 3, c: 1, sweep: 'k' },
      say: {
        pt: 'Se $k>1$, a população tende para $$x^*=\\frac{k-1}{c}$$',
        en: 'If $k>1$, the population tends to $$x^*=\\frac{k-1}{c}$$',
      },
      holds: ANY_LAKE,
      note: {
        pt: 'Cada valor de $k$ é um lago diferente, e o gráfico mostra onde ele vai parar. O zero está a tracejado: bastam uns peixes para o lago se afastar dele.',
        en: 'Each value of $k$ is a different lake, and the plot shows where it ends up. Zero is dashed: a few fish are enough to leave it behind.',
      },
    },
    {
      values: { k: 0.5 },
      say: {
        pt: 'Se $k\\le 1$, só resta o zero: a população extingue-se.',
        en: 'If $k\\le 1$, only zero is left: the population dies out.',
      },
      holds: ANY_LAKE,
      note: {
        pt: 'Abaixo de 1 a fórmula daria peixes negativos. Os dois equilíbrios encontram-se em $k=1$.',
        en: 'Below 1 the formula would give negative fish. The two equilibria meet at $k=1$.',
      },
    },
    {
      values: { k: 1 },
      say: {
        pt: '$k=1$ é um **limiar**: cada peixe deixa, quando muito, um no seu lugar.',
        en: '$k=1$ is a **threshold**: each fish leaves at most one in its place.',
      },
      holds: ANY_LAKE,
      note: {
        pt: 'O $c$ decide o tamanho da população; só o $k$ decide se ela existe. Pede que guardem esta ideia: vai voltar nas epidemias.',
        en: '$c$ sets the size of the population; only $k$ decides whether there is one. Ask them to keep this idea: it comes back with epidemics.',
      },
    },
  ],
};

export const lake = {
  'first-terms': firstTerms,
  extinction,
  persistence,
  'two-lakes': twoLakes,
  cobweb,
  equilibrium,
  threshold,
};
