import {readdirSync, readFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import * as mailcode from 'mailcode'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {bundleOf} from '../scripts/bundle-of.js'
import {typeErrors} from './support/types.js'

test('the exports, which must work for good', () => {
  const plugins =
    'Compile Highlight Hubl Liquid MarkVariables Parse Preprocess Render Safeguard Stringify Validate Velocity'
  const others =
    'MailcodeError build check compile createRenderer findRelations format highlight listDateFormatCharacters listPhoneCountries ' +
    'listVariables loadSafeguard mailcode parse preprocess render safeguard stylesheet validateDateFormat'
  assert.equal(
    Object.keys(mailcode).sort(),
    [...plugins.split(' ').map((name) => `mailcode${name}`), ...others.split(' ')].sort()
  )
})

test('a browser bundle of check and compile leaves out the heavy packages', async () => {
  const heavy = ['htmlparser2', 'libphonenumber-js', 'luxon', 're2js']
  const heavyIn = async (names) => (await bundleOf(names)).packages.filter((name) => heavy.includes(name))
  assert.equal(await heavyIn(['check', 'compile']), [])
  assert.equal(await heavyIn(Object.keys(mailcode)), heavy.slice(1))
})

test('each option takes undefined, also under exactOptionalPropertyTypes', () => {
  const names = 'Check Compile Highlight ListVariables Mark Render Restore Safeguard Search Stylesheet'.split(' ')
  const source = [
    "import type * as M from 'mailcode'",
    'type Unset<T> = {[K in keyof T]-?: {} extends Pick<T, K> ? any : T[K]}',
    'type Optional<T> = {[K in keyof T as {} extends Pick<T, K> ? K : never]-?: 0}',
    'type Given<T> = Omit<Unset<T>, keyof Optional<T>> & Record<keyof Optional<T>, undefined>',
    ...[...names.map((name) => `${name}Options`), 'Limits'].map(
      (name) => `export const ${name}: M.${name} = null! as Given<M.${name}>`
    )
  ].join('\n')
  assert.equal(typeErrors({'options.ts': source}, {exactOptionalPropertyTypes: true}), [])
})

test('no import makes a cycle', () => {
  const files = readdirSync('src', {recursive: true}).flatMap((name) => (name.endsWith('.ts') ? join('src', name) : []))
  const importsOf = (file) =>
    [...readFileSync(file, 'utf8').matchAll(/from '(\.[^']+)\.js'/g)].map(([, path]) =>
      join(dirname(file), `${path}.ts`)
    )
  const cleared = new Set()
  function follow(file, trail) {
    assert.not.ok(trail.includes(file), [...trail, file].join(' > '))
    if (!cleared.has(file)) for (const next of importsOf(file)) follow(next, [...trail, file])
    cleared.add(file)
  }
  for (const file of files) follow(file, [])
  assert.ok(cleared.has(join('generated', 'parser.ts')))
})

test.run()
