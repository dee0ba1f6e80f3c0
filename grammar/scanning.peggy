// The only rules that touch the parser's position or the state of a parse, which is in src/parse/scanner.ts.

{
  const {emit, scanner} = options

  // For actions: the place of what the rule matched, and tokens that stand there.
  const here = () => scanner.locate(peg$savedPos, peg$currPos)
  const word = (value) => scanner.word(peg$savedPos, peg$currPos, value)
  const operator = (sign) => scanner.operator(peg$savedPos, peg$currPos, sign)
  const makeTag = (name, clauses, fault) => scanner.tag(name, clauses, fault, here())

  function moveTo(offset) {
    if (offset >= 0) peg$currPos = offset
    return offset >= 0
  }
}

// Shortcuts. Peggy builds an array of the characters that `[…]*` matches, which makes a parse several times slower.
// These rules move the position instead.

// [A-Za-z]*
MoreLetters = &{ return moveTo(endOfRun(input, peg$currPos, letters)) }

// [A-Za-z0-9_]*
MoreNameCharacters = &{ return moveTo(endOfRun(input, peg$currPos, nameCharacters)) }

// [A-Za-z0-9_-]*
MoreWordCharacters = &{ return moveTo(endOfRun(input, peg$currPos, wordCharacters)) }

// [ \t\r\n\f\u00A0]*
MoreSpaces = &{ return moveTo(endOfRun(input, peg$currPos, spaces)) }

// . (!("{" / "\\" [{}]) .)*
UpToBrace = @. &{ return moveTo(scanner.endOfText(peg$currPos)) }

// Quote ("\\" ["{}] / !Quote .)* Quote
QuotedText = kind:Quote &{ return moveTo(scanner.readString(peg$currPos, kind)) } { return decodeString(scanner.stringSource) }

// &([^{}]* [{}])
BraceFollows = &{ return scanner.nextBrace(peg$currPos) < input.length }

// &([^{}]* "}")
ClosingBraceIsNext = &{ return scanner.closingBraceIsNext(peg$currPos) }

// Style elements, which only text can open or close

Text = UpToBrace { scanner.styles.read(peg$savedPos, peg$currPos) }

InsideStyle = @&"{" &{ return scanner.styles.holds(peg$currPos) }

OutsideStyle = @&"{" !{ return scanner.styles.holds(peg$currPos) }

// How strings are read. Each `With…` holds until the next.

WithMatchedQuotes = &{ return scanner.quoting = 'matched' }

WithMixedQuotes = &{ return scanner.quoting = 'mixed' }

WithShortStrings = &{ return scanner.quoting = 'short' }

Recovering = &{ return scanner.quoting === 'short' }

// Bounds. Damaged commands can make a search cover the same text again and again, so searches draw on one budget.

Step = &{ return scanner.budget-- > 0 }

Spend = &{ scanner.budget--; return true }

WhileQuotesMatch = &{ return scanner.quoting === 'matched' && scanner.budget > 0 }

// Once a search for `{code}` has failed, every later one would.
BoundedCodeBody = !{ return scanner.lacksCodeEnd } @CodeBody / &{ scanner.lacksCodeEnd = true; return false }

// Each level of an expression takes room on the call stack.
NestedOr = Descend _ @inner:Or? &{ scanner.ascend(); return inner }

NestedNot = Descend _ @inner:Not? &{ scanner.ascend(); return inner }

NestedOperand = Descend _ @inner:Operand? &{ scanner.ascend(); return inner }

Descend = &{ return scanner.descend(peg$currPos) }
