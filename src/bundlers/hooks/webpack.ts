import type {Compiler} from 'webpack'
import type {BundlerOptions} from '../options.js'
import {mailPattern, ownPath, runtimeName, runtimePath} from '../paths.js'

const loader = ownPath('webpack-loader.js')

export function setUpWebpack(compiler: Compiler, options: BundlerOptions): void {
  // The last rule decides the module's type. A query, `with {type}` and `new URL()` ask for the file and not the mail.
  compiler.options.module.rules.push({
    test: mailPattern,
    resourceQuery: (query) => !query,
    with: {type: (type) => !type},
    dependency: {not: 'url'},
    type: 'javascript/auto',
    resolve: {fallback: {[`${runtimeName}$`]: runtimePath}},
    use: [{loader, options}]
  })

  // An application's loaders for Markdown or HTML are not meant for mails, unless the import itself names them.
  compiler.hooks.normalModuleFactory.tap('mailcode', (factory) => {
    factory.hooks.afterResolve.tap('mailcode', ({request, createData}) => {
      if (!createData.loaders?.some((item) => item.loader === loader)) return
      const namesLoaders = request.includes('!')
      createData.loaders = createData.loaders.filter((item) => (item.loader === loader) !== namesLoaders)
    })
  })
}
