import { Rule } from '../../lab/Part';
import { Alive } from '../figures/creatures';
import { Gaps } from '../figures/Gaps';
import { panel, sliders, WithUnit } from '../figures/parts';
import { ALWAYS, example, forAny } from './scope';
import type { Script } from './script';

/** The rates and the start that the words of the slides assume. */
export const TOWN = { Lambda: 0.6, mu: 0.3, gamma: 0.1, S0: 1.9, I0: 0.1, Rec0: 0, steps: 30 };

export const TOWN_FIELDS = [...Object.keys(TOWN), 'beta', 'totals'];
/** With no deaths there is no Λ/μ, and ℛ₀ has another formula. */
export const ANY_TOWN = forAny(TOWN_FIELDS, ({ mu }) => mu > 0);

/** A little above this β, a step from the town's start removes more people than there are. */
export const FASTEST_CONTAGION = 1.375;

const GROWING_TOWN = { ...TOWN, Lambda: 1, mu: 0.2, beta: 0.15, totals: [0.5, 6.5, 9], steps: 20 };

export const TOWN_BOXES = (
  <WithUnit
    id="compartments"
    unit={{ pt: 'em milhares de pessoas', en: 'in thousands of people' }}
  />
);

const compartments: Script = {
  minutes: 1.5,
  needs: ['law'],
  titleHolds: ALWAYS,
  steps: [
    {
      figure: <Alive figure={TOWN_BOXES} />,
      values: { ...TOWN, beta: 0.8, steps: 5 },
      moment: 0,
      say: {
        pt: 'Cada pessoa está numa caixa: **suscetível** $(S)$, **infetada** $(I)$ ou **recuperada** $(R)$.',
        en: 'Each person is in one box: **susceptible** $(S)$, **infected** $(I)$ or **recovered** $(R)$.',
      },
      holds: ANY_TOWN,
      note: {
        pt: 'Um número já não chega: precisamos de três sucessões. Suscetível é quem ainda pode apanhar a doença; os recuperados ficam imunes. Contamos em milhares.',
        en: 'One number is no longer enough: we need three sequences. The susceptible can still catch the disease; the recovered are immune. We count in thousands.',
      },
    },
    {
      say: {
        pt: 'Nasce-se suscetível, e morre-se em qualquer caixa. Para adoecer é preciso um **encontro**: $S\\times I$.',
        en: 'All are born susceptible, and may die in any box. Falling ill takes a **meeting**: $S\\times I$.',
      },
      holds: ANY_TOWN,
      note: {
        pt: 'Porquê um produto? Com 3 sãos e 2 doentes há 6 pares possíveis. Neste modelo a doença não mata: a fração que morre é igual nas três caixas.',
        en: 'Why a product? With 3 healthy people and 2 ill there are 6 possible pairs. In this model the disease does not kill: the same fraction dies in all three boxes.',
      },
    },
    {
      moment: Infinity,
      seconds: 6,
      say: {
        pt: 'Quanto mais gente passa, mais grossa é a seta.',
        en: 'The more people pass, the thicker the arrow.',
      },
      holds: ANY_TOWN,
      note: {
        pt: 'Pede que vigiem a seta do contágio: engrossa, e depois encolhe por falta de suscetíveis. Recua e avança para ver outra vez.',
        en: 'Ask them to watch the contagion arrow: it swells, then shrinks for lack of people to infect. Go back and forward to see it again.',
      },
    },
  ],
};

