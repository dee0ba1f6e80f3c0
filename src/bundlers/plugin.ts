import {createUnplugin} from 'unplugin'
import {setUpEsbuild} from './hooks/esbuild.js'
import {rollupHooks} from './hooks/rollup.js'
import {viteHooks} from './hooks/vite.js'
import {setUpWebpack} from './hooks/webpack.js'
import type {BundlerOptions} from './options.js'

/** Each bundler has hooks of its own, since unplugin's common `load` loses places in other files, and missing files. */
export const plugin = createUnplugin<BundlerOptions, false>((options) => ({
  name: 'mailcode',
  rollup: rollupHooks(options),
  vite: viteHooks(options),
  esbuild: {setup: (build) => setUpEsbuild(build, options)},
  webpack: (compiler) => setUpWebpack(compiler, options)
}))
