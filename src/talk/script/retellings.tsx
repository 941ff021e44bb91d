import { Rule } from '../../lab/Part';
import { Alive, Headcount } from '../figures/creatures';
import { Gauged, Pair, panel, sliders, unspoilt, WithUnit } from '../figures/parts';
import { ANY_TOWN, TOWN, TOWN_BOXES } from './epidemics';
import { ALWAYS, example, forAny } from './scope';
import type { Script } from './script';

const FIELD = { a: 0.1, b: 0.02, c: 0.01, d: 0.1, N0: 12, P0: 4 };
const ANY_FIELD = forAny([...Object.keys(FIELD), 'steps']);

/** Starts that go round several times: off the equilibrium, and not so far out that the rule breaks. */
const ANY_LOOP = forAny(
  ['N0', 'P0', 'steps'],
  ({ N0, P0 }) => N0 >= 4 && N0 <= 20 && P0 >= 2 && P0 <= 10 && (N0 !== 10 || P0 !== 5),
);

/** The η₁ at which the equilibrium of all three runs out of sick prey. */
const CULLING = 0.575;

const predators: Script = {
  minutes: 1,
  needs: ['rice', 'compartments'],
  titleHolds: ALWAYS,
  adapt: {
    sizeAxis: { pt: 'centenas de animais', en: 'hundreds of animals' },
    animals: { drawn: ['rabbit', 'fox'], heads: 100, clock: 'step' },
  },
  steps: [
    {
      rule: <Rule />,
      figure: <Alive figure={panel('series')} />,
      controls: sliders('a'),
      values: { ...FIELD, steps: 70 },
      moment: 0,
      say: {
        pt: '$N$ coelhos e $P$ raposas. Cada **encontro** tira coelhos e alimenta raposas.',
        en: '$N$ rabbits and $P$ foxes. Each **meeting** costs the rabbits and feeds the foxes.',
      },
      holds: ANY_FIELD,
      note: {
        pt: 'É o modelo de Lotka e Volterra, em passos. Sozinhos, os coelhos cresceriam como o arroz; sozinhas, as raposas extinguir-se-iam. Onde já vimos um produto assim? No contágio.',
        en: 'This is Lotka and Volterra’s model, in steps. Alone, the rabbits would grow like the rice and the foxes would die out. Where have we seen such a product? In contagion.',
      },
    },
    {
      moment: Infinity,
      seconds: 9,
      say: {
        pt: 'Mais coelhos, mais raposas, menos coelhos, menos raposas… **e recomeça**.',
        en: 'More rabbits, more foxes, fewer rabbits, fewer foxes… **and round again**.',
      },
      holds: forAny(['a'], ({ a }) => a >= 0.1 && a <= 0.3),
      note: {
        pt: 'O pico dos predadores vem sempre depois do das presas. Não há estações nem acaso: a oscilação nasce da regra.',
        en: 'The predators’ peak always follows the prey’s. There are no seasons and no chance: the swing comes from the rule.',
      },
    },
    {
      say: {
        pt: '$a$: nascem coelhos; $b$: são caçados; $c$: nascem raposas; $d$: morrem.',
        en: '$a$: rabbits are born; $b$: they are eaten; $c$: foxes are born; $d$: they die.',
      },
      holds: ANY_FIELD,
      note: {
        pt: 'Pergunta porque é $c$ menor do que $b$: é preciso mais de um coelho para fazer uma raposa.',
        en: 'Ask why $c$ is smaller than $b$: it takes more than one rabbit to make a fox.',
      },
    },
  ],
};

