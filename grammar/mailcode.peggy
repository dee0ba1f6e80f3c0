// The Mailcode language, from a whole template down to a single value. Three files complete it:
//
//   characters.peggy  words, signs and spaces (`_` is optional space)
//   recovery.peggy    commands that are damaged, so that each gets an exact message
//   scanning.peggy    the shortcuts and bounds that keep parsing fast
//
// Tags come out flat and in order; src/parse/ nests them into blocks. Which commands there are, and which
// arguments each takes, is the table in src/language/commands.ts. In an action, `here()` is the place of the match.

// Templates

Template = Piece*

// In a `<style>` element, braces are CSS, and a command does not run.
Piece
  = OutsideStyle (ForeignTag / tag:Tag { emit(tag) })
  / InsideStyle command:Command { emit({type: 'inert', position: command.position}) }
  / "\\" value:[{}] { emit({type: 'escape', value, position: here()}) }
  / Text

// `{{name}}` belongs to another template system, and is text.
ForeignTag = "{{" _ Letters _ "}}"

Tag
  = tag:(Command / DamagedCommand) body:(&{ return tag.name.value === 'code' } @BoundedCodeBody)? { return withBody(tag, body) }
  / MistypedCommand

// Nothing between `{code: …}` and `{code}` is a command.
CodeBody = value:$(!CodeEnd UpToBrace)* closer:CodeEnd { return {value, closer} }

CodeEnd = "{" _ "code"i _ "}" { return here() }

// Commands

// A string ends at a quote of the kind that opened it. Where that gives no command, any kind of quote will do.
Command = WithMatchedQuotes @Braces / WithMixedQuotes @Braces

Braces = "{" _ name:CommandName _ clauses:(
    &"}" { return [] }
  / &{ return name.value === 'if' || name.value === 'elseif' } @Conditions
  / &{ return name.value === 'comment' } @Comment
  / &{ return name.value === 'setvar' } @SetVariable
  / &{ return name.value === 'include' || name.value === 'layout' } @Inclusion
  / &{ return name.value !== 'comment' } @ArgumentList
) _ "}" { return makeTag(name, clauses) }

CommandName = @name:Name &{ return isCommandName(name.value) }

// {showvar: $NAME urlencode:}
ArgumentList = subtype:Word? _ Colon tokens:Arguments { return [clause(tokens, subtype)] }

// {setvar: $TOTAL = $PRICE * 2}
SetVariable = Colon _ variable:Variable _ equals:(@Equals _)? value:Sum rest:Arguments {
  return [clause(equals ? [variable, equals, value, ...rest] : [variable, value, ...rest])]
}

// {include: "_row.html" $ROW=$ITEM}
Inclusion = Colon tokens:(_ @(Assignment / Argument))* { return [clause(tokens)] }

Assignment = variable:Variable _ Equals _ value:(Variable / String / Number) {
  return {type: 'assignment', variable, value, position: here()}
}

// {if empty: $A or contains: $B "b"}
Conditions = head:Condition tail:(_ @JoinedCondition)* { return tail.length > 0 ? [head, ...tail] : [head] }

Condition
  = subtype:Word _ Colon tokens:(_ !Join @Argument)* { return clause(tokens, subtype, here()) }
  / Colon token:(_ @Freeform)? { return clause(token ? [token] : [], null, here()) }

JoinedCondition = join:(AndWord / OrWord) _ condition:Condition { return {...condition, join} }

// The start of the next condition, which ends the arguments of this one.
Join = (AndWord / OrWord) _ (Word _)? Colon

// {comment: Any text}
Comment = Colon _ token:(@String &(_ "}") / BareComment)? { return [clause(token ? [token] : [])] }

// Without quotes, the braces in a comment must pair up, be escaped or stand in a quotation.
// `Step` and `Spend` match nothing: they bound the search for the end.
BareComment = value:$(Quotation / Step ("\\" [{}] / PairedBraces) / [^{}] Spend)+ &"}" {
  return {type: 'verbatim', value: decodeString(value).trim(), position: here()}
}

