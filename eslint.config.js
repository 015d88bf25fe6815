import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const tests = ['**/*.test.{ts,tsx}', '**/testing/**', 'e2e/**', 'interop/**'];

/** Forbids the layer in `folder` to import what matches `regex`. */
const layer = (folder, regex, message) => ({
  files: [`src/${folder}/**`],
  ignores: tests,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
});

/** The folders of the engine. Each may import only those before it. */
const ENGINE_ORDER = [
  ...['sky', 'table', 'position', 'expression', 'formats', 'figure', 'partitioned', 'intake'],
  ...['recipe', 'job', 'analyses', 'views', 'share', 'spark'],
].map((folder) => `src/engine/${folder}`);

export default defineConfig(
  { ignores: ['dist', 'dist-cli', '.cache', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: tests,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'max-lines': ['error', { max: 400, skipBlankLines: true, skipComments: true }],
    },
  },
  {
    files: tests,
    rules: {
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-non-null-assertion': 'off',
    },
  },
  {
    files: ['src/ui/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  layer(
    'engine',
    '^(node:|react|comlink|@deck)|\\.\\./(workers|ui|cli)/',
    'The engine uses no DOM, React, Node or worker API, and no layer above it.',
  ),
  layer('workers', '^react|\\.\\./(ui|cli)/', 'Imports go ui and cli -> workers -> engine.'),
  layer('ui', '^node:|\\.\\./cli/', 'The page imports neither Node nor the command line.'),
  layer('cli', '^react|\\.\\./ui/', 'The command line does not import the page.'),
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: tests,
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts', '.tsx'] })],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': [
        'error',
        {
          zones: ENGINE_ORDER.slice(0, -1).map((target, at) => ({
            target,
            from: ENGINE_ORDER.slice(at + 1),
            message: 'A folder of the engine imports only those before it in ENGINE_ORDER.',
          })),
        },
      ],
    },
  },
  {
    files: ['src/engine/**'],
    ignores: tests,
    rules: {
      'no-restricted-globals': [
        'error',
        ...['window', 'document', 'navigator', 'self', 'process', 'Buffer', 'Worker', 'fetch'],
      ],
    },
  },
);
