// Where JSON goes wrong. The parser's own message quotes the input, and often gives no position.

const SPACE = /[ \t\n\r]*/y
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y

/** The index in `text` of the first token that cannot be there, or its length if it stops short. */
export function findJsonFault(text: string): number {
  const closers: string[] = []
  let at = 0

  function skip(pattern: RegExp): boolean {
    pattern.lastIndex = at
    if (!pattern.test(text)) return false
    at = pattern.lastIndex
    return true
  }

  function take(char: string | undefined): boolean {
    skip(SPACE)
    if (text[at] !== char || char === undefined) return false
    at++
    return true
  }

  function restOfString(): boolean {
    while (text.charCodeAt(at) >= 32 && text[at] !== '"') {
      if (text[at] !== '\\') at++
      else if (!skip(ESCAPE)) return false
    }
    return text[at] === '"' && take('"')
  }

  for (;;) {
    if (closers.at(-1) === '}' && !(take('"') && restOfString() && take(':'))) return at
    const closer = take('[') ? ']' : take('{') ? '}' : undefined
    if (closer !== undefined && !take(closer)) {
      closers.push(closer)
      continue
    }
    if (closer === undefined && !(take('"') ? restOfString() : skip(SCALAR))) return at
    while (take(closers.at(-1))) closers.pop()
    if (closers.length === 0 || !take(',')) return at
  }
}

/** JSON begins with an ASCII character, so in UTF-16 one of its first two bytes is zero, unless it has a mark. */
export function looksLikeUtf16([first, second]: Uint8Array): boolean {
  if (first === undefined || second === undefined) return false
  return (
    (first === 0xff && second === 0xfe) ||
    (first === 0xfe && second === 0xff) ||
    (first === 0) !== (second === 0)
  )
}

export function lineAndColumn(text: string, index: number): string {
  let line = 1
  let start = 0
  for (let at = text.indexOf('\n'); at !== -1 && at < index; at = text.indexOf('\n', start)) {
    line++
    start = at + 1
  }
  return `line ${line}, column ${index - start + 1}`
}
