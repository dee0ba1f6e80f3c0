// What is plainly meant as a command, but is none. With these rules the parser accepts any input: a damaged
// command becomes a tag with a `fault`, which src/parse/faults.ts reports.

// Commands with a known name

DamagedCommand = WithShortStrings @(Braces / UnreadableArguments / UnclosedArguments / UnclosedName)

// {showvar: <b>$NAME</b>}
UnreadableArguments = "{" _ name:CommandName _ (Word _)? Colon faults:(_ @UnreadablePart)* _ "}" {
  return makeTag(name, [clause([])], faults.find(Boolean) ?? {type: 'unclosed', position: here()})
}

// Gives a fault, if the part is one.
UnreadablePart = Markup / String { return null } / UnclosedString / [^{}] { return null }

UnclosedString = Quote [^{}]* { return {type: 'unclosed-string', position: here()} }

// Without a closing brace, only what looks like arguments is taken.
UnclosedArguments = "{" _ name:CommandName _ (Word _)? Colon (_ (Variable / String / Number / Flag / Operator))* {
  return makeTag(name, [clause([])], {type: 'unclosed', position: here()})
}

// A command that needs no colon. `{break` is more often prose, so it counts only where its text ends.
UnclosedName = "{" _ name:CommandName ![0-9_;-] !(_ (Markup / Invisible)+ _ "}") (
    &{ return ['end', 'else', 'showurl'].includes(name.value) } !ClosingBraceIsNext
  / &{ return name.value === 'break' } &([ \t]* ([<{] / !.))
) { return makeTag(name, [], {type: 'unclosed', position: here()}) }

// Arguments that are never right. Only a command that is already known to be damaged may hold them.

StrayArgument = @Word Recovering / StrayValue

StrayValue = &[^{}] Recovering @(BadVariable / Junk)

BadVariable = Dollar _ ("{" [A-Za-z0-9_.]* "}" / ([A-Za-z0-9_.-] / AccentedLetter)*) {
  return {type: 'bad-variable', value: text(), position: here()}
}

Junk = (!Space !Quote !Markup [^{}])+ { return {type: 'junk', value: text(), position: here()} }

// Commands whose start is wrong. Other braces, such as `{end of story}`, are text.

MistypedCommand = InterruptedName / SplitName / SplitSubtype / MissingColon / UnknownCommand

// {show<b>var: $NAME}
InterruptedName = "{" parts:(Markup / Invisible / Space { return ' ' } / [A-Za-z-])+ hasArguments:(Colon / Dollar / &"}")
  &{ return interruption(parts) && isCommandName(interruptedName(parts, hasArguments)) } Rest? {
  return makeTag(word(interruptedName(parts, hasArguments)), hasArguments ? [clause([])] : [], interruption(parts))
}

// {end if}
SplitName = "{" _ name:CommandName Space second:Word
  &{ return /^(?:else if|end (?:if|for|mono))$/.test(`${name.value} ${second.value}`) } &(_ ("}" / Dollar)) Rest {
  return makeTag(name, [clause([])], {type: 'split-subtype', value: second.value, position: second.position})
}

// {if not empty: $NAME}
SplitSubtype = "{" _ name:CommandName Space words:Words _ Colon Rest {
  return makeTag(name, [clause([])], {...words, type: name.value === 'for' ? 'missing-colon' : 'split-subtype'})
}

// {showvar $NAME}
MissingColon = "{" _ name:CommandName subtype:(Space @(Words / Word))? _ (
    &(Dollar / Quote)
  / ![0-9_-] &{ return /^(?:show|setvar|elseif)/.test(name.value) || subtype?.value === 'multiline' }
) Rest {
  const {position} = (name.value.endsWith('if') && subtype) || name
  return makeTag(name, [clause([])], {type: 'missing-colon', position})
}

UnknownCommand
  = "{" _ name:Name _ "}" { return makeTag(name, []) }
  / "{" _ name:UnknownName _ subtype:Word? _ Colon BraceFollows Rest? { return makeTag(name, [clause([], subtype)]) }

// `{font-size: 1em}` is text, but `{show_var: $A}` is a slip.
UnknownName = @name:Word &{
  return !isCommandName(name.value) && (/^[a-z]+$/.test(name.value) || isCommandName(name.value.replace(/[_-]/g, '')))
}

Words = first:Word Space second:Word third:(Space @Word)? {
  return {value: [first, second, third].flatMap((found) => found?.value ?? []).join(' '), position: here()}
}

Rest = [^{}]* "}"

// What an editor leaves in a command

Markup = ("<" "/"? [A-Za-z] [A-Za-z0-9:-]* ([ \t\r\n]+ [A-Za-z] [^<>{}]*)? [ /]* ">" / "<!--" [^<>{}]* ">") {
  return {type: 'markup', value: text(), position: here()}
}

Invisible = value:([\u00AD\u200B-\u200F\u2060\uFEFF] / @sign:Entity &{ return /^\p{Cf}$/u.test(sign) }) {
  return {type: 'invisible', value, position: here()}
}
