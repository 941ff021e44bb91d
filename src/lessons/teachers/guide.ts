export const guide = {
  opening: {
    pt: 'Sem registo nem instalação. As respostas só saem do aparelho de um aluno quando ele as entrega, ou para a plataforma da escola.',
    en: 'No accounts and no installing. Answers leave a student’s device only when they are handed in, or for the school’s own platform.',
  },
  projecting: [
    {
      pt: 'O botão **Modo projetor**, no cabeçalho, aumenta letras e traços. Com um projetor fraco, prefira o tema claro.',
      en: 'The **Projector mode** button, in the header, enlarges letters and lines. With a weak projector, use the light theme.',
    },
    {
      pt: 'Na palestra basta o comando de apresentações. A tecla **F** enche o ecrã, **N** mostra as notas e **?** lista as outras.',
      en: 'A clicker is all the talk needs. The **F** key fills the screen, **N** shows the notes and **?** lists the other keys.',
    },
    {
      pt: 'Na página de um modelo, qualquer figura pode **encher o ecrã**, com os cursores por baixo.',
      en: 'On a model’s page, any figure can **fill the screen**, with its sliders underneath.',
    },
  ],
  setting: [
    {
      pt: 'Escolha uma **lição**, mais abaixo, ou junte as suas perguntas a qualquer modelo numa **atividade**.',
      en: 'Choose a **lesson**, further down, or add your own questions to any model in an **activity**.',
    },
    {
      pt: 'Em cada uma, **Copiar ligação** dá também um código QR, um ficheiro que abre sem rede e um código para incorporar numa página.',
      en: 'For each, **Copy link** also gives a QR code, a file that opens with no network and a snippet to embed in a page.',
    },
    {
      pt: 'Para o **Moodle**, dá um pacote SCORM 1.2. Ainda não foi experimentado num Moodle verdadeiro: teste-o primeiro como aluno.',
      en: 'For **Moodle**, it gives a SCORM 1.2 package. That has not been tried in a real Moodle: test it as a student first.',
    },
  ],
  results: [
    {
      pt: 'No fim, cada aluno carrega em **Entregar** e envia-lhe um ficheiro ou um código.',
      en: 'At the end, each student presses **Hand in** and sends you a file or a code.',
    },
    {
      pt: 'Junte-os na página da turma, para ver quem fez o quê e onde houve dificuldades. Mostra a participação; não é um exame.',
      en: 'Bring them to the class page, to see who did what and where the class struggled. It shows participation, and is not an exam.',
    },
    {
      pt: 'Com um pacote SCORM não há entrega: a conclusão, a pontuação e as respostas vão para a plataforma.',
      en: 'With a SCORM package there is no handing in: completion, score and answers go to the platform.',
    },
  ],
  topics: {
    pt: 'A escolha das lições é nossa, e nenhuma cobre um tema inteiro. Os códigos vêm de uma transcrição da BNCC (Brasil) e de sites de revisão do IB e do AP: confirme-os no seu programa. Para Portugal indicamos só os temas, que não foram confrontados com os documentos oficiais.',
    en: 'The choice of lessons is ours, and none covers a whole topic. The codes come from a transcription of Brazil’s BNCC and from IB and AP revision sites: check them against your syllabus. For Portugal we only name topics, which have not been checked against the official documents.',
  },
  offline: [
    {
      pt: 'O mais seguro é descarregar a Hidra **num só ficheiro** e levá-lo numa pen. Abre com dois cliques, no navegador.',
      en: 'The safest way is to download Hidra **as one file** and carry it on a USB stick. A double click opens it in the browser.',
    },
    {
      pt: 'Num site com HTTPS, depois da primeira visita, a Hidra também abre sem rede nesse navegador. O Safari pode apagar essa cópia após uma semana sem visitas.',
      en: 'On a site with HTTPS, after the first visit, Hidra also opens with no network in that browser. Safari can erase that copy after a week without a visit.',
    },
    {
      pt: 'Para os telemóveis entrarem sem internet, sirva a Hidra na rede da sala: o guia **docs/hosting.md**, no código-fonte, explica como.',
      en: 'To let phones in with no internet, serve Hidra on the room’s network: **docs/hosting.md**, in the source code, says how.',
    },
    {
      pt: 'Antes da aula, desligue a rede e experimente no computador que vai usar.',
      en: 'Before the class, turn the network off and try it on the computer you will use.',
    },
  ],
  devices: [
    {
      pt: 'Numa lição, o endereço aponta para o passo que está à vista. O botão abaixo dá a ligação para a lista das lições.',
      en: 'In a lesson, the address points to the step in view. The button below gives the link to the list of lessons.',
    },
    {
      pt: 'Em computadores partilhados, peça que **exportem** e **apaguem** o progresso, no fim dessa lista.',
      en: 'On shared computers, ask students to **export** and **erase** their progress, at the foot of that list.',
    },
    {
      pt: 'O **Safari**, tal como qualquer iPhone ou iPad, pode apagar o progresso após uma semana sem visitas. Se as aulas forem mais espaçadas, peça que o exportem.',
      en: '**Safari**, like any iPhone or iPad, can erase progress after a week without a visit. If classes are further apart, ask students to export it.',
    },
  ],
  lessons: {
    pt: 'Os tempos são estimativas para um aluno sozinho, com calculadora; numa aula com discussão, conte com o dobro. As lições servem para aprender e não para classificar: a resposta está sempre a um toque.',
    en: 'The times are estimates for one student with a calculator; in a class with discussion, allow twice as long. The lessons are for learning, not for marking: the answer is always one tap away.',
  },
};
