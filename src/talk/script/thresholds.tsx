import type { Numbers } from '../../engine/formula/tree';
import type { Text } from '../../language/text';
import { Alive, Headcount } from '../figures/creatures';
import { FindThreshold, Gauged, panel, sliders, WithUnit } from '../figures/parts';
import { Versus } from '../figures/Versus';
import { ANY_TOWN, FASTEST_CONTAGION, TOWN, TOWN_FIELDS } from './epidemics';
import { ALWAYS, example, forAny } from './scope';
import { type Script, worded } from './script';

/** ℛ₀ > 1, by more than rounding. */
const spreads = ({ Lambda, beta, mu, gamma }: Numbers): boolean =>
  Lambda * beta > mu * (mu + gamma) * (1 + 1e-12);

const SWINGING = { beta: 1.65, S0: 0.22, I0: 1.32, Rec0: 0.46, steps: 40 };

/** From either of the script's starts, for as long as the rule can be followed. */
const UNBROKEN = forAny(Object.keys(SWINGING), ({ beta, S0, I0 }) =>
  [
    { ...TOWN, beta: FASTEST_CONTAGION },
    { ...SWINGING, beta: 1.775 },
  ].some((most) => S0 === most.S0 && I0 === most.I0 && beta <= most.beta),
);

const endemic: Script = {
  minutes: 1.5,
  needs: ['sir', 'equilibrium'],
  titleHolds: ALWAYS,
  steps: [
    {
      figure: <Headcount />,
      controls: sliders('beta'),
      values: { ...TOWN, beta: 0.15, I0: 0, steps: 80 },
      say: {
        pt: 'Em equilíbrio, $I$ não muda: $$I\\,(\\beta S-\\mu-\\gamma)=0$$',
        en: 'At equilibrium, $I$ does not change: $$I\\,(\\beta S-\\mu-\\gamma)=0$$',
      },
      holds: ANY_TOWN,
      note: {
        pt: 'O mesmo truque do lago: procurar sucessões constantes, e pôr $I$ em evidência. Outra vez duas soluções.',
        en: 'The same trick as in the lake: look for constant sequences, and take out the factor $I$. Two solutions again.',
      },
    },
    {
      say: {
        pt: '**Sem doença**: $I=0$, e todos são suscetíveis, $S=\\Lambda/\\mu$.',
        en: '**Disease-free**: $I=0$, and all are susceptible, $S=\\Lambda/\\mu$.',
      },
      holds: ANY_TOWN,
      note: {
        pt: 'Nascem tantos como morrem, $\\Lambda=\\mu S$. É o que está no desenho: $0{,}6/0{,}3=2$, ou seja, 2000 pessoas sãs.',
        en: 'As many are born as die, $\\Lambda=\\mu S$. That is what the picture shows: $0.6/0.3=2$, or 2000 healthy people.',
      },
    },
    {
      values: { beta: 0.8, I0: TOWN.I0 },
      say: {
        pt: '**Endémico**: $$S=\\frac{\\mu+\\gamma}{\\beta},\\quad R=\\frac\\gamma\\mu\\,I,$$ $$I=\\frac{\\Lambda}{\\mu+\\gamma}-\\frac{\\mu}{\\beta}$$',
        en: '**Endemic**: $$S=\\frac{\\mu+\\gamma}{\\beta},\\quad R=\\frac\\gamma\\mu\\,I,$$ $$I=\\frac{\\Lambda}{\\mu+\\gamma}-\\frac{\\mu}{\\beta}$$',
      },
      holds: forAny(TOWN_FIELDS, spreads),
      note: {
        pt: 'Subimos o contágio e entraram 100 doentes. Ficam 500 suscetíveis e 1125 infetados; os outros 375 são recuperados. Mas $I$ é uma diferença, e tem de ser positiva. Quando é que isso acontece?',
        en: 'Contagion has risen and 100 patients have arrived. We end with 500 susceptible and 1125 infected; the other 375 have recovered. But $I$ is a difference, and has to be positive. When is it?',
      },
    },
  ],
};

const ENDEMIC_CASES = '$$\\frac{\\Lambda}{\\mu+\\gamma}-\\frac{\\mu}{\\beta}>0$$';
const OVER_ONE = '$$\\frac{\\Lambda\\,\\beta}{\\mu\\,(\\mu+\\gamma)}>1$$';

const condition: Script = {
  minutes: 1,
  needs: ['endemic', 'threshold'],
  titleHolds: ALWAYS,
  ahead: <FindThreshold />,
  steps: [
    {
      figure: (
        <WithUnit
          id="threshold"
          unit={{ pt: 'altura: milhares de infetados', en: 'height: thousands of infected' }}
        />
      ),
      controls: sliders('beta'),
      values: { ...TOWN, beta: 0.8 },
      say: {
        pt: `O $I$ endémico tem de ser positivo: ${ENDEMIC_CASES}`,
        en: `The endemic $I$ has to be positive: ${ENDEMIC_CASES}`,
      },
      holds: ANY_TOWN,
      note: {
        pt: 'A altura do ponto são os infetados no equilíbrio, em milhares. O eixo horizontal já se explica. Dá meio minuto para arrumarem a inequação.',
        en: 'The height of the dot is the infected at equilibrium, in thousands. The horizontal axis will be explained shortly. Give them half a minute to tidy the inequality.',
      },
    },
    {
      values: { beta: 0.2 },
      seconds: 3,
      say: {
        pt: `Multiplica por $\\beta/\\mu$ e arruma: ${OVER_ONE}`,
        en: `Multiply by $\\beta/\\mu$ and tidy up: ${OVER_ONE}`,
      },
      holds: ANY_TOWN,
      note: {
        pt: 'Os quatro parâmetros juntam-se numa só fração. Com $\\beta=0{,}2$ ela vale 1, e os infetados chegam a zero.',
        en: 'The four parameters gather in one fraction. With $\\beta=0.2$ it equals 1, and the infected reach zero.',
      },
    },
    {
      values: { beta: 0.5 },
      say: {
        pt: 'Esta fração é o $\\mathcal R_0$, o **número básico de reprodução**.',
        en: 'This fraction is $\\mathcal R_0$, the **basic reproduction number**.',
      },
      holds: ANY_TOWN,
      note: {
        pt: 'É ele que está no eixo horizontal. Pergunta a quem lembra este desenho: é o do lago, com o $k$.',
        en: 'It is what the horizontal axis shows. Ask what this picture reminds them of: the lake’s, with $k$.',
      },
    },
  ],
};

