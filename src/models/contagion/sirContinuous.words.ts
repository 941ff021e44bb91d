import type { Text } from '../../language/text';
import type { Article } from '../model';
import type { Source } from '../sources';

export const words = {
  v: { pt: 'fração vacinada', en: 'fraction vaccinated' },
  beds: { pt: 'camas no hospital', en: 'hospital beds' },
  distance: { pt: 'Menos contactos', en: 'Fewer contacts' },
  isolate: { pt: 'Isolar mais cedo', en: 'Isolating sooner' },
  some: { pt: 'Vacinar 30%', en: 'Vaccinating 30%' },
  herd: { pt: 'Imunidade de grupo', en: 'Herd immunity' },
  fierce: { pt: 'Quase ninguém escapa', en: 'Hardly anyone escapes' },
} satisfies Record<string, Text>;

export const source: Source = {
  authors: 'W. O. Kermack, A. G. McKendrick',
  title: 'A Contribution to the Mathematical Theory of Epidemics',
  language: 'en',
  year: 1927,
  publication: {
    pt: 'Proceedings of the Royal Society A 115',
    en: 'Proceedings of the Royal Society A 115',
  },
};

export const article: Article = {
  story: [
    {
      pt: 'Numa vila de mil pessoas, uma adoece. Quando os suscetíveis, $S$, se cruzam com os infetados, $I$, há $\\beta SI$ casos novos por dia. Cada doente contagia durante $1/\\gamma$ dias, em média, e depois fica imune, em $R$. Quem é vacinado, a fração $v$ dos suscetíveis, já começa imune.',
      en: 'In a town of a thousand people, one falls ill. As the susceptible, $S$, meet the infected, $I$, there are $\\beta SI$ new cases a day. Each patient is contagious for $1/\\gamma$ days on average, and is then immune, in $R$. The vaccinated, a fraction $v$ of the susceptible, are immune from the start.',
    },
    {
      pt: 'Imagina que cada doente precisa de uma cama, e que o hospital só tem cem. **Achatar a curva** é baixar o pico até caberem todos: com menos contactos, isolando os doentes mais cedo, ou vacinando.',
      en: 'Suppose that each patient needs a bed, and the hospital has only a hundred. **Flattening the curve** means lowering the peak until they all fit: with fewer contacts, by isolating patients sooner, or by vaccinating.',
    },
    {
      pt: 'O pico chega quando os suscetíveis descem ao limiar $\\gamma/\\beta$: é a [[herd-immunity|imunidade de grupo]]. Mas é também aí que há mais doentes, e eles continuam a contagiar. Por isso **a epidemia ultrapassa o limiar**, e apanha muita gente depois do pico. Vacinar antes chega ao mesmo limiar sem esse excesso.',
      en: 'The peak comes when the susceptible fall to the threshold $\\gamma/\\beta$: that is [[herd-immunity|herd immunity]]. But that is also when most people are ill, and they go on infecting others. So **the epidemic overshoots the threshold**, and catches many people after its peak. Vaccinating beforehand reaches the same threshold without that excess.',
    },
  ],
  experiments: [
    {
      text: {
        pt: 'Desce $\\beta$ até o pico caber nas camas. Que parte dos contactos cortaste? O pico chega mais cedo ou mais tarde?',
        en: 'Lower $\\beta$ until the peak fits the beds. What share of the contacts did you cut? Does the peak come sooner or later?',
      },
      values: { tmax: 160 },
    },
    {
      text: {
        pt: 'Agora mexe só em $v$. Que fração tens de vacinar para as camas chegarem? E para não haver surto?',
        en: 'Now move only $v$. What fraction must you vaccinate for the beds to be enough? And for there to be no outbreak?',
      },
      values: { tmax: 160 },
    },
    {
      text: {
        pt: 'Vacina 300 pessoas, com $v = 0{,}3$. Quantos casos evitas? Porque é que são mais de 300?',
        en: 'Vaccinate 300 people, with $v = 0.3$. How many cases do you prevent? Why is it more than 300?',
      },
      values: {},
    },
    {
      text: {
        pt: 'Duplica $\\beta$ e $\\gamma$. O que muda na curva, e o que fica igual?',
        en: 'Double both $\\beta$ and $\\gamma$. What changes in the curve, and what stays the same?',
      },
      values: {},
    },
  ],
  mathematics: [
    {
      pt: "Sejam $\\rho=\\gamma/\\beta$ e $S_v=(1-v)S_0$. Como $I'=\\beta I(S-\\rho)$ e $S$ nunca sobe, há surto se e só se $S_v>\\rho$, com $I_0>0$. Para o evitar, basta vacinar a fração $1-\\rho/S_0$.",
      en: "Let $\\rho=\\gamma/\\beta$ and $S_v=(1-v)S_0$. Since $I'=\\beta I(S-\\rho)$ and $S$ never rises, there is an outbreak if and only if $S_v>\\rho$, given $I_0>0$. Vaccinating the fraction $1-\\rho/S_0$ is enough to prevent it.",
    },
    {
      pt: 'De $dI/dS=\\rho/S-1$ vem que $I+S-\\rho\\ln S$ é constante. Num surto, o pico dá-se em $S=\\rho$: $$I_{\\max}=I_0+S_v-\\rho\\left(1+\\ln\\frac{S_v}{\\rho}\\right).$$',
      en: 'From $dI/dS=\\rho/S-1$ it follows that $I+S-\\rho\\ln S$ is constant. In an outbreak, the peak is at $S=\\rho$: $$I_{\\max}=I_0+S_v-\\rho\\left(1+\\ln\\frac{S_v}{\\rho}\\right).$$',
    },
    {
      pt: 'No fim, $I=0$, e o número $s$ dos que escapam é a única solução, abaixo de $\\rho$, de $$s=S_v\\,e^{-(S_v+I_0-s)/\\rho}.$$ É positivo: a epidemia acaba por falta de infetados, e não de suscetíveis. O excesso, depois do pico, é $\\rho-s$.',
      en: 'In the end $I=0$, and the number $s$ who escape is the only solution below $\\rho$ of $$s=S_v\\,e^{-(S_v+I_0-s)/\\rho}.$$ It is positive: the epidemic ends for lack of the infected, not of the susceptible. The overshoot, after the peak, is $\\rho-s$.',
    },
  ],
  sourceNotes: [
    {
      pt: 'É o caso de taxas constantes do modelo de Kermack e McKendrick. A vila, as camas, a vacina e os valores são nossos. Todos se cruzam com todos, a vacina é perfeita e as medidas duram para sempre: uma epidemia real pede mais pormenor.',
      en: 'This is Kermack and McKendrick’s model in the case of constant rates. The town, the beds, the vaccine and the values are ours. All mix with all, the vaccine is perfect and the measures last for ever: a real epidemic calls for more detail.',
    },
  ],
};
