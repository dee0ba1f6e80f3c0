// Mailcode. The parser hands each tag to `options.emit`, flat and in order; what lies between tags is text.
// It accepts any input: a damaged command becomes a tag with a `fault`. The types are in src/parse/tokens.ts.

{{
  // A token that does not end up in the tree. Only a message needs its position, so that is worked out on demand.
  class Passing {
    constructor(type, value, start, end, locate) {
      this.type = type
      this.value = value
      this.start = start
      this.end = end
      this.locate = locate
    }

    get position() {
      return this.locate(this.start, this.end)
    }
  }

  function quoteFamily(quote) {
    if (quote === '"') return 'straight'
    const decoded = decodeEntities(quote)
    return decoded === '"' ? 'entity' : /^[“”„]$/.test(decoded) ? 'curly' : undefined
  }

  // A code block of the grammar cannot hold a brace without its partner.
  const [openingBrace, closingBrace] = '{}'
  // What each ASCII character may be part of, as bits.
  const [letters, nameParts, wordParts, spaces] = [1, 2, 4, 8]
  const classes = Uint8Array.from({length: 161}, (_, code) =>
    [/[A-Za-z]/, /\w/, /[\w-]/, /[ \t\r\n\f\u00A0]/].reduce(
      (bits, pattern, index) => bits | (pattern.test(String.fromCharCode(code)) << index),
      0
    )
  )
  const stringStop = /\\(?:["{}]|&(?:quot|#0*34|#[xX]0*22);)|["“”„{}]|&#?\w+;/g
}}

{
  const {emit, locate, maxDepth} = options
  // No input is refused, so there is no need to collect what was expected.
  peg$silentFails = 1

  const nextBrace = finder(input, /[{}]/g)
  const nextEscape = input.includes('\\') ? finder(input, /\\[{}]/g) : () => input.length + 1
  const styles = followStyleElements(input)
  let nextOpen = -1
  let noCodeEnd = false
  let name = ''
  let depth = 0
  let tooDeep
  let stringSource = ''
  // How strings are read: `matched` quotes, `mixed` quotes, or `short` ones that hold no brace.
  let quoting = 'matched'
  // Damaged commands can make the search for a string's end cover the same text again and again; this bounds it.
  let patience = 8 * input.length + 1000

  const here = () => locate(peg$savedPos, peg$currPos)
  const passing = (type, value) => new Passing(type, value, peg$savedPos, peg$currPos, locate)

  // A character class under `*` builds an array of characters; these move the position instead.
  function skip(first, rest) {
    if (!is(first, peg$currPos)) return false
    let at = peg$currPos + 1
    while (is(rest, at)) at++
    peg$currPos = at
    return true
  }

  function is(characterClass, at) {
    const code = at < input.length ? input.charCodeAt(at) : 0
    return code <= 160 && (classes[code] & characterClass) !== 0
  }

  function skipText() {
    const from = peg$currPos + 1
    if (from > input.length) return false
    if (nextOpen < from) nextOpen = input.indexOf(openingBrace, from)
    if (nextOpen < 0) nextOpen = input.length + 1
    peg$currPos = Math.min(nextOpen, nextEscape(from), input.length)
    return true
  }

  // Moves past a string's closing quote, and leaves its content in `stringSource`.
  function skipString(family) {
    const short = quoting === 'short' || patience < 0
    const from = (stringStop.lastIndex = peg$currPos)
    for (let stop; (stop = stringStop.exec(input)); ) {
      const found = stop[0]
      if (found === '{' || found === '}') {
        if (short) return false
      } else if (found[0] !== '\\') {
        const closing = quoteFamily(found)
        if (closing && (closing === family || quoting === 'mixed')) {
          patience -= stop.index - from
          peg$currPos = stringStop.lastIndex
          stringSource = input.slice(from, stop.index)
          return true
        }
      }
    }
    patience -= input.length - from
    return false
  }

  function chain(head, tail) {
    if (tail.length === 0) return head
    const operands = [head, ...tail.map((step) => step[1])]
    return {type: 'operation', operands, operators: tail.map((step) => step[0]), position: here()}
  }

  // Each step has a third member that says whether its operator was written as a word.
  function logic(head, tail) {
    const node = chain(head, tail)
    if (tail.some((step) => step[2])) node.words = tail.map((step) => step[2])
    return node
  }

  function deeper() {
    if (depth < maxDepth) return ++depth
    tooDeep ??= locate(peg$currPos - 1, peg$currPos)
    return false
  }

  function tag(head, clauses, fault) {
    if (tooDeep) fault = {type: 'too-deep', position: tooDeep}
    tooDeep = undefined
    return {type: 'tag', name: head, clauses, fault, body: undefined, position: here()}
  }
}

Template = Piece* { return undefined }

Piece
  = &"{" &{ return !styles.holds(peg$currPos) } (ForeignTag / tag:Tag { emit(tag) })
  / &"{" tag:Intact { emit({type: 'inert', position: tag.position}) }
  / "\\" value:[{}] { emit({type: 'escape', value, position: here()}) }
  / &{ return skipText() } { styles.read(peg$savedPos, peg$currPos) }

ForeignTag = "{{" _ &{ return skip(letters, letters) } _ "}}"

// Tags

Tag = @tag:(Intact / Damaged) (&{ return tag.name.value === 'code' } body:CodeBody { tag.body = body })?
  / Interrupted / Misshapen / Unknown

CodeBody
  = !{ return noCodeEnd } value:$(!CodeEnd &{ return skipText() })* closer:CodeEnd { return {value, closer} }
  / &{ noCodeEnd = true; return false }

CodeEnd = "{" _ "code"i _ "}" { return here() }

Intact = "{" _ head:KnownName _ clauses:(
    &"}" { return [] }
  / &{ return quoting = 'matched' } @Clauses _ &"}"
  / &{ return quoting = 'mixed' } @Clauses _ &"}"
) "}" { return tag(head, clauses) }

KnownName = @head:Name &{ return isCommandName(name = head.value) }

Name = value:$&{ return skip(letters, letters) } { return passing('word', value.toLowerCase()) }

Clauses
  = &{ return name === 'if' || name === 'elseif' } head:Condition tail:(_ !"}" @Joined)* { return tail.length > 0 ? [head, ...tail] : [head] }
  / &{ return name === 'comment' } Colon _ token:CommentText? { return [{tokens: token ? [token] : []}] }
  / &{ return name === 'setvar' } Colon _ tokens:Assignment { return [{tokens}] }
  / &{ return name !== 'comment' } subtype:Word? _ Colon tokens:Tokens { return [{subtype, tokens}] }

Condition
  = subtype:Word _ Colon tokens:(_ !Join @Token)* { return {subtype, tokens, position: here()} }
  / Colon token:(_ @Freeform)? { return {tokens: token ? [token] : [], position: here()} }

Joined = join:JoinWord _ condition:Condition { return {...condition, join} }

Join = JoinWord _ (Word _)? Colon

JoinWord = &[aoAO] @join:Word &{ return join.value === 'and' || join.value === 'or' }

Assignment = variable:Variable _ equals:(@Equals _)? value:Sum rest:Tokens {
  return [variable, ...(equals ? [equals] : []), value, ...rest]
}

// What remains of a command that is not intact, up to its brace. Without one it is unclosed, and only its start is taken.
Damaged
  = "{" _ head:KnownName _ &{ return quoting = 'short' } clauses:(@Clauses _ &"}") "}" { return tag(head, clauses) }
  / "{" _ head:KnownName _ (Word _)? Colon faults:(_ @Wreck)* _ "}" {
      const fault = faults.find((token) => token.type === 'markup' || token.type === 'unclosed-string')
      return tag(head, [{tokens: []}], fault ?? {type: 'unclosed', position: here()})
    }
  / "{" _ head:KnownName _ (Word _)? Colon (_ (Variable / String / Number / Flag / !Markup Operator))* {
      return tag(head, [{tokens: []}], {type: 'unclosed', position: here()})
    }
  / "{" _ head:KnownName ![0-9_;-] !(_ (Markup / Invisible)+ _ "}") &{
      return /^(?:end|else|showurl)$/.test(name) ? input[nextBrace(peg$currPos)] !== closingBrace : name === 'break'
    } &([ \t]* ([<{] / !.) / &{ return name !== 'break' }) {
      return tag(head, [], {type: 'unclosed', position: here()})
    }

Wreck = Markup / String / UnclosedString / [^{}] { return {} }

UnclosedString = Quote [^{}]* { return {type: 'unclosed-string', position: here()} }

// A name with a tag or an invisible character in it or beside it.
Interrupted = "{" parts:(Markup / Invisible / Space { return ' ' } / [A-Za-z-])+ more:(Colon / Dollar / &"}") !{
  name = parts.filter((part) => typeof part === 'string').join('').trim().toLowerCase()
  return !parts.some((part) => part.type) || !isCommandName(more ? (name = name.split(' ')[0]) : name)
} ([^{}]* "}")? {
  return tag(passing('word', name), more ? [{tokens: []}] : [], parts.find((part) => part.type))
}

Invisible = value:([\u00AD\u200B-\u200F\u2060\uFEFF] / @sign:Entity &{ return /^\p{Cf}$/u.test(sign) }) {
  return {type: 'invisible', value, position: here()}
}

// Braces that start with a command's name, and are plainly meant as one. `{end of story}` is not.
Misshapen
  = "{" _ head:KnownName Space _ word:Word &{ return /^(?:else if|end (?:if|for|mono))$/.test(`${name} ${word.value}`) }
    &(_ ("}" / Dollar)) [^{}]* "}" {
      return tag(head, [{tokens: []}], {type: 'split-subtype', value: word.value, position: word.position})
    }
  / "{" _ head:KnownName Space _ words:Words _ Colon [^{}]* "}" {
      return tag(head, [{tokens: []}], {...words, type: name === 'for' ? 'missing-colon' : 'split-subtype'})
    }
  / "{" _ head:KnownName subtype:(Space _ @(Words / Word))? _ (
      &(Dollar / Quote)
    / ![0-9_-] &{ return /^(?:show|setvar|elseif)/.test(name) || subtype?.value === 'multiline' }
  ) [^{}]* "}" {
      return tag(head, [{tokens: []}], {type: 'missing-colon', position: ((/if$/.test(name) && subtype) || head).position})
    }

Words = first:Word Space _ second:Word third:(Space _ @Word)? {
  return {value: [first, second, third].flatMap((word) => word?.value ?? []).join(' '), position: here()}
}

Unknown
  = "{" _ head:Name _ "}" { return tag(head, []) }
  / "{" _ head:UnknownName _ subtype:Word? _ Colon &{ return nextBrace(peg$currPos) < input.length } ([^{}]* "}")? {
      return tag(head, [{subtype, tokens: []}])
    }

// `{font-size: 1em}` is text, but `{show_var: $A}` is a slip.
UnknownName = @head:Word &{
  return !isCommandName(head.value) && (/^[a-z]+$/.test(head.value) || isCommandName(head.value.replace(/[_-]/g, '')))
}

// Arguments

Tokens = (_ @Token)*

// Only a command that is already known to be damaged may hold tokens that are never right.
Token = !"}" @AnyToken

AnyToken
  = Variable / String / Number
  / Parameter / Flag
  / !Markup @Operator
  / @token:Word &{ return token.value === 'in' || quoting === 'short' }
  / &{ return quoting === 'short' } @(BadVariable / Junk)

Parameter = name:Word _ (Equals / &{ return /^(?:timezone|count|break-at)$/.test(name.value) } Colon)
  value:(_ !Join @(Variable / String / Number / Flag / &{ return quoting === 'short' } @(BadVariable / Junk)))? {
  return {type: 'parameter', name, value: value ?? undefined, position: here()}
}

Flag = name:Word _ Colon { return {type: 'flag', name: name.value, position: here()} }

Word = value:$&{ return skip(letters, wordParts) } { return passing('word', value.toLowerCase()) }

Variable = name:VariableName !(_ Dot / [\u00C0-\u024F]) { return {type: 'variable', name, position: here()} }

VariableName = Dollar _ path:Identifier key:(_ Dot _ @Identifier)? { return key ? `$${path}.${key}` : `$${path}` }

Identifier = $&{ return skip(letters, nameParts) }

BadVariable = Dollar _ ("{" [A-Za-z0-9_.]* "}" / [A-Za-z0-9_.\u00C0-\u024F-]*) { return {type: 'bad-variable', value: text(), position: here()} }

Number = minus:Minus? digits:$([0-9]+ ([.,] [0-9]+)?) ![A-Za-z0-9_.] {
  return {type: 'number', value: minus ? `-${digits}` : digits, position: here()}
}

// A letter straight after the closing quote shows that the quotes have paired up wrongly.
String = value:StringValue (&{ return quoting === 'short' } / ![A-Za-z0-9] / &(Flag / Parameter / Join)) {
  return {type: 'string', value, position: here()}
}

StringValue = family:Quote &{ return skipString(family) } { return decodeString(stringSource) }

Quote = '"' { return 'straight' } / quote:$([“”„] / Entity) &{ return quoteFamily(quote) } { return quoteFamily(quote) }

Operator = value:(Comparator / EqualsSign / Plus / Minus / ProductSign / "&&" / "||" / [()!]) { return passing('operator', value) }

Equals = EqualsSign !EqualsSign { return passing('operator', '=') }

Junk = !Markup (!Space !Quote !Markup [^{}])+ { return {type: 'junk', value: text(), position: here()} }

Markup = ("<" "/"? [A-Za-z] [A-Za-z0-9:-]* ([ \t\r\n]+ [A-Za-z] [^<>{}]*)? [ /]* ">" / "<!--" [^<>{}]* ">") {
  return {type: 'markup', value: text(), position: here()}
}

// Comments. Without quotes, braces inside must pair up or be escaped.

CommentText
  = @String &(_ "}")
  / value:$(CommentQuotation / CommentPart)+ &"}" { return {type: 'verbatim', value: decodeString(value).trim(), position: here()} }

CommentQuotation = &{ return quoting === 'matched' && patience > 0 } " " '"' ([^"<{\r\n] { patience-- })* '"'

CommentPart = &{ return patience-- > 0 } ("\\" [{}] / "{" ([^{}] / "{" [^{}]* "}")* "}") / [^{}] { patience-- }

// Expressions

Freeform = !Join @(@Or &ConditionEnd / Opaque)

ConditionEnd = _ ("}" / Join)

Opaque = parts:(String / OpaqueVariable / Verbatim)+ { return {type: 'opaque', parts, position: here()} }

OpaqueVariable = name:VariableName { return {type: 'variable', name, position: here()} }

Verbatim = parts:(
    "\\" @[{}]
  / $("$" "!"? "{" [^{}]* "}")
  / value:$("'" [^'{}]* "'") { return decodeEntities(value) }
  / !ConditionEnd @(
      (Space _) { return ' ' }
    / $&{ return skip(letters, nameParts) }
    / !Quote !VariableName !Markup @(Entity / [^{}])
  )
)+ { return {type: 'verbatim', value: parts.join(''), position: here()} }

Or = head:And tail:(_ word:OrSign _ operand:And { return ['||', operand, word] })* { return logic(head, tail) }

And = head:Not tail:(_ word:AndSign _ operand:Not { return ['&&', operand, word] })* { return logic(head, tail) }

// These give whether the operator is a word. Before a colon, the word joins two conditions instead.
OrSign = "||" { return false } / &[oO] !Join word:Word &{ return word.value === 'or' } { return true }

AndSign = Ampersand Ampersand { return false } / &[aA] !Join word:Word &{ return word.value === 'and' } { return true }

// Unlike `!`, the word takes in a whole comparison, as it does in a sentence.
Not
  = [nN] "ot"i ![A-Za-z0-9_-] &{ return deeper() } _ operand:Not? &{ depth--; return operand } {
      return {type: 'unary', operator: '!', operand, word: true, position: here()}
    }
  / Comparison

Comparison = head:Sum tail:(_ @Comparator _ @Sum)? { return chain(head, tail ? [tail] : []) }

Sum = head:Product tail:(_ @(Plus / Minus) _ @Product)* { return chain(head, tail) }

Product = head:Operand tail:(_ @ProductSign _ @Operand)* { return chain(head, tail) }

Operand
  = Variable / String / Number
  / value:("true" / "false") ![A-Za-z0-9_] { return {type: 'boolean', value: value === 'true', position: here()} }
  / "(" &{ return deeper() } _ expression:Or? &{ depth--; return expression } _ ")" {
      return {type: 'group', expression, position: here()}
    }
  / operator:("!" / Minus) &{ return deeper() } _ operand:Operand? &{ depth--; return operand } {
      return {type: 'unary', operator, operand, position: here()}
    }

// Characters. An editor may have written any of them as an entity.

Comparator
  = first:AngleSign second:EqualsSign? { return second ? `${first}=` : first }
  / first:(EqualsSign / "!") EqualsSign { return `${first}=` }

AngleSign = [<>] / @sign:Entity &{ return sign === '<' || sign === '>' }
ProductSign = [*/%] / @sign:Entity &{ return /^[*/%]$/.test(sign) }
EqualsSign = "=" / @sign:Entity &{ return sign === '=' }
Plus = "+" / @sign:Entity &{ return sign === '+' }
Minus = "-" / @sign:Entity &{ return sign === '-' }
Dollar = "$" / @sign:Entity &{ return sign === '$' }
Dot = "." / @sign:Entity &{ return sign === '.' }
Colon = ":" / @sign:Entity &{ return sign === ':' }
Ampersand = @sign:Entity &{ return sign === '&' } / "&"

Entity = "&" "#"? [A-Za-z0-9]+ ";" { return decodeEntities(text()) }

Space = &{ return skip(spaces, spaces) } / [\u2000-\u200A\u202F\u205F\u3000] / sign:Entity &{ return /^\s$/.test(sign) }

// Only an entity or a character beyond Latin-1 can be a further space.
_ = &{ skip(spaces, spaces); const next = input.charCodeAt(peg$currPos); return next !== 38 && next < 256 } / Space*