const r0: Script = {
  minutes: 1.5,
  needs: ['condition', 'threshold'],
  titleHolds: ALWAYS,
  onPaper: { ...TOWN, beta: 0.8 },
  formula: {
    tex: '\\mathcal R_0=\\frac{\\Lambda\\,\\beta}{\\mu\\,(\\mu+\\gamma)}',
    holds: ANY_TOWN,
  },
  steps: [
    {
      figure: <Gauged figure={panel('series')} />,
      controls: sliders('beta'),
      values: { ...TOWN, beta: 0.15 },
      say: {
        pt: 'Diz quantas pessoas **um doente contagia** numa vila sã. Abaixo de 1, a doença acaba.',
        en: 'It says how many **one patient infects** in a healthy town. Below 1, the disease ends.',
      },
      holds: ANY_TOWN,
      note: {
        pt: 'Lê-se «erre zero». Há $\\Lambda/\\mu$ pessoas sãs; um doente contagia $\\beta$ vezes isso por passo, durante $1/(\\mu+\\gamma)$ passos em média. Não confundir com a caixa $R$.',
        en: 'Say “R nought”. There are $\\Lambda/\\mu$ healthy people; a patient infects $\\beta$ times that at each step, for $1/(\\mu+\\gamma)$ steps on average. Not to be confused with the box $R$.',
      },
    },
    {
      values: { beta: 0.8 },
      say: {
        pt: 'Acima de 1, fica. É um **limiar**, como no lago.',
        en: 'Above 1, it stays: a **threshold**, as in the lake.',
      },
      holds: UNBROKEN,
      note: {
        pt: 'Máscaras baixam $\\beta$, tratamentos sobem $\\gamma$, vacinas tiram gente de $S$. Não é preciso impedir todos os contágios: basta ficar abaixo de 1.',
        en: 'Masks lower $\\beta$, treatment raises $\\gamma$, vaccines take people out of $S$. There is no need to stop every infection: getting below 1 is enough.',
      },
    },
    {
      values: SWINGING,
      replays: true,
      say: {
        pt: 'Com $\\beta=1{,}65$, a doença fica, mas os números oscilam.',
        en: 'With $\\beta=1.65$ it stays, but the numbers swing.',
      },
      holds: example(),
      note: {
        pt: 'Acima de $\\beta=97/60$, o equilíbrio endémico existe mas já não atrai. Começámos perto dele; do início anterior, um passo tiraria mais suscetíveis do que há. Os passos são longos demais para uma doença tão rápida.',
        en: 'Above $\\beta=97/60$ the endemic equilibrium exists but no longer attracts. We started near it; from the earlier start, a step would remove more susceptibles than there are. The steps are too long for so fast a disease.',
      },
    },
  ],
};

/** ℛ₀ in the script's town, worked out. */
const sumFor = (beta: number, outcome: Text): Text =>
  worded(({ t, tex }) => {
    const { Lambda, mu, gamma } = TOWN;
    const value = (Lambda * beta) / (mu * (mu + gamma));
    const fraction = `\\frac{${tex(Lambda)}\\times${tex(beta)}}{${tex(mu)}\\times${tex(mu + gamma)}}`;
    return `${t(outcome)} $$\\mathcal R_0=${fraction}=${tex(value)}${value < 1 ? '<' : '>'}1$$`;
  });

const twoTowns: Script = {
  minutes: 0.5,
  needs: ['r0'],
  titleHolds: forAny(['steps']),
  isWide: true,
  steps: [
    {
      figure: (
        <Versus name="beta" values={[0.15, 0.8]} figure={<Alive figure={panel('series')} />} />
      ),
      values: { ...TOWN, beta: 0.8 },
      moment: 0,
      note: {
        pt: 'Duas vilas de 2000 pessoas, com 100 doentes cada. Metade da turma calcula o $\\mathcal R_0$ de uma, metade o da outra: $\\Lambda=0{,}6$, $\\mu=0{,}3$ e $\\gamma=0{,}1$.',
        en: 'Two towns of 2000 people, each with 100 ill. Half the class works out $\\mathcal R_0$ for one, half for the other: $\\Lambda=0.6$, $\\mu=0.3$ and $\\gamma=0.1$.',
      },
    },
    {
      moment: Infinity,
      seconds: 6,
      say: sumFor(0.15, { pt: 'A doença **desaparece**.', en: 'The disease **dies out**.' }),
      note: {
        pt: 'Cada quatro doentes contagiam só três.',
        en: 'Every four patients infect only three.',
      },
    },
    {
      say: sumFor(0.8, { pt: 'A doença **fica**.', en: 'The disease **stays**.' }),
      note: {
        pt: 'Uma só conta previu os dois finais, sem calcular nenhum termo.',
        en: 'One sum foretold both endings, without working out a single term.',
      },
    },
  ],
};

export const thresholds = { endemic, condition, r0, 'two-towns': twoTowns };
