import type { Text } from '../../language/text';
import type { Article } from '../model';

export const OUTBREAK = { Lambda: 0, mu: 0, gamma: 0.2, beta: 0.25, S0: 2, I0: 0.01, steps: 60 };

export const words = {
  thousands: { pt: 'milhares de pessoas', en: 'thousands of people' },
  totals: { pt: 'outros totais iniciais', en: 'other starting totals' },
  tooManyLeave: {
    pt: 'μ + γ (mu + gamma) tem de ser menor do que 1: num passo não podem sair todos os que estão em I.',
    en: 'μ + γ (mu + gamma) must be less than 1: not everyone in I can leave in one step.',
  },
  nobodyLeaves: {
    pt: 'Com μ (mu) igual a 0, é preciso Λ (Lambda) igual a 0 e γ (gamma) maior do que 0; senão, ℛ₀ seria infinito.',
    en: 'With μ (mu) at 0, Λ (Lambda) must be 0 and γ (gamma) above 0, or ℛ₀ would be infinite.',
  },
  tooLarge: {
    pt: 'As saídas, μ (mu) e γ (gamma), são demasiado pequenas ao lado dos outros valores: a escala de ℛ₀ passaria de 10¹⁰⁰.',
    en: 'The ways out, μ (mu) and γ (gamma), are too small beside the other values: the scale of ℛ₀ would pass 10¹⁰⁰.',
  },
  diesOut: { pt: 'Pouco contágio: desaparece', en: 'Low contagion: it dies out' },
  endemic: { pt: 'Muito contágio: fica', en: 'High contagion: it stays' },
  threshold: { pt: 'Mesmo no limiar', en: 'Right at the threshold' },
  waves: { pt: 'Vagas cada vez menores', en: 'Smaller and smaller waves' },
  outbreak: { pt: 'Um só surto, sem nascimentos', en: 'One outbreak, with no births' },
  total: { pt: 'O total tende para 5', en: 'The total tends to 5' },
  alternates: { pt: 'O equilíbrio deixa de atrair', en: 'The equilibrium stops attracting' },
  breaks: { pt: 'Mais contágios do que gente', en: 'More infections than people' },
  customers: { pt: 'Clientes em vez de doentes', en: 'Customers instead of patients' },
} satisfies Record<string, Text>;

