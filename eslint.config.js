import js from '@eslint/js'
import globals from 'globals'
import ts from 'typescript-eslint'
import {importsPointDown} from './scripts/layers.js'

// Node.js has some of a page's globals only in its later releases.
const pageGlobals = Object.keys(globals.browser)
  .filter((name) => !(name in globals['shared-node-browser']) || /^(?:navigator|\w+Storage)$/.test(name))
  .map((name) => ({name, message: 'Only src/playground/ knows the DOM.'}))
const pageLibraries = {group: ['@codemirror/*', '@lezer/*'], message: 'Only src/playground/ knows CodeMirror.'}

export default ts.config(
  {ignores: ['generated/', 'dist/']},
  js.configs.recommended,
  {files: ['**/*.js'], languageOptions: {globals: globals.node}},
  {files: ['test/browser/**'], languageOptions: {globals: globals.browser}},
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.recommended],
    plugins: {layers: {rules: {'imports-point-down': importsPointDown}}},
    rules: {
      'layers/imports-point-down': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', {allowExpressions: true}],
      '@typescript-eslint/no-unused-vars': ['error', {ignoreRestSiblings: true}]
    }
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/playground/**'],
    rules: {
      'no-restricted-imports': ['error', {patterns: [pageLibraries]}],
      'no-restricted-globals': ['error', ...pageGlobals]
    }
  },
  {
    // The library runs in browsers and on servers alike.
    files: ['src/**/*.ts'],
    ignores: [
      'src/cli/**',
      'src/lsp/**',
      'src/vscode/**',
      'src/playground/**',
      'src/files/**',
      'src/project/**',
      'src/bundlers/**'
    ],
    rules: {
      'no-restricted-imports': ['error', {patterns: [pageLibraries, {group: ['node:*']}]}],
      'no-restricted-globals': ['error', 'process', 'Buffer', ...pageGlobals]
    }
  }
)
