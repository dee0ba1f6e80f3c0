import {runCommandLine} from './run.js'

void runCommandLine(process.argv.slice(2), {
  init: () => import('./commands/init.js'),
  build: () => import('./commands/build.js'),
  lsp: () => import('./commands/lsp.js'),
  merge: () => import('./commands/merge.js'),
  playground: () => import('./commands/playground.js')
})