export const article: Article = {
  story: [
    {
      pt: 'Divide uma população em três grupos: os **suscetíveis** $S$, que podem apanhar a doença; os **infetados** $I$, que a passam; e os **recuperados** $R$, que ficaram imunes. Em cada passo nascem $\\Lambda$ suscetíveis, morre uma fração $\\mu$ de cada grupo e recupera uma fração $\\gamma$ dos infetados. Os grupos contam-se em milhares.',
      en: 'Split a population into three groups: the **susceptible** $S$, who can catch the disease; the **infected** $I$, who pass it on; and the **recovered** $R$, who are now immune. In each step $\\Lambda$ susceptibles are born, a fraction $\\mu$ of every group dies, and a fraction $\\gamma$ of the infected recovers. The groups are counted in thousands.',
    },
    {
      pt: 'Para haver contágio, um suscetível tem de encontrar um infetado. Há $S\\times I$ pares possíveis, por isso os novos casos são $\\beta SI$.',
      en: 'For the disease to spread, a susceptible must meet someone infected. There are $S\\times I$ possible pairs, so the new cases number $\\beta SI$.',
    },
    {
      pt: 'Sem doença, a população tende para $\\Lambda/\\mu$. Um infetado que lá chegue contagia $\\beta\\Lambda/\\mu$ por passo, durante $1/(\\mu+\\gamma)$ passos, em média. Ao todo são $$\\mathcal{R}_0=\\frac{\\Lambda\\beta}{\\mu(\\mu+\\gamma)}$$ novos casos. Se $\\mathcal{R}_0<1$, a doença desaparece. Se $\\mathcal{R}_0>1$, espalha-se.',
      en: 'With no disease, the population tends to $\\Lambda/\\mu$. One infected newcomer infects $\\beta\\Lambda/\\mu$ in each step, for $1/(\\mu+\\gamma)$ steps on average. That makes $$\\mathcal{R}_0=\\frac{\\Lambda\\beta}{\\mu(\\mu+\\gamma)}$$ new cases in all. If $\\mathcal{R}_0<1$, the disease dies out. If $\\mathcal{R}_0>1$, it spreads.',
    },
    {
      pt: 'As equações não sabem que falam de uma doença. Muda a história: $S$ são os clientes potenciais de uma marca, $I$ os atuais, que a recomendam, e $R$ os que se fartaram. Agora, a marca quer $\\mathcal{R}_0>1$.',
      en: 'The equations do not know that they are about a disease. Change the story: $S$ are the potential customers of a brand, $I$ the current ones, who recommend it, and $R$ those who have had enough. Now the brand wants $\\mathcal{R}_0>1$.',
    },
  ],
  experiments: [
    {
      text: {
        pt: 'Lavar as mãos e usar máscara baixam $\\beta$. Até onde tens de o baixar para a doença desaparecer?',
        en: 'Washing hands and wearing masks lower $\\beta$. How far must you lower it for the disease to die out?',
      },
      values: { beta: 0.8 },
    },
    {
      text: {
        pt: 'Um tratamento aumenta $\\gamma$. Consegues acabar com esta doença sem mexer em $\\beta$?',
        en: 'A treatment raises $\\gamma$. Can you end this disease without touching $\\beta$?',
      },
      values: { beta: 0.35, steps: 60 },
    },
    {
      text: {
        pt: 'Arrasta o número inicial de infetados. Muda o pico? E o valor em que a curva acaba?',
        en: 'Drag the starting number of infected. Does the peak change? And the level at which the curve ends?',
      },
      values: { beta: 0.5 },
    },
    {
      text: {
        pt: 'Com poucos nascimentos, a doença volta em vagas. O que tem de acontecer aos suscetíveis antes de cada vaga?',
        en: 'With few births, the disease returns in waves. What must happen to the susceptible before each wave?',
      },
      values: { Lambda: 0.02, mu: 0.01, gamma: 0.3, beta: 0.5, S0: 1.99, I0: 0.01, steps: 200 },
    },
    {
      text: {
        pt: 'Num surto rápido, quase ninguém nasce nem morre: $\\Lambda=\\mu=0$. A doença acaba por já não haver suscetíveis? Quantos há no momento do pico?',
        en: 'In a quick outbreak hardly anyone is born or dies: $\\Lambda=\\mu=0$. Does it end because no susceptibles are left? How many are there at its peak?',
      },
      values: OUTBREAK,
    },
  ],
  mathematics: [
    {
      pt: 'Somando as três equações, o total $P=S+I+R$ obedece a $P_{n+1}=P_n+\\Lambda-\\mu P_n$. A diferença para $\\Lambda/\\mu$ é uma progressão geométrica de razão $1-\\mu$, logo $$P_n=(1-\\mu)^n\\left(P_0-\\frac{\\Lambda}{\\mu}\\right)+\\frac{\\Lambda}{\\mu}.$$',
      en: 'Adding the three equations, the total $P=S+I+R$ obeys $P_{n+1}=P_n+\\Lambda-\\mu P_n$. Its gap from $\\Lambda/\\mu$ is a geometric sequence with ratio $1-\\mu$, so $$P_n=(1-\\mu)^n\\left(P_0-\\frac{\\Lambda}{\\mu}\\right)+\\frac{\\Lambda}{\\mu}.$$',
    },
    {
      pt: 'Num equilíbrio, $I\\,(\\beta S-\\mu-\\gamma)=0$. Ou $I=0$, o equilíbrio sem doença, ou $S=(\\mu+\\gamma)/\\beta$, o equilíbrio endémico, que só tem $I>0$ quando $\\mathcal{R}_0>1$. Um equilíbrio atrai quando todos os valores próprios da matriz jacobiana têm módulo menor do que 1. Sem doença, são $1-\\mu$ (duplo) e $1+(\\mu+\\gamma)(\\mathcal{R}_0-1)$.',
      en: 'At an equilibrium, $I\\,(\\beta S-\\mu-\\gamma)=0$. Either $I=0$, the disease-free equilibrium, or $S=(\\mu+\\gamma)/\\beta$, the endemic one, which has $I>0$ only when $\\mathcal{R}_0>1$. An equilibrium attracts when every eigenvalue of the Jacobian matrix has modulus below 1. With no disease they are $1-\\mu$ (twice) and $1+(\\mu+\\gamma)(\\mathcal{R}_0-1)$.',
    },
    {
      pt: 'No equilíbrio endémico são $1-\\mu$ e as raízes de $$(\\lambda-1)^2+\\mu\\mathcal{R}_0(\\lambda-1)+\\mu(\\mu+\\gamma)(\\mathcal{R}_0-1)=0.$$ Uma delas passa por $-1$ quando $\\mathcal{R}_0=\\frac{4-\\mu(\\mu+\\gamma)}{\\mu(2-\\mu-\\gamma)}$. A partir daí, o equilíbrio repele.',
      en: 'At the endemic equilibrium they are $1-\\mu$ and the roots of $$(\\lambda-1)^2+\\mu\\mathcal{R}_0(\\lambda-1)+\\mu(\\mu+\\gamma)(\\mathcal{R}_0-1)=0.$$ One of them passes $-1$ when $\\mathcal{R}_0=\\frac{4-\\mu(\\mu+\\gamma)}{\\mu(2-\\mu-\\gamma)}$. From there on, the equilibrium repels.',
    },
    {
      pt: 'Com $\\Lambda=\\mu=0$, o total não muda e todos os estados com $I=0$ são equilíbrios. Os infetados aumentam enquanto $S>\\gamma/\\beta$, por isso o número que decide é $\\mathcal{R}_0=\\beta S_0/\\gamma$.',
      en: 'With $\\Lambda=\\mu=0$ the total never changes, and every state with $I=0$ is an equilibrium. The infected increase while $S>\\gamma/\\beta$, so the number that decides is $\\mathcal{R}_0=\\beta S_0/\\gamma$.',
    },
  ],
  sourceNotes: [
    {
      pt: 'Os valores $\\Lambda=0{,}6$, $\\mu=0{,}3$ e $\\gamma=0{,}1$, com $\\beta=0{,}15$ e $\\beta=0{,}8$, são os da palestra, tal como $\\Lambda=1$ e $\\mu=0{,}2$ para o total. Os outros exemplos são nossos.',
      en: 'The values $\\Lambda=0.6$, $\\mu=0.3$ and $\\gamma=0.1$, with $\\beta=0.15$ and $\\beta=0.8$, are those of the talk, as are $\\Lambda=1$ and $\\mu=0.2$ for the total. The other examples are ours.',
    },
    {
      pt: 'Juntamos dois cuidados. Ter $\\mathcal{R}_0>1$ não garante que o equilíbrio endémico atraia: com aqueles valores, deixa de atrair em $\\beta=97/60$. E, se $\\beta I$ for grande, a regra contagia mais suscetíveis do que os que há; aí paramos a curva.',
      en: 'We add two cautions. $\\mathcal{R}_0>1$ does not ensure that the endemic equilibrium attracts: with those values it stops doing so at $\\beta=97/60$. And if $\\beta I$ is large, the rule infects more susceptibles than there are; we stop the curve there.',
    },
  ],
};
