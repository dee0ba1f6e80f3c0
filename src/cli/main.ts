#!/usr/bin/env node
import {runCommandLine} from './run.js'

const args = process.argv.slice(2)

// The commands for a whole project are in a bundle of their own, so that the others start without its weight.
if (['build', 'init', 'lsp', 'merge', 'playground'].includes(args[0]!)) void import('./project-main.js')
else {
  void runCommandLine(args, {
    check: () => import('./commands/check.js'),
    compile: () => import('./commands/compile.js'),
    render: () => import('./commands/render.js'),
    format: () => import('./commands/format.js'),
    variables: () => import('./commands/variables.js'),
    preprocess: () => import('./commands/preprocess.js'),
    explain: () => import('./commands/explain.js'),
    highlight: () => import('./commands/highlight.js')
  })
}
