import { expect, test } from 'vitest'
import { preformatted } from '../../src/review/page/markup.js'

test.each([
  ['a\n<b>', '<pre>a\n&lt;b&gt;</pre>'],
  // HTML drops the line break that follows the opening tag.
  ['\nsecond line', '<pre>\n\nsecond line</pre>'],
])('preformatted text keeps each line of %j', (text, html) => {
  expect(Object.values(preformatted(text))).toEqual([html])
})
