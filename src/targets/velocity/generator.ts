import {isShow} from '../../language/commands.js'
import type {StringLiteral, Variable} from '../../tree/nodes.js'
import {isLongPath} from '../../tree/query.js'
import {Generator} from '../generator.js'
import {quote} from './escape.js'

const toolNames: ReadonlySet<string> = new Set(
  'esc StringUtils date time numeric money phone map text dictionary tracking foreach'.split(' ')
)

export class Velocity extends Generator {
  readonly name = 'Velocity'
  readonly language = 'ApacheVelocity'

  links = 0
  /** Whether the mail may already have text on the current line. */
  lineHasContent = false

  /**
   * Whether a text may end in its `$` or `#`, as in `$${PRICE}` and `#${ID}`. After the second, the lexer of 1.7 is
   * confused until plain text follows.
   */
  readonly mayEndIn = (ending: string): boolean => {
    if (!this.next || !isShow(this.next)) return false
    const after = this.sibling(2)
    if (
      ending !== '#' ||
      (this.ancestors.length === 0 && !this.sibling(3) && (!after || (after.type === 'text' && !after.value.trim())))
    )
      return true
    return after?.type === 'text' && /^(?:\s+[\p{L}\d<]|[<.,:;)"])/u.test(after.value)
  }

  /** The reference that reads a variable. */
  reference(variable: Variable): string {
    return avoidGetters(this.plainReference(variable), variable)
  }

  /** The reference that `#set` takes, which has only names and dots. */
  settable(variable: Variable): string {
    const reference = this.plainReference(variable)
    const owner = reference.slice(0, reference.lastIndexOf('.'))
    if (avoidGetters(owner, variable) !== owner)
      this.unsupported(variable, 'set a key inside one that is named like a Java property', 'set another variable')
    return reference
  }

  private plainReference(variable: Variable): string {
    // Nearly all names start with a capital, and of the tools only `StringUtils` does.
    if (!this.options.rename && /^\$(?!StringUtils)[A-Z]/.test(variable.name)) return variable.name
    return this.checked(variable, `$${this.path(variable).join('.')}`)
  }

  argument(value: StringLiteral | Variable): string {
    return value.type === 'string' ? quote(value.value) : this.reference(value)
  }

  /** Refuses a reference that would reach a tool instead of the data. */
  checked(variable: Variable, reference: string): string {
    const root = reference.slice(1).split('.', 1)[0]!
    if (toolNames.has(root) || root.startsWith('url_tpl')) this.refuseName(variable, root)
    return reference
  }

  /** `$L.KEY` as the reference to the list, and the key. */
  listAndKey(variable: Variable): [list: string, key?: string] {
    if (!variable.name.includes('.')) return [this.reference(variable)]
    const reference = this.plainReference(variable)
    const dot = reference.lastIndexOf('.')
    if (dot < 0) this.refuseLoneKey(variable)
    return [avoidGetters(reference.slice(0, dot < 0 ? undefined : dot), variable), reference.slice(dot + 1)]
  }
}

/** In a long path, Velocity would answer these keys with a getter of the Java object, and go on from there. */
function avoidGetters(reference: string, variable: Variable): string {
  return isLongPath(variable) ? reference.replace(/\.(Class|[Aa]sNumber|[Aa]sBoolean)\b/g, ".get('$1')") : reference
}
