import {escapeHtml} from '../../language/escape.js'

export interface StylesheetOptions {
  /** The colours: `light` or `dark`. Default: `light`. */
  theme?: 'light' | 'dark' | undefined
  /** Where the package's folder is served, such as `/node_modules/mailcode`. Without it, `url` is a `file:` URL. */
  baseUrl?: string | undefined
}

export interface Stylesheet {
  css: string
  styleTag: string
  /** The file on disk. */
  path: string
  url: string
  linkTag: string
}

export const markStyle = 'background:#fff3bf;color:#3d2e00;border-radius:3px;box-shadow:0 0 0 1px #e0b100'

/** Light and dark colour for each class. */
const colors: ReadonlyArray<[classes: string, light: string, dark: string]> = [
  ['bracket hyphen', '#6a7280', '#9aa4b2'],
  ['command-name', '#6d28d9', '#c4a7ff'],
  ['command-type logic-and logic-or', '#a21c6b', '#f59ac8'],
  ['params token-operand', '#374151', '#d3d9e2'],
  ['token-variable', '#0b5cad', '#7dbcff'],
  ['token-stringliteral', '#166534', '#8fdca4'],
  ['token-number', '#9a3f00', '#ffb571'],
  ['token-keyword token-paramname', '#0e6b75', '#6fd7e0']
]

function cssOf(dark: boolean): string {
  const selector = (classes: string): string => classes.replace(/\S+/g, '.mailcode-$&').replaceAll(' ', ', ')
  const rules = [
    `${selector('bracket hyphen command-name command-type logic-and logic-or params')} { font-family: ui-monospace, Menlo, Consolas, monospace }`,
    `${selector('command-name logic-and logic-or')} { font-weight: 600 }`,
    ...colors.map(([classes, ...themes]) => `${selector(classes)} { color: ${themes[Number(dark)]} }`),
    `.mailcode-marked-variable { ${dark ? 'background:#4a3b00;color:#ffe9a3;border-radius:3px;box-shadow:0 0 0 1px #9c7d00' : markStyle} }`
  ]
  return `${rules.join('\n')}\n`
}

/** The styles for highlighted commands and marked variables. */
export function stylesheet({theme = 'light', baseUrl}: StylesheetOptions = {}): Stylesheet {
  const css = cssOf(theme === 'dark')
  const name = `css/highlight${theme === 'dark' ? '-dark' : ''}.css`
  // Not a literal, or bundlers would copy the file as an asset.
  const relative = ['..', '..', '..', name].join('/')
  const file = URL.canParse(relative, import.meta.url) ? new URL(relative, import.meta.url) : new URL(`file:///${name}`)
  const url = baseUrl === undefined ? file.href : `${baseUrl.replace(/\/$/, '')}/dist/${name}`
  return {
    css,
    styleTag: `<style>\n${css}</style>`,
    path: decodeURIComponent(file.pathname).replace(/^\/(?=[a-z]:)/i, ''),
    url,
    linkTag: `<link rel="stylesheet" href="${escapeHtml(url)}">`
  }
}