const spiral: Script = {
  minutes: 1.5,
  needs: ['predators'],
  titleHolds: ALWAYS,
  steps: [
    {
      figure: unspoilt('phase'),
      values: { ...FIELD, steps: 250 },
      moment: 45,
      ask: {
        text: {
          pt: 'Cada ponto é um passo: coelhos na horizontal, raposas na vertical, às centenas. O caminho vai…',
          en: 'Each dot is one step: rabbits across, foxes up, in hundreds. The path is going to…',
        },
        options: [
          { pt: 'abrir em espiral', en: 'spiral outwards' },
          { pt: 'fechar-se e repetir', en: 'close up and repeat' },
          { pt: 'enrolar até ao centro', en: 'wind in to the centre' },
        ],
        answer: 0,
        holds: ANY_LOOP,
      },
      note: {
        pt: 'Chama-se plano de fase: o tempo deixou de ter eixo. O ponto do meio é o equilíbrio. Última aposta.',
        en: 'This is a phase plane: time has no axis any more. The point in the middle is the equilibrium. Last bet.',
      },
    },
    {
      figure: panel('phase'),
      moment: Infinity,
      say: {
        pt: 'Cada volta é **maior** do que a anterior.',
        en: 'Each turn is **wider** than the last.',
      },
      holds: ANY_LOOP,
      note: {
        pt: 'Cada passo segue a direito, pela tangente, e sai um pouco para fora da curva. Acontece com quaisquer parâmetros.',
        en: 'Each step goes straight on, along the tangent, and lands a little outside the bend. It happens whatever the parameters.',
      },
    },
    {
      values: { steps: 800 },
      say: {
        pt: 'Até que a regra manda comer mais coelhos do que há.',
        en: 'In the end the rule tells the foxes to eat more rabbits than there are.',
      },
      note: {
        pt: 'No passo 747 daria uma população negativa, e paramos. Um modelo não é a realidade: convém saber onde deixa de servir.',
        en: 'Step 747 would give a negative population, so we stop. A model is not the real thing: it pays to know where it gives out.',
      },
    },
    {
      figure: <Pair first={panel('phase')} second={panel('continuous')} />,
      values: { steps: 250 },
      replays: true,
      say: {
        pt: 'Se o tempo correr **sem saltos**, como no segundo gráfico, o ciclo fecha.',
        en: 'If time runs **without jumps**, as in the second plot, the cycle closes.',
      },
      holds: ANY_LOOP,
      note: {
        pt: 'As mesmas parcelas, com derivadas em vez de passos: é o modelo original, dos anos 1920. Escolher entre sucessões e derivadas também é fazer o modelo.',
        en: 'The same terms, with derivatives in place of steps: the original model, from the 1920s. Choosing between sequences and derivatives is part of modelling too.',
      },
    },
  ],
};

const goodwin: Script = {
  minutes: 1,
  needs: ['predators'],
  subject: {
    pt: 'De Lotka–Volterra ao modelo de Goodwin',
    en: 'From Lotka–Volterra to Goodwin’s model',
  },
  titleHolds: ALWAYS,
  steps: [
    {
      rule: <Rule />,
      figure: <Alive figure={panel('series')} />,
      controls: sliders('c'),
      values: { ...FIELD, steps: 140 },
      say: { pt: 'Não mexas nas equações.', en: 'Leave the equations alone.' },
      holds: ALWAYS,
      note: {
        pt: 'Ainda são os coelhos e as raposas. Pede que olhem para os nomes das curvas.',
        en: 'These are still the rabbits and foxes. Ask them to watch the names of the curves.',
      },
    },
    {
      figure: panel('series'),
      values: { story: 'goodwin' },
      say: {
        pt: 'Muda só os nomes: $N$ é o **emprego** e $P$ são os **salários**.',
        en: 'Change only the names: $N$ is **employment** and $P$ is **wages**.',
      },
      holds: ANY_FIELD,
      note: {
        pt: 'Richard Goodwin fez isto em 1967. Agora $a$ e $b$ dependem do capital, da produtividade e da mão de obra; $c$ e $d$, de como os salários seguem o emprego.',
        en: 'Richard Goodwin did this in 1967. Now $a$ and $b$ depend on capital, productivity and the workforce; $c$ and $d$ on how wages follow employment.',
      },
    },
    {
      say: {
        pt: 'Muito emprego faz subir os salários; salários altos travam as contratações.',
        en: 'Plenty of jobs push wages up; high wages hold back hiring.',
      },
      holds: ANY_FIELD,
      note: {
        pt: 'Saem daqui expansões e crises. É uma caricatura da economia, e os números são só um exemplo: pergunta o que lhe falta.',
        en: 'Out come booms and slumps. It is a caricature of an economy, and the numbers are only an example: ask what it leaves out.',
      },
    },
  ],
};

const customers: Script = {
  minutes: 1,
  needs: ['r0'],
  titleHolds: ALWAYS,
  adapt: { animals: { drawn: ['person', 'person', 'person'], heads: 1000, clock: 'step' } },
  steps: [
    {
      figure: TOWN_BOXES,
      controls: sliders('beta'),
      values: { ...TOWN, beta: 0.5 },
      say: {
        pt: 'Que mais passa de pessoa para pessoa?',
        en: 'What else spreads from person to person?',
      },
      holds: ALWAYS,
      note: {
        pt: 'Recolhe ideias: um boato, um vídeo, uma gíria, um vírus informático. Para uma delas, pergunta quem são os «recuperados».',
        en: 'Collect ideas: a rumour, a video, slang, a computer virus. For one of them, ask who the “recovered” are.',
      },
    },
    {
      values: { story: 'customers' },
      say: {
        pt: 'Uma marca tem clientes **potenciais**, **atuais** e **antigos**. O contágio é o passa-palavra.',
        en: 'A brand has **potential**, **current** and **former** customers. Word of mouth is the contagion.',
      },
      holds: ANY_TOWN,
      note: {
        pt: 'Nenhum número mudou, só as legendas. É por isso que se diz que uma coisa ficou viral.',
        en: 'Not one number has changed, only the labels. This is why we say that something has gone viral.',
      },
    },
    {
      figure: <Gauged figure={<Headcount />} />,
      replays: true,
      seconds: 5,
      say: {
        pt: 'Desta vez, queremos $\\mathcal R_0>1$.',
        en: 'This time we want $\\mathcal R_0>1$.',
      },
      holds: ANY_TOWN,
      note: {
        pt: 'Tudo o que provámos para a doença vale também para a marca. Baixa $\\beta$ até ela deixar de pegar.',
        en: 'All that we proved for the disease holds for the brand too. Lower $\\beta$ until it flops.',
      },
    },
  ],
};

