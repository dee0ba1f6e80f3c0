const runtime = JSON.stringify(import.meta.resolve('mailcode/runtime'))

/** Imports a compiled module from its text, and gives its default export. */
export async function loadModule(code) {
  // The import is the module's second line, so no text of a template can be taken for it.
  const linked = String(code).replace(/^(.*\nimport \{.*\} from )'mailcode\/runtime'/, (_, start) => start + runtime)
  return (await import(`data:text/javascript;base64,${Buffer.from(linked).toString('base64')}`)).default
}
