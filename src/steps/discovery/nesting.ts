// How deeply some code nests. The parser is native, and deep nesting would end the whole process.

const TOKEN = /\/\/.*|\/\*[^]*?\*\/|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|[\w$]+|\S/g
const NESTING_WORD = /^(?:else|new|typeof|void|await|yield|delete|do|in|as|keyof|if|for|while)$/

/** A rough measure, which errs on the high side: each open bracket, and each operator of a chain. */
export function nestsDeeperThan(code: string, limit: number): boolean {
  /** The depth at which each open bracket stands. */
  const open: number[] = []
  let depth = 0
  /** The depth before the last `;`, which an `else` goes on from. */
  let ended = 0
  let afterValue = false
  for (const [token] of code.matchAll(TOKEN)) {
    const base = open.at(-1) ?? 0
    if ('([{'.includes(token)) open.push((depth += 1))
    else if (')]}'.includes(token)) depth = open.pop() ?? 0
    else if (token === ',' || token === ';') [ended, depth] = [depth, base]
    else if (token === 'else') depth = Math.max(depth, ended) + 1
    else if (token.length > 1 && token.startsWith('/')) continue
    // A word straight after a value starts a statement.
    else if (afterValue && /^(?!(?:in|as)$)[\w$"']/.test(token)) [ended, depth] = [depth, base]
    else if (!/^[\w$"']/.test(token) || NESTING_WORD.test(token)) depth += 1
    if (depth > limit) return true
    afterValue = /^[\w$"')\]}]/.test(token) && !NESTING_WORD.test(token)
  }
  return false
}
