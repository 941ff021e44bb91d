import type { Text } from '../../language/text';
import type { Article } from '../model';
import type { Source } from '../sources';

export const words = {
  H: { pt: 'escaravelhos', en: 'beetles' },
  P: { pt: 'vespas', en: 'wasps' },
  q: { pt: 'aperto entre escaravelhos', en: 'crowding among beetles' },
  r: { pt: 'crescimento dos escaravelhos', en: 'beetle growth' },
  a: { pt: 'eficácia da procura', en: 'searching efficiency' },
  c: { pt: 'vespas por larva atacada', en: 'wasps per attacked grub' },
  H0: { pt: 'escaravelhos no início', en: 'beetles at the start' },
  P0: { pt: 'vespas no início', en: 'wasps at the start' },
  inCheck: { pt: 'As vespas controlam a praga.', en: 'The wasps keep the pest in check.' },
  unchecked: { pt: 'A praga fica sem vespas.', en: 'The pest is left with no wasps.' },
  widening: { pt: 'Sem aperto, oscila cada vez mais', en: 'No crowding: ever wider swings' },
  calmed: { pt: 'O aperto acalma as oscilações', en: 'Crowding calms the swings' },
  starved: { pt: 'Larvas a menos para as vespas', en: 'Too few grubs for the wasps' },
  outbreaks: { pt: 'Vespas melhores, surtos maiores', en: 'Better wasps, bigger outbreaks' },
  noWasps: { pt: 'A praga sozinha', en: 'The pest alone' },
} satisfies Record<string, Text>;

export const source: Source = {
  authors: 'A. J. Nicholson, V. A. Bailey',
  title: 'The balance of animal populations, Part I',
  language: 'en',
  year: 1935,
  publication: {
    pt: 'Proceedings of the Zoological Society of London 105',
    en: 'Proceedings of the Zoological Society of London 105',
  },
};

export const article: Article = {
  story: [
    {
      pt: 'Um escaravelho estraga o feijão de um celeiro. Uma pequena vespa procura as larvas dele e põe lá os ovos: de cada larva encontrada saem $c$ vespas, e nenhum escaravelho. A vespa é um **parasitoide**, e o escaravelho o seu **hospedeiro**. Cada passo é uma geração.',
      en: 'A beetle spoils the beans in a barn. A small wasp hunts for its grubs and lays her eggs in them: each grub that is found gives $c$ wasps, and no beetle. The wasp is a **parasitoid**, and the beetle its **host**. Each step is a generation.',
    },
    {
      pt: 'As vespas respondem sempre com uma geração de atraso: são muitas quando já há poucas larvas. Se nada mais travar os escaravelhos ($q=0$), **cada oscilação é maior do que a anterior**. O aperto entre eles, $q$, corta os picos, e pode acalmar tudo. Com aperto a mais, faltam larvas e as vespas desaparecem.',
      en: 'The wasps always answer a generation late: they are many when grubs are already few. If nothing else holds the beetles back ($q=0$), **each swing is wider than the last**. Crowding among them, $q$, trims the peaks, and can calm everything. With too much of it, grubs run short and the wasps vanish.',
    },
  ],
  experiments: [
    {
      text: {
        pt: 'Sobe $q$ devagar a partir de zero. Em que valor as oscilações passam a apagar-se? E em qual desaparecem as vespas?',
        en: 'Raise $q$ slowly from zero. At what value do the swings begin to die away? And at which do the wasps vanish?',
      },
      values: { q: 0, H0: 20, P0: 7, steps: 36 },
    },
    {
      text: {
        pt: 'Queres menos praga, e escolhes uma vespa que procura melhor. Sobe $a$: o que acontece ao equilíbrio? E aos piores anos?',
        en: 'You want less of the pest, so you choose a wasp that searches better. Raise $a$: what happens to the equilibrium? And to the worst years?',
      },
      values: { q: 0.03 },
    },
    {
      text: {
        pt: 'Com a escala logarítmica, vê até onde descem as vespas. Uma população real voltava de lá?',
        en: 'On the logarithmic scale, see how low the wasps fall. Would a real population come back from there?',
      },
      values: { q: 0.01, steps: 200 },
    },
  ],
  mathematics: [
    {
      pt: 'As vespas procuram ao acaso, e cada larva é encontrada, em média, $aP$ vezes. Pela lei de Poisson, escapa uma fração $e^{-aP}$. Sem vespas, os escaravelhos seguem a regra de Ricker, com capacidade $1/q$.',
      en: 'The wasps search at random, and each grub is found $aP$ times on average. By Poisson’s law, a fraction $e^{-aP}$ escapes. With no wasps the beetles follow Ricker’s rule, with capacity $1/q$.',
    },
    {
      pt: 'Com $q=0$, o equilíbrio das duas espécies é $$P^*=\\frac{r}{a},\\quad H^*=\\frac{re^r}{(e^r-1)\\,ac}.$$ O determinante da matriz jacobiana é aí $r/(1-e^{-r})$, maior do que 1 para todo o $r>0$: o equilíbrio é **sempre instável**.',
      en: 'With $q=0$, the equilibrium of both species is $$P^*=\\frac{r}{a},\\quad H^*=\\frac{re^r}{(e^r-1)\\,ac}.$$ The determinant of the Jacobian there is $r/(1-e^{-r})$, which is above 1 for every $r>0$: the equilibrium is **always unstable**.',
    },
    {
      pt: 'Com $q>0$ há também o equilíbrio $(1/q,\\,0)$, que as vespas invadem se $ac>q$. Só então existe o das duas espécies, a única solução positiva de $$aP=r(1-qH),\\quad P=cH(1-e^{-aP}),$$ que se calcula numericamente. Quando os valores próprios, complexos, saem do círculo unitário, nasce à volta dele uma curva fechada: é a bifurcação de Neimark–Sacker.',
      en: 'With $q>0$ there is also the equilibrium $(1/q,\\,0)$, which the wasps invade if $ac>q$. Only then is there one of both species, the one positive solution of $$aP=r(1-qH),\\quad P=cH(1-e^{-aP}),$$ which is found numerically. When its complex eigenvalues leave the unit circle, a closed curve is born around it: the Neimark–Sacker bifurcation.',
    },
  ],
  sourceNotes: [
    {
      pt: 'O modelo de Nicholson e Bailey é o caso $q=0$. O aperto foi acrescentado por J. R. Beddington, C. A. Free e J. H. Lawton (1975), que escrevem $K$ onde pomos $1/q$. O celeiro e a escolha dos valores são nossos.',
      en: 'Nicholson and Bailey’s model is the case $q=0$. Crowding was added by J. R. Beddington, C. A. Free and J. H. Lawton (1975), who write $K$ where we have $1/q$. The barn and the choice of values are ours.',
    },
  ],
};
