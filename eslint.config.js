import css from '@eslint/css';
import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';
import newer from './scripts/newer.js';

// A folder of src imports only from those before it.
const layers = [
  'engine',
  'language',
  'models',
  'ui',
  'plots',
  'lab',
  'views',
  'talk',
  'lessons',
  'workbench',
  'classroom',
  'app',
];
const withoutReact = ['engine', 'language', 'models'];

/** A family of views uses only its own code and that of the families listed. */
const families = {
  maps: [],
  flows: [],
  fisheries: ['flows'],
  driven: ['flows'],
  ages: [],
  chance: [],
};

const familyPatterns = (family) => {
  const barred = Object.keys(families).filter(
    (other) => other !== family && !families[family].includes(other),
  );
  const message = `What ${family} shares with another family belongs in lab.`;
  return [{ regex: `^(\\.\\./)+(views/)?(${barred.join('|')})/`, message }];
};

function importRule(folder, layer, more = []) {
  const index = layers.indexOf(layer);
  const patterns = [
    {
      regex: `^(\\.\\./)+(${layers.slice(index + 1).join('|')})/`,
      message: `${layer} may import only from: ${layers.slice(0, index + 1).join(', ')}.`,
    },
    ...(withoutReact.includes(layer)
      ? [{ regex: '^(react|zustand)', message: `${layer} knows nothing of React.` }]
      : []),
    ...more,
  ];
  return {
    files: [`src/${folder}/**/*.{ts,tsx}`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

const layerRules = [
  ...layers.slice(0, -1).map((layer) => importRule(layer, layer)),
  ...Object.keys(families).map((family) =>
    importRule(`views/${family}`, 'views', familyPatterns(family)),
  ),
];

/** Offered only where `document.fullscreenEnabled` is true. */
const FULL_SCREEN = [
  'fullscreenEnabled',
  'fullscreenElement',
  'requestFullscreen',
  'exitFullscreen',
];
/** A page works as well without these. */
const POLISH = [
  'overflow-anchor',
  'cursor',
  'resize',
  'scrollbar-gutter',
  'text-wrap',
  'text-decoration',
  'print-color-adjust',
  'forced-color-adjust',
];

/** Refuses what the oldest browsers lack, but for the lists above and `:has`, which has a stand-in. */
const floorRules = [
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: ['**/*.test.*'],
    languageOptions: { parserOptions: { project: true } },
    plugins: { newer },
    rules: {
      'newer/script': ['error', FULL_SCREEN],
      // A text or a rounded number needs a tag to be written.
      '@typescript-eslint/no-base-to-string': 'error',
    },
  },
  {
    files: ['src/**/*.css'],
    language: 'css/css',
    plugins: { css, newer },
    rules: { 'newer/style': ['error', [':has', ...POLISH]] },
  },
];

export default defineConfig(
  { ignores: ['dist', 'test-results'] },
  {
    files: ['**/*.{js,ts,tsx}'],
    extends: [js.configs.recommended, typescript.configs.recommended],
    rules: { 'no-eval': 'error', 'no-new-func': 'error', eqeqeq: 'error' },
  },
  {
    files: ['**/*.js'],
    languageOptions: { globals: { console: 'readonly', process: 'readonly', URL: 'readonly' } },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: ['**/*.test.*'],
    plugins: { 'react-hooks': reactHooks },
    rules: {
      ...reactHooks.configs.flat.recommended.rules,
      'react-hooks/exhaustive-deps': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['src/engine/**/*.ts'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'self'] },
  },
  layerRules,
  floorRules,
);
