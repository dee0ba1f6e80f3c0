import js from '@eslint/js'
import globals from 'globals'
import ts from 'typescript-eslint'
import {importsPointDown} from './scripts/layers.js'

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
    // The library runs in browsers and on servers alike.
    files: ['src/**/*.ts'],
    ignores: ['src/cli/**', 'src/playground/**'],
    rules: {
      'no-restricted-imports': ['error', {patterns: ['node:*']}],
      'no-restricted-globals': ['error', 'process', 'Buffer', 'window', 'document']
    }
  }
)