const ecoEpidemic: Script = {
  minutes: 1,
  needs: ['predators', 'sir'],
  titleHolds: ALWAYS,
  steps: [
    {
      figure: (
        <WithUnit
          id="compartments"
          unit={{ pt: 'em unidades relativas', en: 'in relative units' }}
        />
      ),
      say: {
        pt: 'Junta as duas ideias: presas **sãs** $(S)$, presas **doentes** $(I)$ e **predadores** $(P)$.',
        en: 'Join the two ideas: **healthy** prey $(S)$, **sick** prey $(I)$ and **predators** $(P)$.',
      },
      holds: ALWAYS,
      note: {
        pt: 'Chama-se eco-epidemiologia. Parece complicado, mas cada seta já é conhecida: nascer, morrer, ou um encontro. As presas doentes são mais fáceis de apanhar.',
        en: 'This is eco-epidemiology. It looks complicated, but we know every arrow: a birth, a death or a meeting. Sick prey are easier to catch.',
      },
    },
    {
      figure: <Alive figure={panel('series')} />,
      controls: sliders('eta1'),
      replays: true,
      seconds: 6,
      say: { pt: 'Os três acabam por conviver.', en: 'The three end up living together.' },
      holds: forAny(['eta1'], ({ eta1 }) => eta1 >= 0.1 && eta1 < CULLING),
      note: {
        pt: 'As oscilações vão morrendo. Pergunta o que acontece à doença se os predadores apanharem melhor os doentes.',
        en: 'The swings fade. Ask what happens to the disease if the predators get better at catching the sick.',
      },
    },
    {
      values: { eta1: 0.7 },
      say: {
        pt: 'Um predador que escolhe os doentes pode **acabar com a doença**.',
        en: 'A predator that picks off the sick can **end the disease**.',
      },
      holds: forAny(['eta1'], ({ eta1 }) => eta1 > CULLING && eta1 <= 0.8),
      note: {
        pt: 'E ficam mais presas sãs do que antes. É um dos argumentos para proteger os lobos; estes números são só um exemplo.',
        en: 'And there are more healthy prey than before. It is one of the arguments for protecting wolves; these numbers are only an example.',
      },
    },
  ],
};

const ecoParts: Script = {
  minutes: 1,
  needs: ['eco-epidemic'],
  titleHolds: ALWAYS,
  steps: [
    {
      rule: <Rule />,
      figure: panel('series'),
      controls: sliders('Lambda'),
      note: {
        pt: 'Aqui estão as equações todas. Não as leias: vamos apagá-las aos poucos.',
        en: 'Here are the equations in full. Do not read them out: we are going to rub parts away.',
      },
    },
    {
      values: { I0: 0 },
      say: {
        pt: 'Sem doentes, $I_0=0$, sobram **presas e predadores**.',
        en: 'With none sick, $I_0=0$, we have **prey and predators**.',
      },
      holds: example('Lambda', 'S0'),
      note: {
        pt: 'Todas as parcelas com $I$ valem zero para sempre. O $k$ fica na última: só parte do que se come se transforma em novos predadores.',
        en: 'Every term with $I$ is zero for ever. The $k$ stays in the last term: only part of what is eaten turns into new predators.',
      },
    },
    {
      values: { I0: 0.5, P0: 0 },
      say: {
        pt: 'Sem predadores, $P_0=0$, sobra **uma epidemia**.',
        en: 'With no predators, $P_0=0$, we have **an epidemic**.',
      },
      holds: example('Lambda', 'S0'),
      note: {
        pt: 'Os modelos grandes montam-se com peças pequenas. Repara nas ondas a crescer: o que sobrou tem a forma das equações de Lotka e Volterra, com a doença no papel da raposa.',
        en: 'Big models are built from small parts. Notice the growing waves: what is left has the form of Lotka and Volterra’s equations, with the disease as the fox.',
      },
    },
  ],
};

export const retellings = {
  predators,
  spiral,
  goodwin,
  customers,
  'eco-epidemic': ecoEpidemic,
  'eco-parts': ecoParts,
};
