import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of `components`. Each imports only from those before it. */
const rooms = [
  'base',
  'offline',
  'canvas',
  'tools',
  'files',
  'examples',
  'pictures',
  'history',
  'color',
  'layers',
  'frames',
  'slices',
  'timeline',
  'image',
  'selection',
  'shapes',
  'grid',
  'tiles',
  'curves',
  'text',
  'compare',
  'lab',
  'help',
  'tables',
  'shell',
];

/** The folders of `src/editor`, likewise. */
const editorRooms = ['core', 'drawing', 'shapes', 'view', 'edits', 'tiles', 'compare', 'files', 'commands'];

/** A layer imports only from those before it. */
const layers = [
  ...'pixels raster document history render paint text formats tools lab'
    .split(' ')
    .map((name) => `src/${name}`),
  ...editorRooms.map((name) => `src/editor/${name}`),
  'src/storage',
  'src/cli',
  'src/index.ts',
  ...rooms.map((name) => `components/${name}`),
  'src/main.ts',
];
const zones = layers.slice(0, -1).map((target, index) => ({
  target,
  from: layers.slice(index + 1),
  message: 'Imports point up the lists in eslint.config.js.',
}));

const noCanvasPaths = [
  'CallExpression > MemberExpression.callee[property.name=/^(beginPath|lineTo|arc|arcTo|ellipse|stroke|strokeRect|bezierCurveTo|quadraticCurveTo)$/]',
  'Identifier[name="Path2D"]',
].map((selector) => ({
  selector,
  message: 'Shapes are drawn by our own rasterizers, never by canvas paths.',
}));

const noReadBack = {
  selector: 'MemberExpression[property.name="getImageData"]',
  message: 'The canvas is never read back: privacy modes add noise, and premultiplication loses colour.',
};

const noDirectCommit = {
  selector: 'CallExpression[callee.property.name="commit"][arguments.length>0]',
  message: 'The picture is changed by `transact` alone.',
};

export default defineConfig(
  { ignores: ['dist'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['src/**/*.ts', 'components/**/*.ts'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.js'] } })],
    },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones }],
      'no-alert': 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      'no-restricted-syntax': ['error', ...noCanvasPaths, noReadBack, noDirectCommit],
    },
  },
  {
    files: ['src/**/*.ts', 'components/**/*.ts'],
    ignores: layers.flatMap((layer) => [layer, `${layer}/**`]),
    rules: {
      'no-restricted-syntax': [
        'error',
        { selector: 'Program', message: 'Give this folder its place in the lists in eslint.config.js.' },
      ],
    },
  },
);