const sir: Script = {
  minutes: 1,
  needs: ['compartments', 'harvest'],
  titleHolds: ALWAYS,
  steps: [
    {
      rule: <Rule />,
      figure: TOWN_BOXES,
      controls: sliders('beta'),
      values: { ...TOWN, beta: 0.8, steps: 3 },
      say: {
        pt: 'Cada caixa fica com o que tinha, mais o que entra, menos o que sai.',
        en: 'Each box keeps what it had, plus what comes in, minus what goes out.',
      },
      holds: ANY_TOWN,
      note: {
        pt: 'É o modelo SIR. Lê a primeira linha com o dedo no desenho: cada parcela tem a cor da sua seta. Pede a um aluno que leia a segunda.',
        en: 'This is the SIR model. Read the first line with a finger on the drawing: each term has the colour of its arrow. Ask a student to read the second.',
      },
    },
    {
      say: {
        pt: '$\\beta S_nI_n$ aparece **duas vezes**: sai de $S$ e entra em $I$.',
        en: '$\\beta S_nI_n$ appears **twice**: it leaves $S$ and enters $I$.',
      },
      holds: ANY_TOWN,
      note: {
        pt: 'Que outra parcela aparece duas vezes? A dos que recuperam. Aqui $\\gamma$ já não é a pesca: é a fração dos doentes que se cura em cada passo.',
        en: 'Which other term appears twice? Those who recover. Here $\\gamma$ is no longer the fishing: it is the fraction of the ill who get better at each step.',
      },
    },
    {
      say: {
        pt: 'Supomos $\\mu+\\gamma<1$: de $I$ não saem mais do que lá estão.',
        en: 'We assume $\\mu+\\gamma<1$: no more leave $I$ than are in it.',
      },
      holds: ANY_TOWN,
      note: {
        pt: '$\\mu$ e $\\gamma$ são frações da mesma caixa. Aqui, em cada passo, morrem 30% dos doentes e curam-se 10%.',
        en: '$\\mu$ and $\\gamma$ are fractions of the same box. Here, at each step, 30% of the ill die and 10% get better.',
      },
    },
  ],
};

const outbreak: Script = {
  minutes: 2,
  needs: ['sir'],
  titleHolds: ALWAYS,
  steps: [
    {
      figure: <Alive figure={panel('series')} />,
      controls: sliders('beta'),
      values: { ...TOWN, beta: 0.15 },
      say: {
        pt: 'Com pouco contágio, $\\beta=0{,}15$, a doença **desaparece**.',
        en: 'With little contagion, $\\beta=0.15$, the disease **dies out**.',
      },
      holds: example(),
      note: {
        pt: 'Numa vila de 2000 pessoas, há 100 infetados. Segue a curva deles: nunca chega a subir.',
        en: 'A town of 2000 has 100 people infected. Follow their curve: it never rises at all.',
      },
    },
    {
      ask: {
        text: { pt: 'E com $\\beta=0{,}8$?', en: 'And with $\\beta=0.8$?' },
        options: [
          { pt: 'Há um surto, que passa', en: 'An outbreak comes and goes' },
          { pt: 'Há sempre doentes', en: 'Some are always ill' },
          { pt: 'Ficam todos doentes', en: 'Everyone ends up ill' },
        ],
        answer: 1,
      },
      note: {
        pt: 'Mãos no ar. Pede a alguém de cada grupo uma razão.',
        en: 'Hands up. Ask someone from each camp for a reason.',
      },
    },
    {
      values: { beta: 0.8 },
      replays: true,
      seconds: 6,
      say: {
        pt: 'Nascem sempre novos suscetíveis. A doença fica: é **endémica**.',
        en: 'New susceptibles keep being born. The disease stays: it is **endemic**.',
      },
      holds: forAny(['beta'], ({ beta }) => beta > 0.2 && beta <= FASTEST_CONTAGION),
      note: {
        pt: 'Quem escolheu o surto teria razão se ninguém nascesse. Baixa $\\beta$ devagar e deixa a turma procurar o limiar: está em 0,2.',
        en: 'Those who chose the outbreak would be right if nobody were born. Lower $\\beta$ slowly and let the class hunt for the threshold: it is at 0.2.',
      },
    },
  ],
};

