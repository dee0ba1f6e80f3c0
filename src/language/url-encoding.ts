const isPlain = /* @__PURE__ */ Uint8Array.from({length: 128}, (_, code) => +/[\w.*-]/.test(String.fromCharCode(code)))
const replacements = /* @__PURE__ */ Array.from({length: 128}, (_, code) =>
  code === 32 ? '+' : `%${code.toString(16).toUpperCase().padStart(2, '0')}`
)

/** Form encoding, as Java's URLEncoder writes it. */
export function urlEncode(text: string): string {
  // For a short text in ASCII, which most values are, a loop takes a fraction of the built-in function's time.
  if (text.length > 200) return encodeAny(text)
  let encoded = ''
  let done = 0
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code > 127) return encodeAny(text)
    if (isPlain[code] === 1) continue
    encoded += text.slice(done, at) + replacements[code]!
    done = at + 1
  }
  return done === 0 ? text : encoded + text.slice(done)
}

function encodeAny(text: string): string {
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, '?')).replace(/%20|[!'()~]/g, (match) =>
    match === '%20' ? '+' : replacements[match.charCodeAt(0)]!
  )
}
