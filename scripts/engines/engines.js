// Runs templates on the real engines. Each engine is a process that answers one JSON job a line.
import {spawnSync} from 'node:child_process'
import {existsSync, readdirSync} from 'node:fs'
import {delimiter, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {javaCommand} from './java.js'

const here = fileURLToPath(new URL('.', import.meta.url))
const runtime = join(here, '../../src/targets/velocity/runtime/mailcode')

const debianJar = (name) => `/usr/share/java/${name}.jar`
const velocityJars = ['velocity', 'commons-collections3', 'commons-lang'].map(debianJar)
const phoneJar = debianJar('libphonenumber')

const works = (command, ...args) => spawnSync(command, args, {stdio: 'ignore'}).status === 0
const needJdk = () => (works('javac', '-version') ? undefined : 'No JDK is installed (Debian: default-jdk-headless).')
const needJars = (jars, debianPackage) => {
  const missing = jars.find((jar) => !existsSync(jar))
  return missing && `${missing} is missing (Debian: ${debianPackage}).`
}
const needPhoneJar = () => needJars([phoneJar], 'libphonenumber8-java')
const needVariable = (name, what) =>
  process.env[name] ? undefined : `${name} is not set to the class path of ${what}.`

const runnerSources = (...mains) => [...mains, 'Jobs', 'Json'].map((name) => join(here, 'java', `${name}.java`))

function velocityCommand(classPath) {
  const sources = readdirSync(runtime)
    .filter((name) => name.endsWith('.java'))
    .map((name) => join(runtime, name))
  return javaCommand(
    'VelocityRunner',
    [...runnerSources('VelocityRunner'), ...sources],
    classPath + delimiter + phoneJar
  )
}

const engines = {
  velocity: {
    problem: () => needJars(velocityJars, 'velocity') ?? needPhoneJar() ?? needJdk(),
    command: () => velocityCommand(velocityJars.join(delimiter))
  },
  velocity2: {
    problem: () => needVariable('VELOCITY2_CLASSPATH', 'Velocity 2') ?? needPhoneJar() ?? needJdk(),
    command: () => velocityCommand(process.env.VELOCITY2_CLASSPATH)
  },
  jinjava: {
    problem: () => needVariable('JINJAVA_CLASSPATH', 'Jinjava') ?? needJdk(),
    command: () => javaCommand('JinjavaRunner', runnerSources('JinjavaRunner'), process.env.JINJAVA_CLASSPATH)
  },
  'jinjava-two-pass': {
    problem: () => engines.jinjava.problem(),
    command: () =>
      javaCommand('TwoPassRunner', runnerSources('TwoPassRunner', 'JinjavaRunner'), process.env.JINJAVA_CLASSPATH)
  },
  liquid: {
    problem: () =>
      works('ruby', '-rliquid', '-e', '') ? undefined : 'Ruby Liquid is missing (Debian: ruby and ruby-liquid).',
    command: () => ['ruby', join(here, 'liquid.rb')]
  },
  liquidjs: {
    problem: () =>
      existsSync(join(here, '../../node_modules/liquidjs')) ? undefined : 'LiquidJS is missing (npm ci).',
    command: () => [process.execPath, join(here, 'liquidjs.js')]
  }
}

const problems = new Map()

/** A sentence that says why the engine cannot run here, or undefined if it can. */
export function whyUnavailable(name) {
  if (!Object.hasOwn(engines, name)) return `There is no engine "${name}". Use ${Object.keys(engines).join(', ')}.`
  if (!problems.has(name)) problems.set(name, engines[name].problem())
  return problems.get(name)
}

/** Renders each job, {template, data?, services?}, in one engine process. Returns {out} or {error} for each. */
export function runJobs(name, jobs) {
  const problem = whyUnavailable(name)
  if (problem) throw new Error(problem)
  if (jobs.length === 0) return []

  const [command, ...args] = engines[name].command()
  const input = jobs
    .map(({template, data, services}) => JSON.stringify({template, data: data ?? {}, services: services ?? {}}) + '\n')
    .join('')
  // Liquid reads dates without an offset in the machine's zone.
  const env = {...process.env, TZ: 'UTC'}
  const run = spawnSync(command, args, {input, env, encoding: 'utf8', maxBuffer: 2 ** 29})
  const lines = (run.stdout ?? '').split('\n').filter(Boolean)
  if (lines.length !== jobs.length) {
    throw new Error(`${name} answered ${lines.length} of ${jobs.length} jobs: ${run.stderr || run.error?.message}`)
  }
  return lines.map((line) => JSON.parse(line))
}