const total: Script = {
  minutes: 1.5,
  needs: ['sir', 'persistence'],
  titleHolds: ALWAYS,
  steps: [
    {
      figure: TOWN_BOXES,
      values: GROWING_TOWN,
      moment: 0,
      say: {
        pt: 'Soma as três equações, com $P=S+I+R$. A doença sai da conta: $$P_{n+1}=P_n+\\Lambda-\\mu P_n$$',
        en: 'Add the three equations, with $P=S+I+R$. The disease drops out: $$P_{n+1}=P_n+\\Lambda-\\mu P_n$$',
      },
      holds: ANY_TOWN,
      note: {
        pt: 'As setas entre caixas só mudam as pessoas de sítio. Para o total contam apenas os nascimentos, $\\Lambda$, e a fração que morre, $\\mu$.',
        en: 'The arrows between boxes only move people about. All that counts for the total is the births, $\\Lambda$, and the fraction that dies, $\\mu$.',
      },
    },
    {
      ask: {
        text: {
          pt: 'Em cada passo nascem mil e morrem 20%. O total…',
          en: 'At each step a thousand are born and 20% die. The total…',
        },
        options: [
          { pt: 'cresce sem parar', en: 'grows without end' },
          { pt: 'tende para 800', en: 'tends to 800' },
          { pt: 'tende para 5000', en: 'tends to 5000' },
        ],
        answer: 2,
      },
      note: {
        pt: 'Desta vez dá para chegar lá a pensar. Pista: quando é que morrem tantos como nascem?',
        en: 'This time they can reason it out. A hint: when do as many die as are born?',
      },
    },
    {
      figure: panel('total'),
      moment: Infinity,
      say: {
        pt: '20% de 5000 são mil: **sai tanto como entra**.',
        en: '20% of 5000 is a thousand: **as many leave as arrive**.',
      },
      note: {
        pt: 'Quatro vilas, o mesmo destino, como nos lagos. Desta vez conseguimos prová-lo.',
        en: 'Four towns and one fate, as with the lakes. This time we can prove it.',
      },
    },
  ],
};

const totalFormula: Script = {
  minutes: 1,
  needs: ['total', 'rice'],
  titleHolds: ALWAYS,
  steps: [
    {
      figure: <Gaps />,
      controls: sliders('Lambda', 'mu'),
      values: GROWING_TOWN,
      say: {
        pt: 'A diferença para $\\Lambda/\\mu$ é multiplicada por $1-\\mu$ a cada passo.',
        en: 'At each step the gap to $\\Lambda/\\mu$ is multiplied by $1-\\mu$.',
      },
      holds: ANY_TOWN,
      note: {
        pt: 'Segue as barras: para os 5 mil faltam 3 mil, depois 2,4, depois 1,92. Que sucessão é esta? Uma progressão geométrica de razão 0,8.',
        en: 'Follow the bars: it is 3 thousand short of 5, then 2.4, then 1.92. What sequence is that? A geometric one, with ratio 0.8.',
      },
    },
    {
      say: '$$P_n=\\tfrac\\Lambda\\mu+(1-\\mu)^n\\left(P_0-\\tfrac\\Lambda\\mu\\right)$$',
      holds: ANY_TOWN,
      note: {
        pt: 'É o termo geral, coisa rara nestes modelos. Prova-se por indução: fica para casa.',
        en: 'This is the general term, a rare thing in these models. The proof is by induction: homework.',
      },
    },
    {
      say: {
        pt: 'Como $(1-\\mu)^n\\to0$, o total **tende para** $\\Lambda/\\mu$, seja qual for $P_0$.',
        en: 'Since $(1-\\mu)^n\\to0$, the total **tends to** $\\Lambda/\\mu$, whatever $P_0$ is.',
      },
      holds: ANY_TOWN,
      note: {
        pt: 'É o arroz ao contrário: a razão está entre 0 e 1. Põe $\\mu=0{,}25$, mas pede primeiro o novo limite: 4 mil.',
        en: 'It is the rice in reverse: the ratio is between 0 and 1. Set $\\mu=0.25$, but ask for the new limit first: 4 thousand.',
      },
    },
  ],
};

export const epidemics = { compartments, sir, outbreak, total, 'total-formula': totalFormula };
