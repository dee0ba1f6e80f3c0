// The only rules that use the state of a parse, which is the `scanner` of src/parse/scanner.ts.

// Shortcuts. Peggy builds an array of the characters that `[…]*` matches, which makes a parse several times slower.
// These rules move the position instead.

// [A-Za-z]*
MoreLetters = &{ return scanner.skip(letters) }

// [A-Za-z0-9_]*
MoreNameCharacters = &{ return scanner.skip(nameCharacters) }

// [A-Za-z0-9_-]*
MoreWordCharacters = &{ return scanner.skip(wordCharacters) }

// [ \t\r\n\f\u00A0]*
MoreSpaces = &{ return scanner.skip(spaces) }

// . (!("{" / "\\" [{}]) .)*
UpToBrace = @. &{ return scanner.skipText() }

// Quote ("\\" ["{}] / !Quote .)* Quote
QuotedText = kind:Quote &{ return scanner.skipString(kind) } { return decodeString(scanner.stringSource) }

// &([^{}]* [{}])
BraceFollows = &{ return scanner.nextBrace() }

// &([^{}]* "}")
ClosingBraceIsNext = &{ return scanner.closingBraceIsNext() }

// Style elements, which only text can open or close

Text = UpToBrace { scanner.styles.read(scanner.start, scanner.offset) }

InsideStyle = @&"{" &{ return scanner.styles.holds(scanner.offset) }

OutsideStyle = @&"{" !{ return scanner.styles.holds(scanner.offset) }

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

Descend = &{ return scanner.descend() }
