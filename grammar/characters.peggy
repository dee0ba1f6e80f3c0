// Words, signs and spaces. A word may be in any case, and an editor may have written any sign or space as an entity.

// Words. `MoreX` is any number of X.

Name = Letters { return word() }

Word = [A-Za-z] MoreWordCharacters { return word() }

Letters = @[A-Za-z] MoreLetters

Identifier = @[A-Za-z] MoreNameCharacters

AndWord = &[aA] @found:Word &{ return found.value === 'and' }

OrWord = &[oO] @found:Word &{ return found.value === 'or' }

InWord = &[iI] @found:Word &{ return found.value === 'in' }

NotWord = "not"i ![A-Za-z0-9_-]

AccentedLetter = [\u00C0-\u024F]

// Signs

Comparator
  = EqualsSign EqualsSign { return '==' }
  / "!" EqualsSign { return '!=' }
  / first:AngleSign second:EqualsSign? { return second ? `${first}=` : first }

AngleSign = [<>] / @sign:Entity &{ return sign === '<' || sign === '>' }
ProductSign = [*/%] / @sign:Entity &{ return sign === '*' || sign === '/' || sign === '%' }
EqualsSign = "=" / @sign:Entity &{ return sign === '=' }
Plus = "+" / @sign:Entity &{ return sign === '+' }
Minus = "-" / @sign:Entity &{ return sign === '-' }
Dollar = "$" / @sign:Entity &{ return sign === '$' }
Dot = "." / @sign:Entity &{ return sign === '.' }
Colon = ":" / @sign:Entity &{ return sign === ':' }
Ampersand = @sign:Entity &{ return sign === '&' } / "&"

// Gives the kind of quote: straight, curly or entity.
Quote = '"' { return 'straight' } / quote:$([“”„] / Entity) &{ return quoteKind(quote) } { return quoteKind(quote) }

Entity = "&" "#"? [A-Za-z0-9]+ ";" { return decodeEntities(text()) }

// Spaces

_ = Space?

Space = @SpacePart SpacePart*

SpacePart
  = @[ \t\r\n\f\u00A0] MoreSpaces
  / [\u2000-\u200A\u202F\u205F\u3000]
  / @sign:Entity &{ return /^\s$/.test(sign) }
