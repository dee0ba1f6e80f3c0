// Builds 200 mails for three targets, against what remark or MJML and juice take alone for the same mails.
import {cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import juice from 'juice'
import {openProject} from 'mailcode/project'
import mjml from 'mjml'
import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {markdown} from './email.js'
import {median} from './measure.js'

const count = 200
const frontMatter = (more) => `---\nsubject: Parcel {showvar: $PARCEL.ID}\n${more}---\n`
const column = (content) => `<mj-section><mj-column>${content}</mj-column></mj-section>\n`
const part = (index) =>
  column(
    `<mj-text css-class="lead">Dear {showvar: $READER.NAME${index}}, ${'your tea is weighed and sealed by hand. '.repeat(12)}</mj-text>`
  ) +
  `{for: $LINE in: $LINES}${column('<mj-button href="https://tea.example/item?code={showvar: $LINE.CODE}">{showvar: $LINE.TITLE}</mj-button>')}{end}`
const mjmlMail = `<mjml><mj-head><mj-style>.lead div {font-weight: bold}</mj-style></mj-head><mj-body>${[0, 1, 2].map(part).join('')}</mj-body></mjml>`

const html = {allowDangerousHtml: true}
const remark = unified().use(remarkParse).use(remarkGfm).use(remarkRehype, html).use(rehypeStringify, html)
const layout = readFileSync('dist/starter/mails/_layout.html', 'utf8')

const kinds = {
  Markdown: {
    extension: 'md',
    source: frontMatter('layout: _layout.html\n') + markdown(3),
    alone: () => juice(layout.replace('{slot}', String(remark.processSync(markdown(3)))))
  },
  MJML: {extension: 'mjml', source: frontMatter('') + mjmlMail, alone: async () => juice((await mjml(mjmlMail)).html)}
}

async function timed(work) {
  const start = performance.now()
  await work()
  return performance.now() - start
}

/** A row for each kind of mail: the whole build, the tools alone, and a rebuild of one mail. */
export async function projectRows(only = Object.keys(kinds), rounds = 3) {
  const rows = []
  for (const name of only) {
    const {extension, source, alone} = kinds[name]
    const folder = mkdtempSync(join(tmpdir(), 'mailcode-bench-'))
    for (const partial of ['_layout.html', '_footer.html'])
      cpSync(`dist/starter/mails/${partial}`, join(folder, 'mails', partial))
    for (let index = 0; index < count; index++) writeFileSync(join(folder, `mails/${index}.${extension}`), source)
    const project = await openProject(folder, {targets: ['velocity', 'hubl', 'liquid']})

    async function build(paths) {
      for await (const {outputs, messages} of project.build(paths)) if (outputs.length !== 9) throw messages[0]
    }

    const [ours, theirs, rebuilds] = [[], [], []]
    for (let round = 0; round <= rounds; round++) {
      rmSync(join(folder, 'build'), {recursive: true, force: true})
      ours.push(await timed(build))
      theirs.push(
        await timed(async () => {
          for (let index = 0; index < count; index++) await alone()
        })
      )
      for (let index = 0; index < 5; index++)
        rebuilds.push(await timed(() => build([join(folder, `mails/${index}.${extension}`)])))
    }
    rmSync(folder, {recursive: true})
    // The first round warms up.
    rows.push({name, ours: median(ours.slice(1)), theirs: median(theirs.slice(1)), rebuild: median(rebuilds), count})
  }
  return rows
}
