import type { Text } from '../../language/text';

export const words = {
  file: { pt: 'Ficheiro HTML', en: 'HTML file' },
  aboutFile: {
    pt: 'Abre diretamente nessa página, sem rede. Para o Classroom, uma pen ou um chat.',
    en: 'Opens straight on that page, with no network. For Classroom, a USB stick or a chat.',
  },
  scorm: { pt: 'Pacote SCORM', en: 'SCORM package' },
  aboutScorm: {
    pt: 'Para o Moodle: comunica a conclusão, a pontuação e as respostas. Ainda não foi experimentado num Moodle verdadeiro; convém testá-lo antes da aula.',
    en: 'For Moodle: reports completion, score and answers. It has not been tried in a real Moodle, so test it before the class.',
  },
  copy: { pt: 'Copiar o código', en: 'Copy the snippet' },
  snippet: { pt: 'Código para incorporar', en: 'Embed snippet' },
  aboutSnippet: {
    pt: 'Para colar no HTML de uma página do Moodle ou de um site. Não comunica resultados.',
    en: 'To paste into the HTML of a Moodle page or a website. It reports no results.',
  },
  noSnippet: {
    pt: 'Para haver um código para incorporar noutra página, a Hidra tem de estar num site.',
    en: 'For a snippet to embed in another page, Hidra must be on a website.',
  },
  localSnippet: {
    pt: 'O endereço neste código só funciona neste computador.',
    en: 'The address in this snippet works only on this computer.',
  },
  preparing: { pt: 'A preparar o ficheiro…', en: 'Preparing the file…' },
  copied: { pt: 'Código copiado.', en: 'Snippet copied.' },
  selected: { pt: 'Copia o código da caixa.', en: 'Copy the snippet from the box.' },
  noSource: {
    pt: 'Não foi possível obter hidra.html, de que o ficheiro é feito. Verifica a rede e tenta outra vez.',
    en: 'hidra.html, from which the file is made, could not be fetched. Check the connection and try again.',
  },
  development: {
    pt: 'O servidor de desenvolvimento não faz ficheiros: é preciso «npm run build».',
    en: 'The development server makes no files: that takes “npm run build”.',
  },
} satisfies Record<string, Text>;
