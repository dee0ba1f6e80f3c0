import {dirname, relative, resolve} from 'node:path'
import {fileURLToPath} from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))

/** The folders of `src/`, from the bottom up. Each may import only from those before it, and the linter checks that. */
export const layers = {
  Model: ['tree', 'language', 'messages', 'runtime', 'options', 'print', 'context'],
  'Front end': ['parse', 'include', 'validate'],
  'Back ends': ['lower', 'data', 'targets', 'render', 'transforms'],
  API: ['api', 'index'],
  Services: ['files', 'editor', 'integrations', 'project', 'bundlers'],
  Programs: ['playground', 'lsp', 'vscode', 'cli']
}

const order = Object.values(layers).flat()

/** The folder of `src/` that a path is in, or `index` for the entry file. */
const folderOf = (path) => /(?:^|[/\\])src[/\\]([\w-]+)/.exec(relative(root, path))?.[1]

/** An ESLint rule that keeps imports pointing down. */
export const importsPointDown = {
  create(context) {
    const own = folderOf(context.filename)

    function check({source}) {
      if (!source?.value?.startsWith('.')) return
      const other = folderOf(resolve(dirname(context.filename), source.value))
      if (order.indexOf(other) > order.indexOf(own)) {
        context.report({node: source, message: `\`${own}\` may not import from \`${other}\`, which is above it.`})
      }
    }

    return {
      Program(node) {
        if (!order.includes(own)) context.report({node, message: `Give \`${own}\` a place in scripts/layers.js.`})
      },
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check
    }
  }
}
