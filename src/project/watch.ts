import {dirname, join, relative, resolve} from 'node:path'
import {watch, type FSWatcher} from 'chokidar'
import {configNames} from '../files/config.js'
import {isInside, statOf} from '../files/paths.js'
import {nameOf} from './find.js'
import type {OpenProject} from './project.js'
import type {Mail} from './types.js'

export interface Watching {
  /** Opens the project, at the start and whenever its configuration changes. */
  open(): Promise<OpenProject>
  /** Hears first of all mails, and then of those that a change touches. It gives back the mails that it has loaded. */
  onChange(project: OpenProject, changed: string[], removed: string[]): Promise<Array<Pick<Mail, 'path' | 'files'>>>
  /** Watching goes on after it. */
  onError(error: unknown): void
}

/** A save by renaming makes several events, and chokidar drops a change that follows another within 50 ms. */
const quietMilliseconds = 80

/** Follows a project's files. It is settled once the first `onChange` is. */
export async function watchProject({open, onChange, onError}: Watching): Promise<{close(): Promise<void>}> {
  let project = await open()
  /** The files that each mail was made from. */
  const known = new Map<string, ReadonlySet<string>>()
  const watchers = new Map<string, FSWatcher>()
  let touched = new Set<string>()
  let timer: NodeJS.Timeout | undefined
  let work = Promise.resolve()
  let closed = false

  function onEvent(path: string): void {
    touched.add(relative('.', path))
    clearTimeout(timer)
    if (!closed) timer = setTimeout(() => (work = work.then(update).catch(onError)), quietMilliseconds)
  }

  /** Folders are watched and not files, since a save may put another file in the place of the old one. */
  async function follow(wanted: string, deep: boolean): Promise<void> {
    let folder = resolve(wanted)
    while (!statOf(folder)?.isDirectory() && folder !== dirname(folder)) folder = dirname(folder)
    const key = `${deep && folder === resolve(wanted)} ${folder}`
    if (watchers.has(key) || closed) return
    const ignored = (path: string): boolean =>
      isInside(path, resolve(project.outDir)) || /(?:^|[/\\])(?:node_modules|\.git)$/.test(relative(folder, path))
    const watcher = watch(folder, {
      ignoreInitial: true,
      atomic: false,
      ignored,
      ...(key.startsWith('false') && {depth: 0})
    })
    watchers.set(key, watcher)
    watcher.on('all', (_, path) => onEvent(path)).on('error', onError)
    await new Promise<void>((ready) => watcher.once('ready', ready))
  }

  async function followFolders(files: Iterable<string>): Promise<void> {
    const mails = resolve(project.mails)
    const folders = new Set([...files].map((file) => dirname(resolve(file))))
    const root = resolve(project.root)
    for (const folder of folders) {
      const isSetting = project.settingFiles.some((file) => dirname(resolve(file)) === folder)
      if (!isInside(folder, mails) && (isSetting || isInside(folder, root))) await follow(folder, false)
    }
  }

  async function update(): Promise<void> {
    const paths = touched
    touched = new Set()
    const isTouched = (file: string): boolean => {
      for (let at = file; at !== dirname(at); at = dirname(at)) if (paths.has(at)) return true
      return false
    }
    const settings = [...project.settingFiles, ...configNames.map((name) => join(project.root, name))]
    const reopens = settings.some(isTouched)
    if (reopens) project = await open()
    await follow(project.mails, true)
    await followFolders([...settings, ...project.settingFiles, project.mails])

    const all = project.findMails()
    const present = new Set(all)
    const removed = [...known.keys()].filter((path) => !present.has(path))
    // Two mails of one name are in each other's way.
    const keyOf = (path: string): string => nameOf(path, project.mails).toLowerCase()
    const moved = new Set([...removed, ...all.filter((path) => !known.has(path))].map(keyOf))
    const changed = all.filter(
      (path) => reopens || (moved.size > 0 && moved.has(keyOf(path))) || [...known.get(path)!].some(isTouched)
    )
    if (changed.length + removed.length === 0 && paths.size > 0) return

    const startedAt = Date.now()
    const mails = await onChange(project, changed, removed)
    for (const path of removed) known.delete(path)
    for (const {path, files} of mails) known.set(path, files)
    const used = mails.flatMap(({files}) => [...files])
    const watched = watchers.size
    await followFolders(used)
    // A file in a new folder may have been saved between our reading it and our watching it.
    for (const file of watchers.size > watched ? used : [])
      if ((statOf(file)?.ctimeMs ?? 0) >= startedAt - 10) onEvent(file)
  }

  await (work = update().catch(onError))
  return {
    async close() {
      closed = true
      clearTimeout(timer)
      await work
      await Promise.all([...watchers.values()].map((watcher) => watcher.close()))
    }
  }
}
