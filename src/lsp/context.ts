// What the services of `editor/` have to know beyond the text of one file.
import {readdirSync} from 'node:fs'
import {dirname, join, relative, resolve} from 'node:path'
import {typeOfSample} from '../data/sample-type.js'
import {typeOfSchema} from '../data/schema-type.js'
import {namesAt, type EditorContext} from '../editor/index.js'
import {isInside, realPathOf, statOf} from '../files/paths.js'
import {parseFile} from '../parse/index.js'
import {toFile} from '../parse/input.js'
import {asIncludes} from '../project/mj-include.js'
import {rangeOf} from '../tree/locate.js'
import type {Include, Layout, Root} from '../tree/nodes.js'
import {walk} from '../tree/query.js'
import type {Files} from './files.js'
import {hasTemplateExtension} from './recognise.js'
import {foldersUp, type Scope} from './scope.js'
import type {Checked} from './workspace.js'

/** A command that includes a file, and the file that it stands in. */
export interface Step {
  path: string
  text: string
  command: Include | Layout
}

/** The commands that lead from a template to a file, the outermost first. */
export function routeTo(goal: string, {template}: Checked, files: Files): Step[] {
  const passed = new Set<string>()

  function search(path: string, known?: Root): Step[] | undefined {
    if (path === goal) return []
    if (passed.has(path)) return undefined
    passed.add(path)
    const text = asIncludes(files.textOf(path) ?? '')
    let route: Step[] | undefined
    walk(known ?? parseFile(toFile(text), {}), (command) => {
      if (route || (command.type !== 'include' && command.type !== 'layout')) return
      const included = realPathOf(resolve(dirname(path), command.name.value))
      const rest = template.used.has(included) ? search(included) : undefined
      if (rest) route = [{path, text, command}, ...rest]
    })
    return route
  }
  return search(template.path, template.body.tree) ?? []
}

/** For a file as a part of one template. */
export function contextOf(path: string, checked: Checked, files: Files): EditorContext {
  const {schema, sample} = checked.template.data
  const data = schema ? typeOfSchema(schema) : sample && typeOfSample(sample)
  let names: EditorContext['names']
  for (const {text, command} of routeTo(path, checked, files))
    names = namesAt(text, rangeOf(command.position)[0], {data, names})
  return {data, names, paths: (written) => pathsAfter(written, path, checked.scope)}
}

/** The file that a name stands for. Only the layout of the front matter is looked for in the folders above too. */
export function fileNamed(name: string, from: string, {project}: Scope, inFrontMatter: boolean): string | undefined {
  const folders = [dirname(from), ...(inFrontMatter ? foldersUp(from, realPathOf(project.mails)) : [])]
  const found = folders.map((folder) => resolve(folder, name)).find((path) => statOf(path)?.isFile())
  return found && realPathOf(found)
}

/** The templates and folders in the folder that a half-written path has reached. */
function pathsAfter(written: string, from: string, {root}: Scope): string[] {
  const start = written.slice(0, written.lastIndexOf('/') + 1)
  const folder = realPathOf(resolve(dirname(from), start))
  if (!isInside(folder, root) || !statOf(folder)?.isDirectory()) return []
  return readdirSync(folder).flatMap((name) => {
    const path = join(folder, name)
    if (/^\.|^node_modules$/.test(name) || !relative(path, from)) return []
    if (statOf(path)?.isDirectory()) return `${start}${name}/`
    return hasTemplateExtension(name) || name.endsWith('.css') ? start + name : []
  })
}
