import { facts, fill, seeded } from './vocabulary.js'

/** Files of 30 steps in 6 scenarios, a tenth of them with a table. About a fifth of the steps are distinct. */
export function lintSuite(fileCount) {
  const below = seeded(2)
  const all = facts(1000, below)
  const texts = new Set()
  const files = {}
  for (let file = 0; file < fileCount; file++) {
    const lines = [
      `@area${file % 20}`,
      `Feature: Feature ${file}`,
      '  What this part of the product is for.',
    ]
    for (let scenario = 0; scenario < 6; scenario++) {
      lines.push('', `  Scenario: Case ${scenario} of feature ${file}`)
      // `facts` goes round Given, When, Then, Then.
      for (const [index, kind] of [0, 0, 1, 2, 3].entries()) {
        const fact = all[4 * below(250) + kind]
        const text = fill(fact.sumerish, below(Math.ceil(fileCount / 120)))
        texts.add(text)
        lines.push(`    ${index === 1 || index === 4 ? 'And' : fact.keyword} ${text}`)
        if (index === 0 && below(2) === 0)
          lines.push(
            '      | name  | amount |',
            `      | first | ${below(900) + 100}    |`,
            '      | other | 100    |',
          )
      }
    }
    files[`features/${file % 30}/${file}.feature`] = `${lines.join('\n')}\n`
  }
  return { files, distinct: texts.size }
}