Quotation = WhileQuotesMatch ' "' ([^"<{\r\n] Spend)* '"'

PairedBraces = "{" ([^{}] / "{" [^{}]* "}")* "}"

// Arguments

Arguments = (_ @Argument)*

Argument = Variable / String / Number / Parameter / Flag / Operator / InWord / StrayArgument

// timezone="Europe/Paris". Three parameters may also be written with a colon.
Parameter = name:Word _ (Equals / Colon &{ return ['timezone', 'count', 'break-at'].includes(name.value) })
  value:(_ !Join @(Variable / String / Number / Flag / StrayValue))? {
  return {type: 'parameter', name, value: value ?? undefined, position: here()}
}

// urlencode:
Flag = name:Word _ Colon { return {type: 'flag', name: name.value, position: here()} }

Operator = !Markup sign:(Comparator / EqualsSign / Plus / Minus / ProductSign / "&&" / "||" / [()!]) { return operator(sign) }

Equals = EqualsSign !EqualsSign { return operator('=') }

// Expressions, from the loosest operator to the tightest. `NestedX` is `_ X`, within the limit on depth.

// {if: $A > 1 && !$B}
Freeform = !Join @(@Or &ConditionEnd / Opaque)

ConditionEnd = _ ("}" / Join)

Or = head:And tail:(_ word:OrSign _ operand:And { return ['||', operand, word] })* { return chain(head, tail) }

And = head:Not tail:(_ word:AndSign _ operand:Not { return ['&&', operand, word] })* { return chain(head, tail) }

// These give whether the operator is a word.
OrSign = "||" { return false } / !Join OrWord { return true }

AndSign = Ampersand Ampersand { return false } / !Join AndWord { return true }

// Unlike `!`, the word takes in a whole comparison, as it does in a sentence.
Not
  = NotWord operand:NestedNot { return {type: 'unary', operator: '!', operand, word: true, position: here()} }
  / Comparison

Comparison = head:Sum tail:(_ @Comparator _ @Sum)? { return chain(head, tail ? [tail] : []) }

Sum = head:Product tail:(_ @(Plus / Minus) _ @Product)* { return chain(head, tail) }

Product = head:Operand tail:(_ @ProductSign _ @Operand)* { return chain(head, tail) }

Operand
  = Variable / String / Number / Boolean
  / "(" expression:NestedOr _ ")" { return {type: 'group', expression, position: here()} }
  / operator:("!" / Minus) operand:NestedOperand { return {type: 'unary', operator, operand, position: here()} }

// A condition that is no expression is in a target's own language. Only its strings and variables are understood.
Opaque = parts:(String / OpaqueVariable / Verbatim)+ { return {type: 'opaque', parts, position: here()} }

OpaqueVariable = name:VariableName { return {type: 'variable', name, position: here()} }

Verbatim = parts:VerbatimPart+ { return {type: 'verbatim', value: parts.join(''), position: here()} }

VerbatimPart
  = "\\" @[{}]
  / $("$" "!"? "{" [^{}]* "}")
  / "'" [^'{}]* "'" { return decodeEntities(text()) }
  / !ConditionEnd @(Space { return ' ' } / $Identifier / !Quote !VariableName !Markup @(Entity / [^{}]))

// Values

// $NAME or $ORDER.ADDRESS.CITY
Variable = name:VariableName !(_ Dot / AccentedLetter) { return {type: 'variable', name, position: here()} }

// In a target's own language, a step with parentheses is a method: `$USER.NAME.trim()`.
// The second step always counts as a key, as it does in the PHP library.
VariableName = Dollar _ Identifier (_ Dot _ Identifier (_ Dot _ Identifier !(_ "("))*)? { return plainName(text()) }

// "Text", in which a backslash escapes a quote or a brace.
String = value:QuotedText StringBoundary { return {type: 'string', value, position: here()} }

// A letter straight after the closing quote shows that the quotes have paired up wrongly.
StringBoundary = Recovering / ![A-Za-z0-9] / &(Flag / Parameter / Join)

// -1.5 or -1,5
Number = minus:Minus? digits:$([0-9]+ ([.,] [0-9]+)?) ![A-Za-z0-9_.] {
  return {type: 'number', value: minus ? `-${digits}` : digits, position: here()}
}

Boolean = value:("true" / "false") ![A-Za-z0-9_] { return {type: 'boolean', value: value === 'true', position: here()} }
